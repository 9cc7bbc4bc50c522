// Finds a feed's items and its link, in this page or a fetched one, among those of other feeds.

import { precedes } from '../core/page/dom.js';

export type FeedHost = Element & { nextSelector?: string; itemSelector?: string };

const rootOf = (node: Node): ParentNode => node.getRootNode() as ParentNode;

/** Those of the elements that share the closest ancestor with `node`. */
function nearestTo(node: Node, elements: Element[]): Element[] {
  const near = elements.filter((element) => node.contains(element));
  return near.length || !node.parentNode ? near : nearestTo(node.parentNode, elements);
}

export interface FeedParts {
  /** Whether the element is around its items, as it should be. */
  readonly wraps: boolean;
  /** Those in the element, so that a sidebar is left out; or else the nearest before it. */
  readonly items: Element[];
  /** The items that no other feed is around. */
  readonly strays: Element[];
  /** The selector may name the link, or something within or around it. */
  readonly link: HTMLElement | undefined;
}

export function feedParts(host: FeedHost, page?: Document): FeedParts {
  const root = page ?? rootOf(host);
  const twins = page ? feedsIn(page).filter(({ id }) => id === host.id) : [host];
  /** The host, or its twin in the fetched page if that has one. */
  const feed = twins.find((twin) => twin.querySelector(host.itemSelector!)) ?? twins[0];

  /** With no twin, an element that is not known here may be this feed under another id. */
  function otherFeeds(): Element[] {
    const ids = feedsIn(rootOf(host)).map(({ id }) => id);
    return feedsIn(root).filter(
      (other) =>
        other !== feed &&
        other.matches('[id], [next-selector]') &&
        (feed ? !other.contains(feed) : ids.includes(other.id)),
    );
  }

  /** The feed around a link; or, of the nearest feeds that would select it, the one it follows. */
  function ownerOf(link: Element, others: Element[]): Element | undefined {
    const selector = host.getAttribute('next-selector');
    const feeds = feedsIn(root).filter(
      (other) =>
        other === feed ||
        (others.includes(other) &&
          (other.contains(link) || other.getAttribute('next-selector') === selector)),
    );
    const near = nearestTo(link, feeds);
    if (near[0]?.contains(link)) return near[0];
    return near.findLast((other) => precedes(other, link)) ?? near[0];
  }

  function feedsIn(root: ParentNode): Element[] {
    return [...root.querySelectorAll(host.localName)];
  }

  /** A match inside another is part of it. */
  function matchesIn(root: ParentNode): Element[] {
    let outer: Element | undefined;
    return [...root.querySelectorAll(host.itemSelector!)].filter(
      (item) => !outer?.contains(item) && (outer = item),
    );
  }

  const parts: FeedParts = {
    get wraps(): boolean {
      return Boolean(feed?.querySelector(host.itemSelector!));
    },

    get items(): Element[] {
      if (parts.wraps) return matchesIn(feed!);
      const fetched = feed !== host;
      if (feed && fetched && host.id && host.querySelector(host.itemSelector!)) return [];
      const { strays } = parts;
      const before = strays.filter(
        (item) =>
          feed && precedes(item, feed) && (item.closest('aside, nav')?.contains(feed) ?? true),
      );
      if (before.length) return nearestTo(feed!, before);
      return fetched ? strays : [];
    },

    get strays(): Element[] {
      const others = otherFeeds();
      return matchesIn(root).filter((item) => !others.some((other) => other.contains(item)));
    },

    get link(): HTMLElement | undefined {
      const others = otherFeeds();
      const found = [feed, root]
        .flatMap((scope) => [...(scope?.querySelectorAll(host.nextSelector!) ?? [])])
        .find((match) => !others.includes(ownerOf(match, others)!));
      return (
        found?.closest<HTMLElement>('[href]') ??
        found?.querySelector<HTMLElement>('a[href]') ??
        undefined
      );
    },
  };
  return parts;
}
