import { DEFER } from '../core/element/element.js';

export type Props = Record<string, unknown>;

/** Rendered on a tag until `start`, so that it neither changes the server's markup nor fires an event unheard. */
export const DEFERRED: Props = { [DEFER]: '' };

/** Returns a function that gives the element its settings, since no framework sets properties while it hydrates. */
export function assignerFor(element: Element): (settings: Props) => void {
  let assigned: Props = {};
  let newest: Props;
  // An inline function is new at each render, which is no reason to fetch the rows again.
  const loadRange = (request: unknown): unknown => (newest.loadRange as typeof loadRange)(request);
  return (settings) => {
    const next = (newest = settings).loadRange ? { ...settings, loadRange } : settings;
    for (const name in { ...assigned, ...next })
      if (next[name] !== assigned[name]) (element as unknown as Props)[name] = next[name];
    assigned = next;
  };
}

export const start = (element: Element): void => element.removeAttribute(DEFER);

/** An element made by another window's document, as in a portal, knows nothing of this window's tags. */
export function upgrade(element: Element): void {
  const { ownerDocument, parentNode, nextSibling } = element;
  if (ownerDocument === document || element.matches(':defined')) return;
  customElements.upgrade(document.adoptNode(element));
  parentNode?.insertBefore(element, nextSibling);
}
