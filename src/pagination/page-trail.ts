import { isOfThisOrigin, withoutHash } from './addresses.js';
import { feedParts, type FeedHost } from './feed-parts.js';
import { keyOf } from './item-keys.js';
import { targetOf } from './next-link.js';

/** Stored, so released versions must stay readable: see docs/architecture.md. */
export interface Page {
  url: string;
  title: string;
  next?: string;
  /** Its items' keys, when it was first read. */
  keys: number[];
  /** False for a page that a return has skipped, until it is loaded. */
  here: boolean;
}

// The trail is kept in attributes, because a copy of the page keeps them and a morph removes them.
export const TRAIL = 'data-scrollwork-pages';
export const ITEM_PAGE = 'data-scrollwork-page';

/** Whether something stored is of this version, and lists pages that may be fetched. */
export function hasPages(stored?: { version?: unknown; pages?: Page[] }): boolean {
  return (
    stored?.version === 1 &&
    Array.isArray(stored.pages) &&
    stored.pages.length > 0 &&
    stored.pages.every(
      (page) =>
        isOfThisOrigin(page?.url) &&
        isOfThisOrigin(page.next ?? page.url) &&
        typeof page.title === 'string' &&
        Array.isArray(page.keys),
    )
  );
}

export const pageFrom = ({ url, title, next, keys }: Omit<Page, 'here'>): Page => ({
  url,
  title,
  next: isOfThisOrigin(next) ? next : undefined,
  keys,
  here: true,
});

/** The pages of a feed in their order, and which of the items came from which. */
export class PageTrail {
  #host: FeedHost;
  #pages?: Page[];

  constructor(host: FeedHost) {
    this.#host = host;
  }

  /** Until the trail begins, the feed is whatever the document's address says at the time. */
  get pages(): Page[] {
    if (this.#pages) return this.#pages;
    const { URL, title } = this.#host.ownerDocument;
    const { items, link } = feedParts(this.#host);
    const keys = items.map(keyOf);
    return [pageFrom({ url: withoutHash(URL), title, next: targetOf(link), keys })];
  }

  get items(): Element[] {
    return feedParts(this.#host).items;
  }

  /** The items of each page. One that the page's script added counts with the one before it. */
  get groups(): Element[][] {
    const { pages, items } = this;
    const places = new Map(pages.map(({ url }, index) => [url, index]));
    const groups = pages.map((): Element[] => []);
    let index = pages.findIndex(({ here }) => here);
    for (const item of items) {
      index = Math.max(index, places.get(item.getAttribute(ITEM_PAGE)!) ?? 0);
      groups[index].push(item);
    }
    return groups;
  }

  /** Whether something else, such as a morph, has put back a page as the server renders it. */
  get isOutdated(): boolean {
    if (!this.#pages) return false;
    const { items, link } = feedParts(this.#host);
    const next = targetOf(link);
    // A link back to a page that was loaded, with nothing left of that or any later one.
    const linking = this.#pages.findIndex(
      (page, index, pages) => next && page.next === next && pages[index + 1]?.here,
    );
    return (
      !this.#host.hasAttribute(TRAIL) ||
      (items.length > 0 && !items.some((item) => item.hasAttribute(ITEM_PAGE))) ||
      (linking >= 0 && !this.groups.slice(linking + 1).flat().length)
    );
  }

  /** After a reset, items that have stayed still tell of their pages. */
  has(url: string): boolean {
    return (
      this.pages.some((page) => page.url === url) ||
      this.items.some((item) => item.getAttribute(ITEM_PAGE) === url)
    );
  }

  /** Fixes what the document itself holds: the first page, or the one after those `skipped`. */
  begin(skipped: Page[] = [], own: Partial<Page> = {}): void {
    if (this.#pages) return;
    const page = { ...this.pages[0], ...own };
    for (const item of this.items) {
      if (!item.hasAttribute(ITEM_PAGE)) item.setAttribute(ITEM_PAGE, page.url);
    }
    this.set([...skipped.map((earlier) => ({ ...earlier, here: false })), page]);
  }

  set(pages: Page[]): void {
    this.#pages = pages;
    this.#host.setAttribute(TRAIL, JSON.stringify({ version: 1, pages }));
  }

  /** Takes over the trail of the element that this is a copy of. Returns whether there is a trail. */
  adopt(): boolean {
    try {
      const copied = JSON.parse(this.#host.getAttribute(TRAIL)!);
      if (!this.#pages && hasPages(copied) && copied.pages.some(({ here }: Page) => here)) {
        this.#pages = copied.pages;
        this.trim();
      }
    } catch {
      // It holds something else, so the feed starts from its link.
    }
    return Boolean(this.#pages);
  }

  /** Drops the pages that an unfinished return was to skip, since the link still leads to them. */
  trim(): void {
    const pages = this.#pages;
    if (pages?.at(-1)!.here === false) {
      this.set(pages.slice(0, pages.findLastIndex(({ here }) => here) + 1));
    }
  }

  forget(): void {
    this.#pages = undefined;
    this.#host.removeAttribute(TRAIL);
  }
}
