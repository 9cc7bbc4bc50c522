import { scaleAlong, viewportOf } from '../scroll/viewport.js';

/** How far a side of a box is below the top of the scroller's view, in the scroller's own px. */
export const depthOf = (box: Element, scroller: Element, side: 'top' | 'bottom' = 'top'): number =>
  (box.getBoundingClientRect()[side] - viewportOf(scroller).top) / scaleAlong(scroller, 'vertical');
