import { listen } from '../core/element/events.js';
import { elementsOf, windowOf } from '../core/page/dom.js';
import { barFractions } from '../core/scroll/saved-bars.js';
import type { FeedHost } from './feed-parts.js';
import type { FeedView } from './feed-view.js';
import { hashesOf } from './item-keys.js';
import type { LinkedPages } from './linked-pages.js';
import { PageAddress } from './page-address.js';
import type { Page } from './page-trail.js';
import { itemAt, SavedPlace, type Place } from './saved-place.js';

type Host = FeedHost & { updateUrl: boolean };

/** Keeps the history entry up with the reader: its record, and with `update-url` its address. */
export class ReaderTracker {
  readonly saved: SavedPlace;
  /** Set while the reader's place is to be followed. */
  view?: FeedView;

  #host: Host;
  #linked: LinkedPages;
  #address: PageAddress;
  /** The last address known to be this feed's, and the page that it stands for. */
  #accepted = '';
  #named?: string;
  #inputCount = 0;

  constructor(host: Host, linked: LinkedPages) {
    this.#host = host;
    this.#linked = linked;
    this.#address = new PageAddress(host);
    this.saved = new SavedPlace(host);
  }

  connect(signal: AbortSignal): void {
    const view = windowOf(this.#host);
    this.#address.connect(signal);
    listen(view, 'click', (event) => this.#clicked(event), signal, { capture: true });
    listen(view, 'pagehide', () => this.note(true), signal);
    listen(view, 'popstate', () => this.#traversed(), signal);
  }

  /** Takes the address as it is for the feed's, and for that of the page at `url`. */
  accept(url?: string): void {
    this.#accepted = this.#address.current;
    this.#named = url;
  }

  /** Scrolls to a place in this same feed, if its item is here. */
  showPlace(view: FeedView, place?: Place): void {
    const { trail } = this.#linked;
    if (place?.pages[0].url !== trail.pages[0].url) return;
    const item = itemAt(place, trail);
    if (!item) return;
    this.accept(place.pages[place.own].url);
    this.saved.hold(view.position.isPage, place.held);
    view.place(item, place);
  }

  /** Records where the reader is. While `leaving`, the address stays as it is. */
  note(leaving = false): void {
    const { view, saved } = this;
    if (!view?.position.vertical.viewport || !this.#ownsAddress(view, leaving)) return;
    view.position.measure();
    const { pages, groups } = this.#linked.trail;
    const { vertical, isPage } = view.position;
    const items = groups.flat();
    const shown = view.firstShown(items);
    if (!shown) return;
    const pageOf = (item: Element): number => groups.findIndex((group) => group.includes(item));

    // A short last page never gets to the top.
    const atLast = vertical.atEnd && !vertical.atStart && this.#linked.ended;
    const inView = pages[pageOf(atLast ? items.at(-1)! : shown)];
    if (this.#host.updateUrl && !leaving && inView.url !== this.#namedIn(pages)) {
      this.#show(inView);
    }

    // An item that reaches the top of the view needs no room above it on a return.
    const item = (view.offsetOf(shown) >= 1 && items[items.indexOf(shown) - 1]) || shown;
    const page = pageOf(item);
    const own = this.#ownIndex(pages);
    // The top stays the top, and the browser can restore a page that is as the server sent it.
    const needed = (own > 0 || page > 0 || !vertical.atStart) && (pages.length > 1 || !isPage);
    const held = saved.hold(isPage && needed);
    const index = groups[page].indexOf(item);
    const offset = view.offsetOf(item);
    const place = { version: 1, pages, own, page, index, item: hashesOf(item), offset, held };
    saved.save(needed ? { ...place, bars: barFractions(view.position) } : undefined);
  }

  /** The pages up to the one that the address names. */
  get pagesSoFar(): Page[] {
    const { pages } = this.#linked.trail;
    return pages.slice(0, this.#ownIndex(pages) + 1);
  }

  /** Drops the record, and with `rewind` takes back the address of a later page. */
  forget(rewind: boolean): void {
    const [first, later] = this.pagesSoFar;
    const isOurs = this.#accepted === this.#address.current;
    if (rewind && isOurs && later) this.#show(first);
    this.#address.unpin(!rewind || !isOurs);
    this.saved.save();
    this.saved.hold(false);
    this.#accepted = '';
    this.#named = undefined;
  }

  /** The page that the address stands for, which a refresh may have dropped. */
  #namedIn(pages: Page[]): string {
    const { current } = this.#address;
    return pages.some(({ url }) => url === current) ? current : (this.#named ?? pages[0].url);
  }

  #ownIndex(pages: Page[]): number {
    return Math.max(0, pages.map(({ url }) => url).indexOf(this.#namedIn(pages)));
  }

  #show(page: Page): void {
    // The record is filed under the address.
    this.saved.save();
    if (this.#address.show(page)) this.accept(page.url);
  }

  /**
   * A router changes the address before it takes the feed away. So one that something else has set
   * is the feed's only if it has the same path, and the user goes on with the feed.
   */
  #ownsAddress({ position: { inputCount } }: FeedView, leaving: boolean): boolean {
    const { current } = this.#address;
    const goesOn = leaving || inputCount !== this.#inputCount;
    this.#inputCount = inputCount;
    const accepted = this.#accepted;
    if (!accepted || (goesOn && current.split('?')[0] === accepted.split('?')[0])) {
      this.#accepted = current;
    }
    return this.#accepted === current;
  }

  #clicked(event: Event): void {
    const link = elementsOf(event).find(({ localName }) => localName === 'a');
    if (!link || !this.view) return;
    this.note(true);
    // Without the Navigation API, an earlier visit to a fragment would pass for this one.
    const { hash } = link as HTMLAnchorElement;
    if (hash && hash !== windowOf(link).location.hash) this.saved.save(undefined, hash);
  }

  /** Back from a fragment or a dialog's route: the browser has been told not to scroll. */
  #traversed(): void {
    const place = this.view && this.saved.load();
    if (place?.held) this.showPlace(this.view!, place);
  }
}
