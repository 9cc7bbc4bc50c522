import { AXES, type Axis } from '../core/scroll/axis.js';
import { isScroller, scrollersAround } from '../core/scroll/find-scroller.js';
import { movable } from '../core/gestures/presses.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { SILENCED } from '../core/scroll/scroller-boxes.js';
import { subscribeUntil } from '../core/page/until.js';

/** Whether a gesture that began now could be passed on to a scroller around this one. */
function mayChain(position: ScrollPosition, axis: Axis): boolean {
  const stuck = !movable(position.scroller, axis);
  const edges = (['start', 'end'] as const).filter((edge) => stuck || position[axis].at(edge));
  if (!edges.length || position.isPage) return false;
  return scrollersAround(position.scroller, axis).some((scroller) => {
    const outer = movable(scroller, axis)?.[axis];
    // Right-to-left content in a left-to-right page has its edges the other way round.
    return outer && (outer.sign !== position[axis].sign || edges.some((edge) => !outer.at(edge)));
  });
}

/**
 * The marks for a scroller's `overscroll-behavior`. CSS cannot drop the browser's edge effect and
 * still chain, so `none` is set only while there is nothing to chain to. Containment is for scrollers:
 * it must not make a box that only clips trap the wheel, nor a carousel trap the page's scrolling.
 */
export function edgeMarks(position: ScrollPosition, contain: boolean, silence: boolean): string[] {
  if (!contain && !silence) return [];
  const { scroller, isPage } = position;
  const fits = contain && isScroller(scroller) && !AXES.some((axis) => movable(scroller, axis));
  return AXES.map((axis) => {
    const scrolls = movable(scroller, axis);
    const holds = contain && (scrolls || fits || isPage);
    // Short content can still be pulled down. Sideways, that is the browser's swipe to go back.
    const hasEffect =
      scrolls || (axis === 'vertical' && (isPage || !movable(scroller, 'horizontal')));
    const quiet = silence && (holds || (hasEffect && !mayChain(position, axis)));
    const mark = `${quiet ? 'none' : holds ? 'contain' : 'auto'}-${axis === 'vertical' ? 'y' : 'x'}`;
    return quiet && !holds ? `${mark} ${SILENCED[axis]}` : mark;
  });
}

/** Calls `changed` when the scroller reaches or leaves an edge, until `signal` aborts. */
export function watchEdges(
  position: ScrollPosition,
  changed: () => void,
  signal: AbortSignal,
): void {
  let edges = '';
  const write = (): void => {
    const before = edges;
    edges = AXES.map((axis) => [position[axis].atStart, position[axis].atEnd]).join();
    if (edges !== before) changed();
  };
  subscribeUntil(position, { write }, signal);
}
