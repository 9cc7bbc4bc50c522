// Finds a feed's items and its link, in this page or a fetched one, among those of other feeds.

import { precedes } from '../core/page/dom.js';

export type FeedHost = Element & { nextSelector?: string; itemSelector?: string };

const rootOf = (node: Node): ParentNode => node.getRootNode() as ParentNode;

/** Those of the elements that share the closest ancestor with `node`. */
function nearestTo(node: Node, elements: Element[]): Element[] {
  const near = elements.filter((element) => node.contains(element));
  return near.length || !node.parentNode ? near : nearestTo(node.parentNode, elements);
}

export class FeedParts {
  #host: FeedHost;
  #root: ParentNode;
  /** The host, or its twin in the fetched page if that has one. */
  #feed?: Element;

  constructor(host: FeedHost, page?: Document) {
    this.#host = host;
    this.#root = page ?? rootOf(host);
    const twins = page ? this.#feedsIn(page).filter(({ id }) => id === host.id) : [host];
    this.#feed = twins.find((twin) => twin.querySelector(host.itemSelector!)) ?? twins[0];
  }

  /** Whether the element is around its items, as it should be. */
  get wraps(): boolean {
    return Boolean(this.#feed?.querySelector(this.#host.itemSelector!));
  }

  /** Those in the element, so that a sidebar is left out; or else the nearest before it. */
  get items(): Element[] {
    const feed = this.#feed;
    if (this.wraps) return this.#matchesIn(feed!);
    const host = this.#host;
    const fetched = feed !== host;
    if (feed && fetched && host.id && host.querySelector(host.itemSelector!)) return [];
    const { strays } = this;
    const before = strays.filter(
      (item) =>
        feed && precedes(item, feed) && (item.closest('aside, nav')?.contains(feed) ?? true),
    );
    if (before.length) return nearestTo(feed!, before);
    return fetched ? strays : [];
  }

  /** The items that no other feed is around. */
  get strays(): Element[] {
    const others = this.#others;
    return this.#matchesIn(this.#root).filter(
      (item) => !others.some((other) => other.contains(item)),
    );
  }

  /** The selector may name the link, or something within or around it. */
  get link(): HTMLElement | undefined {
    const others = this.#others;
    const found = [this.#feed, this.#root]
      .flatMap((scope) => [...(scope?.querySelectorAll(this.#host.nextSelector!) ?? [])])
      .find((match) => !others.includes(this.#ownerOf(match, others)!));
    return (
      found?.closest<HTMLElement>('[href]') ??
      found?.querySelector<HTMLElement>('a[href]') ??
      undefined
    );
  }

  /** With no twin, an element that is not known here may be this feed under another id. */
  get #others(): Element[] {
    const host = this.#host;
    const ids = this.#feedsIn(rootOf(host)).map(({ id }) => id);
    return this.#feedsIn(this.#root).filter(
      (other) =>
        other !== this.#feed &&
        other.matches('[id], [next-selector]') &&
        (this.#feed ? !other.contains(this.#feed) : ids.includes(other.id)),
    );
  }

  /** The feed around a link; or, of the nearest feeds that would select it, the one it follows. */
  #ownerOf(link: Element, others: Element[]): Element | undefined {
    const selector = this.#host.getAttribute('next-selector');
    const feeds = this.#feedsIn(this.#root).filter(
      (feed) =>
        feed === this.#feed ||
        (others.includes(feed) &&
          (feed.contains(link) || feed.getAttribute('next-selector') === selector)),
    );
    const near = nearestTo(link, feeds);
    if (near[0]?.contains(link)) return near[0];
    return near.findLast((feed) => precedes(feed, link)) ?? near[0];
  }

  #feedsIn(root: ParentNode): Element[] {
    return [...root.querySelectorAll(this.#host.localName)];
  }

  /** A match inside another is part of it. */
  #matchesIn(root: ParentNode): Element[] {
    let outer: Element | undefined;
    return [...root.querySelectorAll(this.#host.itemSelector!)].filter(
      (item) => !outer?.contains(item) && (outer = item),
    );
  }
}
