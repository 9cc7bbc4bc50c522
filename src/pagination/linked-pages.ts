import { warn } from '../core/element/report.js';
import { fetchPage } from './fetch-page.js';
import { linkFrom, prepareItem } from './prepare-item.js';

type Host = Element & { nextSelector?: string; itemSelector?: string };

const withoutHash = (url: string): string => url.split('#')[0];

/** Tells a post that has slipped onto the next page from another with the same id. */
function identity(item: Element): string | null {
  // Not `item.id`, which in a form may be a field.
  const id = item.getAttribute('id');
  return id && `${id} ${item.textContent!.replace(/\s/g, '')}`;
}

/** Follows a page's "next" link, and brings the items it finds there into the host. */
export class LinkedPages {
  #host: Host;
  #first: string;
  #linkDisplay?: string;
  #visited = new Set<string>();

  constructor(host: Host) {
    this.#host = host;
    this.#first = withoutHash(host.ownerDocument.URL);
  }

  /** Adds the next page's items, or with `reload` starts over. Resolves to whether there are more. */
  async load(signal: AbortSignal, reload: boolean): Promise<boolean> {
    const host = this.#host;
    const link = this.#linkIn(host) ?? this.#linkIn(host.getRootNode() as Document);
    const url = reload ? this.#first : this.#unvisited(link);
    if (!url) return false;
    if (!url.startsWith(`${origin}/`)) {
      warn(host, `the next page, ${url}, is not of this origin, so it is left as a link.`);
      return false;
    }

    const page = await fetchPage(url, host.ownerDocument, signal, reload);
    if (signal.aborted) return true;
    // A sidebar may hold matching elements too.
    const feed =
      [...page.querySelectorAll(host.localName)].find(
        (twin) => twin.id === host.id && twin.querySelector(host.itemSelector!),
      ) ?? page;
    const items = this.#itemsIn(feed);
    const next = this.#linkIn(feed) ?? this.#linkIn(page);
    const landed = withoutHash(page.URL);
    if (!items.length) {
      const problem = `${landed} has nothing that matches item-selector "${host.itemSelector}".`;
      // Such as a login page.
      if (reload || landed !== url) throw new Error(problem);
      warn(host, problem);
    }

    if (reload) this.#visited.clear();
    // Some sites redirect a page past the last to the first.
    const repeated = !reload && this.#wasVisited(landed);
    this.#visited.add(url).add(landed);
    const nextUrl = repeated ? undefined : this.#unvisited(next);
    if (!repeated) this.#insert(items, reload);
    if (link) {
      if (nextUrl) link.setAttribute('href', nextUrl);
      // The page's own `display` would override `hidden`.
      this.#linkDisplay ??= link.style.display;
      link.style.display = nextUrl ? this.#linkDisplay : 'none';
    }
    return Boolean(nextUrl);
  }

  #insert(items: Element[], replace: boolean): void {
    const old = this.#itemsIn(this.#host);
    const known = new Set(replace ? [] : old.map(identity).filter(Boolean));
    const fresh = items.filter((item) => {
      prepareItem(item);
      // One that is itself a script has been removed.
      return item.isConnected && !known.has(identity(item));
    });
    // An item may be a form, whose fields hide the methods that they are named after.
    const { after, remove } = Element.prototype;
    if (old.length) after.apply(old.at(-1)!, fresh);
    else this.#host.prepend(...fresh);
    if (replace) for (const item of old) remove.call(item);
  }

  #wasVisited(url: string): boolean {
    return url === this.#first || this.#visited.has(url);
  }

  #unvisited(link?: Element): string | undefined {
    const url = link && withoutHash(linkFrom(link, link.getAttribute('href')!).href);
    return url && /^https?:/.test(url) && !this.#wasVisited(url) ? url : undefined;
  }

  /** The selector may name the link, or something within or around it. */
  #linkIn(root: ParentNode): HTMLElement | undefined {
    const found = root.querySelector(this.#host.nextSelector!);
    return (
      found?.closest<HTMLElement>('[href]') ??
      found?.querySelector<HTMLElement>('a[href]') ??
      undefined
    );
  }

  /** A match inside another is part of it. */
  #itemsIn(root: ParentNode): Element[] {
    let outer: Element | undefined;
    return [...root.querySelectorAll(this.#host.itemSelector!)].filter(
      (item) => !outer?.contains(item) && (outer = item),
    );
  }
}
