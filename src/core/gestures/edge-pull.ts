import type { Axis, Edge } from '../scroll/axis.js';
import { listen } from '../element/events.js';
import { flatContains } from '../page/dom.js';
import { pullBoundary } from './pull-reach.js';

/** Receives the movement left over at an edge. Distances are px past it; speeds are px/s outward. */
export interface PullHandler {
  move(distance: number): void;
  /** `cancelled` is true when the gesture was taken away or moved back inside: commit nothing. */
  end(velocity: number, cancelled: boolean): void;
}

export interface EdgePullDetail {
  scroller: Element;
  axis: Axis;
  edge: Edge;
  /** A finger, a mouse drag, or a fling that hit the edge: that one ends at once, with its speed. */
  source: 'touch' | 'mouse' | 'fling';
  /** Whether the gesture scrolled content before it reached the edge. */
  scrolled: boolean;
  /** Where the pointer is now, in the viewport; it is kept up to date during the pull. */
  point: { clientX: number; clientY: number };
  /** Whether the pull concerns this scroller: false beyond a fixed layer or a contained scroller. */
  reaches(scroller: Element): boolean;
  /** Takes the pull until it ends. Returns false if a nearer element already has. */
  claim(handler: PullHandler): boolean;
  /** Follows the pull whoever owns it, as a stretching bar does. */
  watch(handler: PullHandler): void;
}

declare global {
  interface HTMLElementEventMap {
    'scroll-edge-pull': CustomEvent<EdgePullDetail>;
  }
}

/**
 * Offers left-over movement outward from `origin`, so the nearest element that wants it gets it.
 * Returns one handler that feeds the owner and the watchers.
 */
export function offerPull(
  origin: Element,
  pull: Omit<EdgePullDetail, 'reaches' | 'claim' | 'watch'>,
): PullHandler & { claimed: boolean } {
  const watchers: PullHandler[] = [];
  let owner: PullHandler | undefined;
  const boundary = pullBoundary(origin, pull.axis);
  const reaches = (scroller: Element): boolean => flatContains(boundary, scroller);
  const detail: EdgePullDetail = {
    ...pull,
    reaches,
    claim(handler) {
      if (owner || event.defaultPrevented) return false;
      owner = handler;
      event.preventDefault();
      return true;
    },
    watch: (handler) => void watchers.push(handler),
  };
  const init = { bubbles: true, composed: true, cancelable: true, detail };
  const event = new CustomEvent('scroll-edge-pull', init);
  const offered = new AbortController();
  // A pull in a fixed layer that has no scroller must not reach the page behind that layer.
  if (!reaches(pull.scroller))
    listen(boundary, event.type, () => event.stopPropagation(), offered.signal);
  origin.dispatchEvent(event);
  offered.abort();

  const handlers = owner ? [owner, ...watchers] : watchers;
  return {
    claimed: Boolean(owner),
    move: (distance) => handlers.forEach((handler) => handler.move(distance)),
    end: (velocity, cancelled) => handlers.forEach((handler) => handler.end(velocity, cancelled)),
  };
}
