import { arrivalOf, endArrival, isReturn } from '../core/page/arrival.js';
import { windowOf } from '../core/page/dom.js';
import {
  currentEntry,
  holdRestoration,
  loadRecord,
  saveRecord,
  type EntryRecord,
} from '../core/page/history-entry.js';
import type { FeedHost } from './feed-parts.js';
import { findItem, type ItemHashes } from './item-keys.js';
import { hasPages, type Page, type PageTrail } from './page-trail.js';

/** What `sessionStorage` holds. Released versions must stay readable: see docs/architecture.md. */
export interface Place extends EntryRecord {
  pages: Page[];
  /** The index of the page that the entry's address names. */
  own: number;
  /** The item at the top of the view: its page's index, its index there, and its hashes. */
  page: number;
  index: number;
  item: ItemHashes;
  /** How far the item's top is below the top of the view. */
  offset: number;
  /** Whether the feed had turned the browser's scroll restoration off. */
  held?: boolean;
  /** How far each app bar over the feed had collapsed. */
  bars?: number[];
}

/** The place's item. Those of its page come first, since others may be just like it. */
export const itemAt = ({ page, item }: Place, trail: PageTrail): Element | undefined =>
  findItem(trail.groups[page] ?? [], item) ?? findItem(trail.items, item);

/** Keeps the reader's place in a feed for the current history entry. */
export class SavedPlace {
  #host: FeedHost;
  /** The arrival that this feed came by. */
  #arrival?: object;

  constructor(host: FeedHost) {
    this.#host = host;
  }

  /** Returns false after a router's fresh visit or swap, which the entry alone does not tell. */
  enter(): boolean {
    const view = windowOf(this.#host);
    this.#arrival = arrivalOf(view);
    return isReturn(view);
  }

  /** A feed that takes this one's place is a new one, unless Back or Forward brings it. */
  leave(): void {
    const view = windowOf(this.#host);
    this.hold(false);
    if (arrivalOf(view) === this.#arrival || !this.enter()) endArrival(view);
  }

  load(): Place | undefined {
    const view = windowOf(this.#host);
    const place = loadRecord<Place>(view, this.#name);
    const usable =
      place &&
      hasPages(place) &&
      [place.own, place.page].every((index) => Number.isInteger(index) && place.pages[index]) &&
      [place.index, place.offset].every(Number.isFinite) &&
      Array.isArray(place.item);
    return usable ? place : undefined;
  }

  /** With no place, removes the record. */
  save(place?: Place, entry = currentEntry(windowOf(this.#host))): void {
    saveRecord(windowOf(this.#host), this.#name, entry, place);
  }

  /** The browser's own restoring would put back an offset that stands for other items by then. */
  hold(holds: boolean, heldBefore?: boolean): boolean {
    return holdRestoration(windowOf(this.#host), this, holds, heldBefore);
  }

  get #name(): string {
    const host = this.#host;
    const { pathname, search } = windowOf(host).location;
    return `scrollwork-pages:${host.id || host.itemSelector}:${pathname}${search}`;
  }
}
