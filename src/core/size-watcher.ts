import { windowOf } from './dom.js';
import { flush } from './frame.js';
import { shared } from './shared.js';

type Box = 'border-box' | 'content-box';

/** Schedules frame work for a new size. Returns false if the size was already known. */
export type SizeCallback = (entry: ResizeObserverEntry) => boolean | void;

interface Target {
  callbacks: Set<SizeCallback>;
  box: Box;
  size?: string;
}

/**
 * The one resize observer of a window. Work scheduled by its callbacks runs before the paint.
 * That work may resize what is observed, which the browser reports as a loop error, so the
 * observer then looks away until the next frame.
 */
class WindowObserver {
  #targets = new Map<Element, Target>();
  #observer: ResizeObserver;
  #paused = false;

  constructor(view: typeof window) {
    this.#observer = new view.ResizeObserver((entries) => {
      if (!entries.filter((entry) => this.#deliver(entry)).length) return;
      this.#paused = true;
      this.#observer.disconnect();
      view.requestAnimationFrame(() => {
        this.#paused = false;
        for (const [element, { box }] of this.#targets) this.#observer.observe(element, { box });
      });
      state.resizing = true;
      flush();
      state.resizing = false;
    });
  }

  add(element: Element, callback: SizeCallback, box: Box): void {
    const target = this.#targets.get(element) ?? { callbacks: new Set(), box };
    this.#targets.set(element, target);
    target.callbacks.add(callback);
    if (box === 'content-box') target.box = box;
    if (!this.#paused) this.#observer.observe(element, { box: target.box });
  }

  remove(element: Element, callback: SizeCallback): void {
    const callbacks = this.#targets.get(element)?.callbacks;
    callbacks?.delete(callback);
    if (callbacks?.size) return;
    this.#targets.delete(element);
    this.#observer.unobserve(element);
  }

  #deliver(entry: ResizeObserverEntry): boolean {
    const target = this.#targets.get(entry.target);
    if (!target) return false;
    const [{ inlineSize, blockSize }] =
      target.box === 'border-box' ? entry.borderBoxSize : entry.contentBoxSize;
    const size = `${inlineSize} ${blockSize}`;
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

  observe(element: Element, box: Box = 'border-box'): void {
    if (this.#watched.has(element)) return;
    const view = windowOf(element);
    const observer = state.observers.get(view) ?? new WindowObserver(view);
    state.observers.set(view, observer);
    observer.add(element, this.#callback, box);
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
