import { NAMES, type Axis } from '../core/scroll/axis.js';
import { styleOf, windowOf } from '../core/page/dom.js';
import { isScroller } from '../core/scroll/find-scroller.js';
import { schedule, unschedule, type FrameTask } from '../core/page/frame.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { drawnScrollbars, hidesOverflow } from '../core/scroll/scroller-boxes.js';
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

function userCanScroll(position: ScrollPosition, axis: Axis): boolean {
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

const watchers = new WeakMap<ScrollPosition, MetricsWatcher>();

/** Measures one scroller for all its detectors, so that their number does not matter. */
class MetricsWatcher {
  #listeners = new Set<Listener>();
  #stopped = new AbortController();
  #position: ScrollPosition;
  #metrics?: ScrollMetrics;
  #news = false;

  constructor(position: ScrollPosition) {
    this.#position = position;
    const { signal } = this.#stopped;
    // Waking the other subscribers for nothing could loop, as they change the DOM in turn.
    const check: FrameTask = {
      read: () => {
        const range = (): string => `${position.vertical.max} ${position.horizontal.max}`;
        const before = range();
        position.measure();
        if (range() !== before || !sameMetrics(measure(position), this.#metrics)) {
          position.invalidate();
        }
      },
    };
    watchContent(position.scroller, () => schedule(check), signal);
    const unsubscribe = position.subscribe({ read: () => this.#read(), write: () => this.#tell() });
    signal.addEventListener('abort', () => {
      unsubscribe();
      unschedule(check);
      watchers.delete(position);
    });
  }

  add(listener: Listener): () => void {
    this.#listeners.add(listener);
    this.#metrics = undefined;
    this.#position.invalidate();
    return () => {
      if (this.#listeners.delete(listener) && !this.#listeners.size) this.#stopped.abort();
    };
  }

  #read(): void {
    const position = this.#position;
    const known = position.onlyScrolled ? this.#metrics : undefined;
    const metrics = known ? { ...known, ...edgesOf(position) } : measure(position);
    this.#news = !sameMetrics(metrics, this.#metrics);
    this.#metrics = metrics;
  }

  #tell(): void {
    const metrics = this.#metrics;
    if (this.#news && metrics) for (const listener of [...this.#listeners]) listener(metrics);
    this.#news = false;
  }
}

/** Calls `listener` with the first measurement and when it may have changed. Returns a way to stop. */
export function watchMetrics(position: ScrollPosition, listener: Listener): () => void {
  const watcher = watchers.get(position) ?? new MetricsWatcher(position);
  watchers.set(position, watcher);
  return watcher.add(listener);
}
