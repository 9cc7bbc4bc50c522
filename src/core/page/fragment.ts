// The browser may scroll to a link's target before any script has said what covers the scroller's top.
import { listen } from '../element/events.js';
import { nearestScroller } from '../scroll/find-scroller.js';
import { styledBoxOf } from '../scroll/scroller-boxes.js';
import { viewportOf } from '../scroll/viewport.js';
import { styleOf } from './dom.js';
import { shared } from './shared.js';

interface Landing {
  /** The target, if it was still where the browser had put it before our tags changed the layout. */
  target?: Element;
  /** Aborts with the reader's first input, after which the scroll position is theirs. */
  untouched: AbortSignal;
}

/** How far below the scroller's top the element's scroll margin starts, and the padding there. */
export function depthIn(scroller: Element, target: Element): [depth: number, padding: number] {
  const { top } = target.getBoundingClientRect();
  return [
    top - viewportOf(scroller).top - parseFloat(styleOf(target).scrollMarginTop),
    parseFloat(styleOf(styledBoxOf(scroller)).scrollPaddingTop) || 0,
  ];
}

/** Whether the element is where a link to it leads: at the scroller's top, or as near as it can get. */
export function isLandedOn(target: Element): boolean {
  const scroller = nearestScroller(target, 'vertical');
  const [depth, padding] = depthIn(scroller, target);
  const isAtEnd = scroller.scrollTop + scroller.clientHeight > scroller.scrollHeight - 2;
  return depth > -2 && (depth < 2 || Math.abs(depth - padding) < 2 || isAtEnd);
}

/** Call before a tag is defined, since that changes the layout. */
export function noteLanding(): Landing | undefined {
  // A server has no location, and most pages have no fragment.
  if (!globalThis.location?.hash) return undefined;
  return shared('landing', () => {
    const touched = new AbortController();
    const { signal } = touched;
    const target = document.querySelector(':target');
    listen(window, 'wheel pointerdown keydown', () => touched.abort(), signal, { capture: true });
    return { target: target && isLandedOn(target) ? target : undefined, untouched: signal };
  });
}
