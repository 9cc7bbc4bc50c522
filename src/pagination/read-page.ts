import { withoutHash } from './addresses.js';
import { feedParts, type FeedHost } from './feed-parts.js';
import { fetchPage } from './fetch-page.js';
import { keyOf } from './item-keys.js';
import { targetOf } from './next-link.js';
import { prepareItem } from './prepare-item.js';

export interface FetchedPage {
  /** After any redirects. */
  url: string;
  title: string;
  next?: string;
  /** Ready to be put in. */
  items: Element[];
  keys: number[];
  /** Whether the element is around the items there. */
  wraps: boolean;
}

/** The feed's part of the page at `url`, or nothing if the server says that it has no content. */
export async function readPage(
  host: FeedHost,
  url: string,
  signal: AbortSignal,
  fresh = false,
): Promise<FetchedPage | undefined> {
  signal.throwIfAborted();
  const page = await fetchPage(url, host.ownerDocument, signal, fresh);
  signal.throwIfAborted();
  if (!page) return undefined;
  // It was parsed as if scripts were off, so these hold elements that its own page does not show.
  for (const fallback of page.querySelectorAll('noscript')) fallback.remove();
  const { items: found, link, wraps } = feedParts(host, page);
  const next = targetOf(link);
  found.forEach(prepareItem);
  // One that is itself a script has been removed.
  const items = found.filter((item) => item.isConnected);
  // Without that code, the items have only this page's styles.
  await import('./fetched-styles.js')
    .then(({ bringStyles }) => bringStyles(page, items, host.ownerDocument))
    .catch(() => {});
  signal.throwIfAborted();
  // An image or a form named `title` would hide the property.
  const title = Reflect.get(Document.prototype, 'title', page);
  return { url: withoutHash(page.URL), title, next, items, keys: items.map(keyOf), wraps };
}
