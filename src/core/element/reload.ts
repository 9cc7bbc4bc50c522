import { elementsOf, flatContains, windowOf } from '../page/dom.js';
import { listen } from './events.js';

declare global {
  interface HTMLElementEventMap {
    /** Asks whatever loads its own data, within the element that fires this, to load it again. */
    'reload-request': CustomEvent<{ waitUntil(promise: Promise<unknown>): void }>;
  }
}

/** Answers a `reload-request` from any element around `host`. Return nothing to decline. */
export function onReloadRequest(
  host: Element,
  reload: () => Promise<unknown> | undefined,
  signal: AbortSignal,
): void {
  listen<HTMLElementEventMap['reload-request']>(
    windowOf(host),
    'reload-request',
    (event) => {
      const promise = flatContains(elementsOf(event)[0], host) ? reload() : undefined;
      if (promise) event.detail.waitUntil(promise);
    },
    signal,
    { capture: true },
  );
}
