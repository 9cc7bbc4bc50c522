import { NAMES, type Axis } from '../core/scroll/axis.js';
import { styleOf, windowOf } from '../core/page/dom.js';
import { isScroller } from '../core/scroll/find-scroller.js';
import { schedule, unschedule, type FrameTask } from '../core/page/frame.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { drawnScrollbars, hidesOverflow } from '../core/scroll/scroller-boxes.js';
import { subscribeUntil } from '../core/page/until.js';
import { watchContent } from './content-watcher.js';

export interface ScrollMetrics {
  canScroll: boolean;
  canScrollX: boolean;
  canScrollY: boolean;
  scrollbarWidth: number;
  scrollbarHeight: number;
  atTop: boolean;
  atBottom: boolean;
  atStart: boolean;
  atEnd: boolean;
}

type Listener = (metrics: ScrollMetrics) => void;

export function userCanScroll(position: ScrollPosition, axis: Axis): boolean {
  const { scroller, isPage } = position;
  return (
    position[axis].max > 0 && (isPage || isScroller(scroller)) && !hidesOverflow(scroller, axis)
  );
}

/** The room that the scrollbar of `axis` takes across it. */
function scrollbarSize({ scroller, isPage }: ScrollPosition, axis: Axis): number {
  const across = NAMES[axis === 'vertical' ? 'horizontal' : 'vertical'];
  const style = styleOf(scroller);
  const border = (side: string): number =>
    parseFloat(style.getPropertyValue(`border-${side}-width`));
  const view = windowOf(scroller);
  const inner = scroller[across.client];
  const outer = isPage
    ? view[axis === 'vertical' ? 'innerWidth' : 'innerHeight']
    : (scroller as HTMLElement)[across.outer] - border(across.near) - border(across.far);
  const native = Math.round(outer - inner);
  const isScrollbar =
    // Both sizes are rounded, so they can differ by a pixel with no scrollbar between them.
    native > 1 &&
    // A phone's window grows around a page that is too wide, but its media size does not.
    !(isPage && view.matchMedia(`(pointer: coarse) and (${across.size} < ${inner + 1}px)`).matches);
  return drawnScrollbars.get(scroller)?.[axis] || (isScrollbar ? native : 0);
}

const edgesOf = ({ vertical, horizontal }: ScrollPosition) => ({
  atTop: vertical.atStart,
  atBottom: vertical.atEnd,
  atStart: horizontal.atStart,
  atEnd: horizontal.atEnd,
});

function measure(position: ScrollPosition): ScrollMetrics {
  const canScrollX = userCanScroll(position, 'horizontal');
  const canScrollY = userCanScroll(position, 'vertical');
  return {
    canScroll: canScrollX || canScrollY,
    canScrollX,
    canScrollY,
    scrollbarWidth: scrollbarSize(position, 'vertical'),
    scrollbarHeight: scrollbarSize(position, 'horizontal'),
    ...edgesOf(position),
  };
}

export const sameMetrics = (a: ScrollMetrics, b?: ScrollMetrics): boolean =>
  Object.entries(a).every(([name, value]) => value === b?.[name as keyof ScrollMetrics]);

/** Adds a listener, and returns a way to remove it. */
type Watcher = (listener: Listener) => () => void;

const watchers = new WeakMap<ScrollPosition, Watcher>();

/** Measures one scroller for all its detectors, so that their number does not matter. */
function metricsWatcher(position: ScrollPosition): Watcher {
  const listeners = new Set<Listener>();
  const stopped = new AbortController();
  const { signal } = stopped;
  let latest: ScrollMetrics | undefined;
  let isNews = false;

  // Waking the other subscribers for nothing could loop, as they change the DOM in turn.
  const check: FrameTask = {
    read() {
      const range = (): string => `${position.vertical.max} ${position.horizontal.max}`;
      const before = range();
      position.measure();
      if (range() !== before || !sameMetrics(measure(position), latest)) position.invalidate();
    },
  };
  const tell: FrameTask = {
    read() {
      const old = latest;
      latest = old && position.onlyScrolled ? { ...old, ...edgesOf(position) } : measure(position);
      isNews = !sameMetrics(latest, old);
    },
    write() {
      const metrics = latest;
      if (isNews && metrics) for (const listener of [...listeners]) listener(metrics);
      isNews = false;
    },
  };
  watchContent(position.scroller, () => schedule(check), signal);
  subscribeUntil(position, tell, signal);

  return (listener) => {
    listeners.add(listener);
    latest = undefined;
    position.invalidate();
    return () => {
      if (!listeners.delete(listener) || listeners.size) return;
      stopped.abort();
      unschedule(check);
      watchers.delete(position);
    };
  };
}

/** Calls `listener` with the first measurement and when it may have changed. Returns a way to stop. */
export function watchMetrics(position: ScrollPosition, listener: Listener): () => void {
  const watcher = watchers.get(position) ?? metricsWatcher(position);
  watchers.set(position, watcher);
  return watcher(listener);
}
