import { childBoxes } from '../core/page/dom.js';
import { CHROME } from '../core/scroll/find-scroller.js';
import { ScrollPosition } from '../core/scroll/scroll-position.js';

/** How much of the top of `view` the scroller's app bars take now, pinned or not. */
export function barsExtent(scroller: Element, view: DOMRect): number {
  let extent = 0;
  for (const box of childBoxes(scroller)) {
    if (!(CHROME in box)) continue;
    const { top, bottom } = box.getBoundingClientRect();
    if (top - view.top < extent + 1) extent = Math.max(extent, bottom - view.top);
  }
  return Math.max(extent, ScrollPosition.of(scroller).vertical.inset);
}
