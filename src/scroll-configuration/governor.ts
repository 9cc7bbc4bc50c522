import { elementsOf, flatChildren, isElement, pageOf, styleOf } from '../core/page/dom.js';
import { listen } from '../core/element/events.js';
import { isInList, findScroller, isScroller, OPAQUE } from '../core/scroll/find-scroller.js';
import { schedule, unschedule, type FrameTask } from '../core/page/frame.js';
import { dropCopiedOverrides } from '../core/page/overrides.js';
import { watchTreeUntil } from '../core/page/until.js';
import { governScroller, type GovernedScroller } from './governed-scroller.js';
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
export function governScrollers(host: Configuration<ScrollBehavior>, signal: AbortSignal): void {
  const scrollers = new Map<Element, GovernedScroller>();
  const inserted = new Set<Element>();
  const task: FrameTask = { write: lookAround };
  let main: Element | undefined;
  const behavior = host.resolvedBehavior;
  const drawsBars =
    overrides(behavior, 'buildScrollbar') || needsDrawnBars(behavior, host.ownerDocument);
  const locks = behavior.physics === 'never';
  const marksEdges = behavior.chaining === 'contain' || !keepsNativeOverscroll(behavior);
  if (!drawsBars && !marksEdges && !/thin|none/.test(behavior.resolvedScrollbars)) return;

  const capture = { capture: true };
  if (drawsBars || marksEdges) {
    // The browser waits for a blocking listener, so a lock is in place before it scrolls.
    listen(host, 'touchstart wheel', meetPath, signal, { ...capture, passive: !locks });
    listen(host, 'pointerover focusin keydown', meetPath, signal, capture);
    const meetNew = ({ target }: Event): unknown =>
      scrollers.has(target as Element) || meet(target as Element);
    listen(host, 'scroll', meetNew, signal, capture);
  }
  listen(host, 'scroller-change', (event) => adopt(elementsOf(event)[0]), signal);

  // No event comes before a scrollbar should be seen, so only then is new content looked through.
  if (drawsBars) inserted.add(host);
  const mutated = (records: MutationRecord[]): void => {
    for (const scroller of scrollers.keys()) {
      if (configurationOf(scroller) !== host) release(scroller);
    }
    for (const { target, addedNodes } of records) {
      if (isInList(target)) continue;
      for (const element of [...addedNodes].filter(isElement)) {
        dropCopiedOverrides(element);
        if (drawsBars) inserted.add(element);
      }
    }
    const mainMayChange = !main?.isConnected && records.some((r) => r.target === host);
    if (drawsBars || mainMayChange) schedule(task);
  };
  watchTreeUntil(host, mutated, signal);

  if (host.root) adopt(pageOf(host));
  schedule(task);
  signal.addEventListener('abort', () => {
    unschedule(task);
    for (const scroller of scrollers.keys()) release(scroller);
  });

  function lookAround(): void {
    if (!main?.isConnected) {
      const found = findScroller(host);
      main = found !== pageOf(host) && adopt(found) ? found : undefined;
    }
    for (const element of inserted) {
      if (isScroller(element)) meet(element);
      if (!(OPAQUE in element)) flatChildren(element).forEach((child) => inserted.add(child));
    }
    inserted.clear();
  }

  /** Governs a scroller before the user sees it, when its scrollbars can still change unnoticed. */
  function adopt(scroller: Element): boolean {
    const governed = meet(scroller);
    const unreached =
      scroller === pageOf(scroller) || scroller.getRootNode() !== host.getRootNode();
    if (unreached) governed?.markScrollbars();
    return Boolean(governed);
  }

  function meetPath(event: Event): void {
    const path = elementsOf(event);
    const { resolvedBehavior } = host;
    for (const element of path.slice(0, path.indexOf(host) + 1)) {
      const known = scrollers.has(element);
      const governed = meet(element);
      // The scrollers around it may have moved since.
      if (known) governed?.markEdges();
      // The browser chose this wheel event's target before the lock was applied.
      else if (governed && event.type === 'wheel' && resolvedBehavior.physics === 'never') {
        if (isScroller(element) && event.cancelable) event.preventDefault();
      }
    }
  }

  function meet(element: Element): GovernedScroller | undefined {
    const known = scrollers.get(element);
    // Boxes with hidden overflow obey `overscroll-behavior` as well.
    const counts =
      known ||
      element === pageOf(host) ||
      isScroller(element) ||
      (host.resolvedBehavior.chaining === 'contain' && styleOf(element).overflow === 'hidden');
    if (!counts || signal.aborted) return undefined;
    if (configurationOf(element) !== host) return void release(element);
    const governed = known ?? governScroller(host, element, () => release(element));
    scrollers.set(element, governed);
    return governed;
  }

  function release(scroller: Element): void {
    scrollers.get(scroller)?.release();
    scrollers.delete(scroller);
  }
}
