import { NAMES, type Axis } from '../../core/scroll/axis.js';
import { styleOf } from '../../core/page/dom.js';
import { OPAQUE } from '../../core/scroll/find-scroller.js';
import type { ScrollPosition } from '../../core/scroll/scroll-position.js';
import { userCanScroll } from '../metrics.js';

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

export type Side = (typeof SIDES)[number];

/** The sides beyond which there is more, each with the px of it that bars or stuck headers cover. */
export type Sides = Partial<Record<Side, number>>;

function sidesAlong(position: ScrollPosition, axis: Axis): Sides {
  const { scroller } = position;
  const { sign, atStart, atEnd, inset } = position[axis];
  if (!userCanScroll(position, axis)) return {};
  const { near, far } = NAMES[axis];
  const [start, end] = sign > 0 ? [near, far] : [far, near];
  // A list's scroll padding is what sticks in it. Another scroller's may be only for looks.
  const padding =
    OPAQUE in scroller && styleOf(scroller).getPropertyValue(`scroll-padding-${start}`);
  return {
    ...(!atStart && { [start]: Math.max(inset, parseFloat(padding || '') || 0) }),
    ...(!atEnd && { [end]: 0 }),
  };
}

export const sidesWithMore = (position: ScrollPosition): Sides => ({
  ...sidesAlong(position, 'vertical'),
  ...sidesAlong(position, 'horizontal'),
});
