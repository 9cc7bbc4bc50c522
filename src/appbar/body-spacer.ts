import { styleOf } from '../core/page/dom.js';
import { adoptLightStyles } from '../core/page/light-styles.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { lightStyles } from './light-styles.js';
import { px } from '../core/page/overrides.js';
import { overridesUntil } from '../core/page/overrides.js';

interface BodySpace {
  /** Room before the content, which the collapse scrolls through. */
  lead: number;
  /** Room after it, for the part of the scroller that hangs out of the connection. */
  trail: number;
  /** The least scroll range. */
  reach: number;
  /** How much of the scroller the bars cover. */
  inset: number;
}

/** Gives the bars room inside a scroller they are not in, without touching its children. */
export interface BodySpacer {
  set(space: BodySpace): void;
  remove(): void;
}

export function bodySpacer(position: ScrollPosition): BodySpacer {
  const { scroller } = position;
  const { display, flexDirection, rowGap, paddingTop, paddingBottom } = styleOf(scroller);
  const isFlex = display.includes('flex');
  // A box before the content would take a cell of a grid or a row, so those get padding.
  const stacks = isFlex ? flexDirection === 'column' : !display.includes('grid');
  const removed = new AbortController();
  const style = overridesUntil(scroller, removed.signal);
  style.set({
    '--_appbar-gap': px(isFlex ? -parseFloat(rowGap) || 0 : 0),
    'data-appbar-body': stacks ? 'stack' : 'padded',
  });
  adoptLightStyles(scroller, lightStyles, removed.signal);

  return {
    set({ lead, trail, reach, inset }) {
      // What sticks below the bars has read the inset earlier in this frame.
      if (style.set({ '--scroll-inset-start': px(inset) })) position.invalidate();
      const changed = style.set({
        '--_appbar-lead': px(lead),
        '--_appbar-reach': px(reach),
        'padding-top': stacks ? undefined : px(parseFloat(paddingTop) + lead),
        'padding-bottom': trail ? px(parseFloat(paddingBottom) + trail) : undefined,
      });
      if (changed) {
        // Until the last change has been laid out, the browser would undo it by scrolling.
        style.set({ 'overflow-anchor': 'none' });
        // Measure now, so that the changed scroll range is not mistaken for part of the next movement.
        position.measure();
        if (position.phase === 'idle') position.invalidate();
      } else if (position.phase === 'idle') style.set({ 'overflow-anchor': undefined });
    },
    remove: () => removed.abort(),
  };
}
