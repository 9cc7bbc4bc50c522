import { windowOf } from './dom.js';
import { flush, withoutWaitingTasks } from './frame.js';
import { shared } from './shared.js';

/** Schedules frame work for a new size. Returns false if the size was already known. */
type SizeCallback = (entry: ResizeObserverEntry) => boolean | void;

interface Target {
  callbacks: Set<SizeCallback>;
  /** Whether its content box is watched as well as its border box. */
  inner: boolean;
  size?: string;
}

const sizeOf = ({ inlineSize, blockSize }: ResizeObserverSize): string =>
  `${inlineSize} ${blockSize} `;

/**
 * Observes the sizes in one window. Work scheduled by its callbacks runs before the paint. That
 * work may resize what is observed, which the browser reports as a loop error, so it then looks
 * away until the next frame.
 */
class WindowObserver {
  #targets = new Map<Element, Target>();
  /** An observer watches one box of an element, so a second box takes a second observer. */
  #observers: ResizeObserver[];
  #paused = false;

  constructor(view: typeof window) {
    const onResize = (entries: ResizeObserverEntry[]): void => {
      if (!entries.filter((entry) => this.#deliver(entry)).length) return;
      this.#paused = true;
      for (const observer of this.#observers) observer.disconnect();
      view.requestAnimationFrame(() => {
        this.#paused = false;
        this.#targets.forEach((target, element) => this.#observe(element, target));
      });
      state.resizing = true;
      flush();
      state.resizing = false;
    };
    // Waiting work may resize things in the script's own window, whose observer is not paused.
    const callback: typeof onResize =
      view === window ? onResize : (entries) => withoutWaitingTasks(() => onResize(entries));
    this.#observers = [new view.ResizeObserver(callback), new view.ResizeObserver(callback)];
  }

  add(element: Element, callback: SizeCallback, inner: boolean): void {
    const target = this.#targets.get(element) ?? { callbacks: new Set(), inner };
    this.#targets.set(element, target);
    target.callbacks.add(callback);
    target.inner ||= inner;
    if (!this.#paused) this.#observe(element, target);
  }

  remove(element: Element, callback: SizeCallback): void {
    const callbacks = this.#targets.get(element)?.callbacks;
    callbacks?.delete(callback);
    if (callbacks?.size) return;
    this.#targets.delete(element);
    for (const observer of this.#observers) observer.unobserve(element);
  }

  #observe(element: Element, { inner }: Target): void {
    const observers = this.#observers;
    if (inner) observers[0].observe(element);
    observers[inner ? 1 : 0].observe(element, { box: 'border-box' });
  }

  #deliver(entry: ResizeObserverEntry): boolean {
    const target = this.#targets.get(entry.target);
    if (!target) return false;
    const size =
      sizeOf(entry.borderBoxSize[0]) + (target.inner ? sizeOf(entry.contentBoxSize[0]) : '');
    if (target.size === size) return false;
    target.size = size;
    let changed = false;
    for (const callback of target.callbacks) changed = callback(entry) !== false || changed;
    return changed;
  }
}

const state = shared('sizes', () => ({
  observers: new WeakMap<Window, WindowObserver>(),
  resizing: false,
}));

/** True while frame work runs from a resize callback. Resizing an ancestor then is best put off. */
export const isResizing = (): boolean => state.resizing;

/** Watches the sizes of some elements, without ever causing a resize loop error. */
export class SizeWatcher {
  #watched = new Map<Element, WindowObserver>();
  #callback: SizeCallback;

  constructor(callback: SizeCallback) {
    this.#callback = callback;
  }

  /** The border box is always watched. A scrollbar that comes or goes changes only the content box. */
  observe(element: Element, alsoContentBox = false): void {
    if (this.#watched.has(element)) return;
    const view = windowOf(element);
    const observer = state.observers.get(view) ?? new WindowObserver(view);
    state.observers.set(view, observer);
    observer.add(element, this.#callback, alsoContentBox);
    this.#watched.set(element, observer);
  }

  unobserve(element: Element): void {
    this.#watched.get(element)?.remove(element, this.#callback);
    this.#watched.delete(element);
  }

  disconnect(): void {
    for (const element of this.#watched.keys()) this.unobserve(element);
  }
}
