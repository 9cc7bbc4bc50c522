import { elementsOf, flatChildren, isElement, pageOf, styleOf } from '../core/page/dom.js';
import { listen } from '../core/element/events.js';
import { isInList, findScroller, isScroller, OPAQUE } from '../core/scroll/find-scroller.js';
import { schedule, unschedule, type FrameTask } from '../core/page/frame.js';
import { dropCopiedOverrides } from '../core/page/overrides.js';
import { GovernedScroller } from './governed-scroller.js';
import { configurationOf, type Configuration } from '../decoration/lookup.js';
import {
  keepsNativeOverscroll,
  needsDrawnBars,
  overrides,
  type ScrollBehavior,
} from './scroll-behavior.js';

/**
 * Finds a configuration's scrollers and governs each until `signal` aborts. The main one is known
 * at once; the others are met when the pointer, the focus or a scroll first reaches them.
 */
export class Governor {
  #host: Configuration<ScrollBehavior>;
  #governed = new Map<Element, GovernedScroller>();
  #inserted = new Set<Element>();
  #task: FrameTask = { write: () => this.#lookAround() };
  #signal: AbortSignal;
  #main?: Element;

  constructor(host: Configuration<ScrollBehavior>, signal: AbortSignal) {
    this.#host = host;
    this.#signal = signal;
    const behavior = host.resolvedBehavior;
    const drawsBars =
      overrides(behavior, 'buildScrollbar') || needsDrawnBars(behavior, host.ownerDocument);
    const locks = behavior.physics === 'never';
    const marksEdges = behavior.chaining === 'contain' || !keepsNativeOverscroll(behavior);
    if (!drawsBars && !marksEdges && !/thin|none/.test(behavior.resolvedScrollbars)) return;

    const capture = { capture: true };
    if (drawsBars || marksEdges) {
      const meetPath = (event: Event): void => this.#meetPath(event);
      // The browser waits for a blocking listener, so a lock is in place before it scrolls.
      listen(host, 'touchstart wheel', meetPath, signal, { ...capture, passive: !locks });
      listen(host, 'pointerover focusin keydown', meetPath, signal, capture);
      const meetNew = ({ target }: Event): unknown =>
        this.#governed.has(target as Element) || this.#meet(target as Element);
      listen(host, 'scroll', meetNew, signal, capture);
    }
    listen(host, 'scroller-change', (event) => this.#adopt(elementsOf(event)[0]), signal);

    // No event comes before a scrollbar should be seen, so only then is new content looked through.
    if (drawsBars) this.#inserted.add(host);
    const mutations = new MutationObserver((records) => {
      for (const scroller of this.#governed.keys()) {
        if (configurationOf(scroller) !== host) this.#release(scroller);
      }
      for (const { target, addedNodes } of records) {
        if (isInList(target)) continue;
        for (const element of [...addedNodes].filter(isElement)) {
          dropCopiedOverrides(element);
          if (drawsBars) this.#inserted.add(element);
        }
      }
      const mainMayChange = !this.#main?.isConnected && records.some((r) => r.target === host);
      if (drawsBars || mainMayChange) schedule(this.#task);
    });
    mutations.observe(host, { childList: true, subtree: true });

    if (host.root) this.#adopt(pageOf(host));
    schedule(this.#task);
    signal.addEventListener('abort', () => {
      mutations.disconnect();
      unschedule(this.#task);
      for (const scroller of this.#governed.keys()) this.#release(scroller);
    });
  }

  #lookAround(): void {
    const host = this.#host;
    if (!this.#main?.isConnected) {
      const main = findScroller(host);
      this.#main = main !== pageOf(host) && this.#adopt(main) ? main : undefined;
    }
    for (const element of this.#inserted) {
      if (isScroller(element)) this.#meet(element);
      if (!(OPAQUE in element)) flatChildren(element).forEach((child) => this.#inserted.add(child));
    }
    this.#inserted.clear();
  }

  /** Governs a scroller before the user sees it, when its scrollbars can still change unnoticed. */
  #adopt(scroller: Element): boolean {
    const governed = this.#meet(scroller);
    const unreached =
      scroller === pageOf(scroller) || scroller.getRootNode() !== this.#host.getRootNode();
    if (unreached) governed?.markScrollbars();
    return Boolean(governed);
  }

  #meetPath(event: Event): void {
    const path = elementsOf(event);
    const { resolvedBehavior } = this.#host;
    for (const element of path.slice(0, path.indexOf(this.#host) + 1)) {
      const known = this.#governed.has(element);
      const governed = this.#meet(element);
      // The scrollers around it may have moved since.
      if (known) governed?.markEdges();
      // This turn of the wheel was aimed before the lock.
      else if (governed && event.type === 'wheel' && resolvedBehavior.physics === 'never') {
        if (isScroller(element) && event.cancelable) event.preventDefault();
      }
    }
  }

  #meet(element: Element): GovernedScroller | undefined {
    const host = this.#host;
    const known = this.#governed.get(element);
    // Boxes with hidden overflow obey `overscroll-behavior` as well.
    const counts =
      known ||
      element === pageOf(host) ||
      isScroller(element) ||
      (host.resolvedBehavior.chaining === 'contain' && styleOf(element).overflow === 'hidden');
    if (!counts || this.#signal.aborted) return undefined;
    if (configurationOf(element) !== host) return void this.#release(element);
    const governed = known ?? new GovernedScroller(host, element, () => this.#release(element));
    this.#governed.set(element, governed);
    return governed;
  }

  #release(scroller: Element): void {
    this.#governed.get(scroller)?.release();
    this.#governed.delete(scroller);
  }
}
