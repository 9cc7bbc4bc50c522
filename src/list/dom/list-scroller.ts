import { NAMES, type Axis } from '../../core/scroll/axis.js';
import { pageOf, windowOf } from '../../core/page/dom.js';
import { namedScroller, scrollersAround } from '../../core/scroll/find-scroller.js';
import type { ListParts } from './parts.js';

/** Content this long shows which boxes have a size of their own and which only grow with it. */
const PROBE = 4_000_000;

export type ScrollingHost = HTMLElement & { axis: Axis; for?: string };

/**
 * The one that `for` names, or else the nearest with a size of its own, the list included.
 * `capacity` is the most that it can grow to. Undefined while the list is not rendered.
 */
export function findListScroller(
  host: ScrollingHost,
  runway: ListParts,
): { scroller: Element; capacity: number } | undefined {
  const { client } = NAMES[host.axis];
  const isBounded = (element: Element): boolean =>
    element === pageOf(host) || element[client] < PROBE;
  const { total } = runway;
  runway.resize(total + PROBE);
  try {
    if (!host.getClientRects().length) return undefined;
    const scroller =
      namedScroller(host) ??
      (isBounded(host) ? host : scrollersAround(host, host.axis).find(isBounded)!);
    return { scroller, capacity: scroller[client] };
  } finally {
    runway.resize(total);
  }
}

/** A scroller with nothing to scroll may have lost its size; a list that overflows has got one. */
export function mayHaveChanged(host: ScrollingHost, scroller: Element, total: number): boolean {
  const { client, content } = NAMES[host.axis];
  const fits = (element: Element): boolean => element[content] <= element[client] + 1;
  const isSmall = total < windowOf(scroller).innerHeight;
  return (
    (scroller !== pageOf(host) && fits(scroller)) || (scroller !== host && (isSmall || !fits(host)))
  );
}
