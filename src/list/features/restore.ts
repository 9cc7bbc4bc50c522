import type { PropertyValues, ReactiveElement } from 'lit';
import { listen } from '../../core/element/events.js';
import { arrivalOf, isReturn } from '../../core/page/arrival.js';
import { windowOf } from '../../core/page/dom.js';
import {
  currentEntry,
  holdRestoration,
  loadRecord,
  navigationOf,
  saveRecord,
  type EntryRecord,
} from '../../core/page/history-entry.js';
import type { Axis } from '../../core/scroll/axis.js';
import { barFractions, restoreBars } from '../../core/scroll/saved-bars.js';
import type { Bookmark, ListFeature, ListHandle } from '../dom/list-handle.js';
import type { ListContent } from '../dom/row.js';
import { filterKeyOf } from '../data/fetch/remote-query.js';
import type { StickyContext } from './context.js';

/**
 * A saved position. A record without `index` says that the list had none. Released versions must stay readable: see
 * docs/architecture.md.
 */
interface Stored extends EntryRecord, Partial<Bookmark> {
  version: 1 | 2;
  /** Whether the list made the entry's `scrollRestoration` manual. */
  manual?: boolean;
  /** How far each app bar over the list had collapsed. */
  bars?: number[];
  /** The query whose rows `index` counts. A record without it fits any. */
  query?: string;
}

type Leaving = Event & { navigationType?: string };
type Host = HTMLElement & { restoreKey?: string; axis: Axis };

export const restoring = ({ host, list, store }: StickyContext<Host>): ListFeature =>
  new SavedPosition(
    host,
    list,
    () => filterKeyOf(store.query?.value) + (store.query?.value.sort ?? ''),
  );

/** Remembers a list's position for each history entry, and gives it back on a return to that. */
class SavedPosition implements ListFeature {
  #host: Host;
  #list: ListHandle;
  #latest?: { name: string; entry: string; stored: Stored };
  #written = '';
  #queryNow: () => string;
  /** A record for another query than the list has. The browser may yet put that query's fields back. */
  #deferred?: Stored;
  /** What is being returned to. Its `bars` are removed once they have been put back. */
  #restoring?: Stored;
  /** Where that return has left the list. */
  #arrival?: string;

  constructor(host: Host, list: ListHandle, queryNow: () => string) {
    this.#queryNow = queryNow;
    this.#host = host;
    this.#list = list;
    // A return starts in one update and needs the next, which Lit's development build would warn of.
    (host.constructor as typeof ReactiveElement).disableWarning?.('change-in-update');
  }

  connect(signal: AbortSignal): void {
    const view = windowOf(this.#host);
    const navigation = navigationOf(view);
    // An entry in which the list has not moved has its position too.
    const leave = ({ navigationType }: Leaving): void => {
      if (navigationType !== 'replace') this.#note(true);
      this.#flush();
    };
    const arrive = (): void => {
      this.#flush();
      if (isReturn(view)) this.#restore(true);
    };
    arrivalOf(view);
    listen(view, 'pagehide', leave, signal);
    if (navigation) listen(navigation, 'navigate', leave, signal);
    listen(view, 'popstate', arrive, signal);
    // A router may hide the list, and keep it in the page behind other routes.
    listen(view, 'scroll', () => this.#isHidden && holdRestoration(view, this, false), signal);
    signal.addEventListener('abort', () => {
      this.#flush();
      holdRestoration(view, this, false);
    });
  }

  updated(changed: PropertyValues, revised?: ListContent): void {
    const { awaitsTarget, content } = this.#list.layout;
    if (this.#deferred?.query === this.#queryNow() && isReturn(windowOf(this.#host)))
      return void this.#returnTo(this.#deferred);
    if (awaitsTarget) return;
    // Renderers and templates may come after the return, and give rows and headers other sizes.
    const rendersAnew =
      revised && (revised.refresh?.length || revised.supplier !== content.supplier);
    if (changed.has('restoreKey')) this.#restore(false);
    else if (rendersAnew && this.#arrival === this.#place) this.#seek();
  }

  afterLayout(): void {
    if (!this.#host.restoreKey) return;
    const { awaitsTarget, rows } = this.#list.layout;
    if (this.#restoring && rows.length && !awaitsTarget) this.#arrived(this.#restoring);
    this.#note(false);
    if (this.#list.layout.position.reading.atRest) this.#flush();
  }

  /** With `hasMoved`, the list may be where another entry left it. */
  #restore(hasMoved: boolean): void {
    const view = windowOf(this.#host);
    const name = this.#name;
    const stored = name ? loadRecord<Stored>(view, name) : undefined;
    if (stored?.version !== 1 && stored?.version !== 2) return;
    const { scroll } = this.#list.layout;
    const { axis } = this.#host;
    if (stored.manual) holdRestoration(view, this, true, true);
    if (!this.#returnTo(stored) && hasMoved && scroll?.scroller === this.#host)
      scroll.scrollBy(axis, -scroll[axis].offset);
  }

  /** Returns whether there is a row to return to. */
  #returnTo(stored: Stored): boolean {
    const fits = [undefined, this.#queryNow()].includes(stored.query);
    this.#deferred = fits ? undefined : stored;
    const hasRow = fits && ((this.#restoring = stored), this.#seek());
    if (hasRow && this.#host.closest('infinite-scroll-pagination'))
      import('./return-through-pages.js').then(
        ({ returnThroughPages }) =>
          // The reader may have moved on while that code was on its way.
          (this.#arrival ?? this.#place) === this.#place &&
          returnThroughPages(this.#host, stored as Bookmark),
        () => {},
      );
    return hasRow;
  }

  /** The bars' code may come later than the list's, so they are waited for until the list moves on. */
  #arrived(stored: Stored): void {
    const scroll = this.#list.layout.scroll!;
    this.#arrival ??= this.#place;
    // Where the browser restores the page, that scroll moves the bars.
    if (!stored.bars || (scroll.isPage && stored.index === undefined)) return;
    if (restoreBars(scroll, stored.bars)) this.#seek();
    if (this.#arrival !== this.#place) delete stored.bars;
  }

  /** Returns whether there is a row to return to. */
  #seek(): boolean {
    const { index, offset, key } = this.#restoring!;
    const hasRow = Number.isSafeInteger(index) && Number.isFinite(offset);
    if (hasRow) this.#list.restore({ index: index!, offset: offset!, key });
    this.#arrival = undefined;
    return hasRow;
  }

  get #place(): string {
    const { index, offset } = this.#list.bookmark ?? {};
    return `${index} ${Math.round(offset!)}`;
  }

  /** Notes the position, to be written by `#flush`. */
  #note(isLeaving: boolean): void {
    const name = this.#name;
    if (!name) return;
    const view = windowOf(this.#host);
    const { rows, awaitsTarget, scroll } = this.#list.layout;
    if (!rows.length || awaitsTarget || this.#isHidden) return;
    const { index, offset, key } = this.#list.bookmark ?? {};
    const old = this.#latest?.stored;
    const entry = currentEntry(view);
    if (name !== this.#latest?.name || entry !== this.#latest.entry) {
      // A list that a router is about to replace must not pass its position on to the new route's.
      if (!isLeaving && old && old.index === index && old.offset === offset) return;
      this.#flush();
    }
    // The browser's own restoring would put back an offset that now stands for other rows.
    const manual = holdRestoration(view, this, scroll!.isPage && index !== undefined) || undefined;
    this.#latest = {
      name,
      entry,
      stored: {
        version: 2,
        index,
        offset,
        key: /string|number/.test(typeof key) ? key : undefined,
        manual,
        bars: barFractions(scroll!),
        query: this.#queryNow(),
      },
    };
  }

  #flush(): void {
    const state = JSON.stringify(this.#latest);
    if (!this.#latest || state === this.#written) return;
    this.#written = state;
    const { name, entry, stored } = this.#latest;
    saveRecord(windowOf(this.#host), name, entry, stored);
  }

  get #isHidden(): boolean {
    return this.#list.layout.position.state === 'hidden';
  }

  get #name(): string | undefined {
    const { restoreKey, ownerDocument } = this.#host;
    const { pathname, search } = ownerDocument.location ?? {};
    return restoreKey ? `scrollwork:${restoreKey}:${pathname}${search}` : undefined;
  }
}
