import { emit } from '../core/element/events.js';
import { warn } from '../core/element/report.js';
import { isOfThisOrigin } from './addresses.js';
import { feedParts, type FeedHost } from './feed-parts.js';
import { identityOf } from './item-keys.js';
import { isHidden, pointLink, showLink, targetOf } from './next-link.js';
import { ITEM_PAGE, pageFrom, PageTrail, type Page } from './page-trail.js';
import { readPage, type FetchedPage } from './read-page.js';
import { checkSeam } from './seams.js';

export interface PageLoadDetail {
  /** The page's address, after any redirects. */
  url: string;
  /** The elements that were added from it, in their order. */
  items: Element[];
}

/** Follows a page's "next" link, and brings the items it finds there into the host. */
export class LinkedPages {
  readonly trail: PageTrail;

  #host: FeedHost;
  /** It may be out of the document by the time that it is to be shown again. */
  #lastLink?: HTMLElement;

  constructor(host: FeedHost) {
    this.#host = host;
    this.trail = new PageTrail(host);
  }

  get link(): HTMLElement | undefined {
    return feedParts(this.#host).link;
  }

  get ended(): boolean {
    return isHidden(this.link);
  }

  /** Adds the next page's items, or with `reload` starts over. Resolves to whether there are more. */
  async load(signal: AbortSignal, reload: boolean): Promise<boolean> {
    const { trail } = this;
    const host = this.#host;
    trail.begin();
    const url = reload ? trail.pages[0].url : targetOf(this.link);
    if (!url) return false;
    if (!reload && trail.has(url)) return this.#linkTo();
    if (!isOfThisOrigin(url)) {
      warn(host, `the next page, ${url}, is not of this origin, so it is left as a link.`);
      return false;
    }

    const page = await readPage(host, url, signal, reload);
    if (!page && reload) throw new Error(`${url} is empty.`);
    if (!page) return this.#linkTo();
    if (!page.items.length) {
      const problem = this.#noItemsIn(page.url);
      // Such as a login page.
      if (reload || page.url !== url) throw new Error(problem);
      warn(host, problem);
    }
    // Some sites redirect a page past the last to the first.
    if (!reload && trail.has(page.url)) return this.#linkTo();

    const old = trail.items;
    if (reload) page.url = url;
    trail.set([...(reload ? [] : trail.pages), pageFrom(page)]);
    const items = this.#insert(page, reload ? [] : old, old.at(-1));
    if (reload) for (const item of old) Element.prototype.remove.call(item);
    const more = this.#linkTo(page.next === url ? undefined : page.next);
    this.#announce(page.url, items);
    return more;
  }

  /** Adds a page that a return has skipped, in its place. */
  async fill(skipped: Page, signal: AbortSignal, willInsert?: () => void): Promise<void> {
    const { trail } = this;
    const read = async (url: string): Promise<FetchedPage | undefined> =>
      isOfThisOrigin(url) ? readPage(this.#host, url, signal) : undefined;
    const fetched = await read(skipped.url);
    const { pages, groups } = trail;
    const index = pages.indexOf(skipped);
    const isLast = skipped === pages.at(-1);
    // A page that no longer exists may be empty, or redirect to another page.
    const moved = fetched && fetched.url !== skipped.url;
    const page = moved && trail.has(fetched.url) ? undefined : fetched;
    const own = page?.items ?? [];
    if (!own.length && (isLast || (page && moved))) throw new Error(this.#noItemsIn(skipped.url));

    const [upper = [], lower = []] = [groups[index - 1], groups[index + 1]];
    const from = { url: pages[index - 1]?.url, isUpper: true };
    const above = await checkSeam(upper, own, from, pages, read);
    const below = await checkSeam(own, lower, { url: page?.next }, pages, read);
    const fresh = [
      ...above.slipped,
      ...own.slice(above.doubled, own.length - below.doubled),
      ...below.slipped,
    ];

    willInsert?.();
    Object.assign(skipped, page && pageFrom({ ...page, url: skipped.url, keys: skipped.keys }), {
      here: true,
    });
    trail.set(trail.pages);
    const previous = trail.groups.slice(0, index).flat().at(-1);
    const items = this.#insert({ url: skipped.url, items: fresh }, trail.items, previous);
    if (isLast) this.#linkTo(page!.next);
    this.#announce(skipped.url, items);
  }

  forget(): void {
    this.trail.forget();
    showLink(this.#lastLink);
    showLink(this.link);
  }

  /** Puts in the items that are not among `old`: after `previous`, or else before them all. */
  #insert(
    { url, items, wraps }: PageLoadDetail & { wraps?: boolean },
    old: Element[],
    previous?: Element,
  ): Element[] {
    const host = this.#host;
    const known = new Set(old.map(identityOf).filter(Boolean));
    const fresh = items.filter((item) => !known.has(identityOf(item)));
    for (const item of fresh) item.setAttribute(ITEM_PAGE, url);
    const beside = previous ?? old[0];
    const outside = !host.contains(beside ?? null);
    const unsure = beside
      ? old.some((item) => item.parentNode !== beside.parentNode)
      : feedParts(host).strays.length;
    if (outside && !wraps && unsure) {
      warn(
        host,
        `it cannot tell where new items go. Wrap the list of "${host.itemSelector}" in it.`,
      );
    }
    // An item may be a form, whose fields hide the methods that they are named after.
    if (!beside || (outside && wraps)) host.prepend(...fresh);
    else Element.prototype[previous ? 'after' : 'before'].apply(beside, fresh);
    return fresh;
  }

  /** Points the link at a page that is still to come, or else hides it. Returns which. */
  #linkTo(url?: string): boolean {
    const next = url && !this.trail.has(url) ? url : undefined;
    pointLink((this.#lastLink = this.link), next);
    return Boolean(next);
  }

  #announce(url: string, items: Element[]): void {
    if (items.length) emit(this.#host, 'page-load', { url, items });
  }

  #noItemsIn(url: string): string {
    return `${url} has nothing that matches item-selector "${this.#host.itemSelector}".`;
  }
}
