// Which way a scroller is read, and how much of its view the reader can see.
import { styleOf } from '../page/dom.js';
import { NAMES, type Axis, type Edge } from './axis.js';
import { insetApplies } from './inset.js';
import type { ScrollPosition } from './scroll-position.js';
import { styledBoxOf } from './scroller-boxes.js';
import { scaleAlong, viewportOf } from './viewport.js';

/** A row of cards may overflow downward by a few px, and a page sideways. */
export const mainAxisOf = ({ vertical, horizontal, isPage }: ScrollPosition): Axis =>
  horizontal.max > (isPage && vertical.max ? Infinity : vertical.max) ? 'horizontal' : 'vertical';

export function scrollPaddingOf(position: ScrollPosition, axis: Axis, edge: Edge): number {
  const style = styleOf(styledBoxOf(position.scroller));
  const value = style.getPropertyValue(`scroll-padding-${NAMES[axis].logical}-${edge}`);
  return (parseFloat(value) || 0) * (value.endsWith('%') ? position[axis].viewport / 100 : 1);
}

function insetAt(element: Element, position: ScrollPosition): number {
  const value = styleOf(element).getPropertyValue('--scroll-inset-start');
  if (!value || !insetApplies(element, position)) return 0;
  if (/^[\d.]+px$/.test(value)) return parseFloat(value);
  // An animation has the browser work out any other length, and leaves the markup alone.
  const gauge = element.animate({ shapeMargin: [value, value] }, { fill: 'both' });
  const px = parseFloat(styleOf(element).shapeMargin);
  gauge.cancel();
  return px;
}

/** How much of the view's start is lost to bars, scroll padding, or `--scroll-inset-start` at `element`. */
export const coveredStart = (position: ScrollPosition, axis: Axis, element: Element): number =>
  Math.max(
    position[axis].inset,
    scrollPaddingOf(position, axis, 'start'),
    axis === 'vertical' ? insetAt(element, position) : 0,
  );

/** Where an element starts and ends, in the scroller's px from the start of its view. */
export function spanInView(
  position: ScrollPosition,
  axis: Axis,
  element: Element,
): [number, number] {
  const { near, far } = NAMES[axis];
  const [view, rect] = [viewportOf(position.scroller), element.getBoundingClientRect()];
  const scale = scaleAlong(position.scroller, axis);
  return position[axis].sign > 0
    ? [(rect[near] - view[near]) / scale, (rect[far] - view[near]) / scale]
    : [(view[far] - rect[far]) / scale, (view[far] - rect[near]) / scale];
}
