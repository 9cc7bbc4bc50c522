import type { PropertyValues } from 'lit';
import { windowOf } from '../../core/page/dom.js';
import { listen } from '../../core/element/events.js';
import type { Bookmark, ListFeature, ListHandle } from '../dom/list-handle.js';
import type { ListPosition } from '../engine/targets.js';

/** What `sessionStorage` holds. Released versions must stay readable: see docs/sticky-infinite-list.md. */
interface Stored extends ListPosition {
  version: 1;
  /** The row's key, if it is a string or a number, to find the row again in changed data. */
  key?: string | number;
  /** In ms since 1970. */
  savedAt: number;
}

/** Remembers a list's position for its page's address, and gives it back on history navigation. */
export class SavedPosition implements ListFeature {
  #host: HTMLElement & { restoreKey?: string };
  #list: ListHandle;
  #latest?: { name: string; saved?: Omit<Stored, 'version' | 'savedAt'> };
  #written = '';
  /** The page's own `scrollRestoration`, while the list has taken it over. */
  #pageRestoration?: ScrollRestoration;

  constructor(host: HTMLElement & { restoreKey?: string }, list: ListHandle) {
    this.#host = host;
    this.#list = list;
  }

  connect(signal: AbortSignal): void {
    const view = windowOf(this.#host);
    listen(view, 'pagehide', () => this.#flush(), signal);
    // The address may change under a list that stays in the page.
    listen(
      view,
      'popstate',
      () => {
        if (this.#name === this.#latest?.name) return;
        this.#flush();
        this.#restore();
      },
      signal,
    );
    signal.addEventListener('abort', () => {
      this.#flush();
      this.#takeOverPage(false);
    });
  }

  updated(changed: PropertyValues): void {
    if (changed.has('restoreKey') && !this.#list.layout.awaitsTarget) this.#restore();
  }

  afterLayout(): void {
    if (!this.#host.restoreKey) return;
    const { rows, awaitsTarget, scroll, position } = this.#list.layout;
    if (!rows.length || awaitsTarget) return;
    this.#note(this.#list.bookmark, scroll!.isPage);
    if (position.reading.atRest) this.#flush();
  }

  #restore(): void {
    const saved = this.#name && this.#load();
    if (saved) this.#list.restore(saved);
  }

  /** A link followed afresh starts at the top; only going back, forward or reloading restores. */
  #load(): Bookmark | undefined {
    const view = windowOf(this.#host);
    try {
      const stored: Stored = JSON.parse(view.sessionStorage.getItem(this.#name!)!);
      const [navigation] = view.performance.getEntriesByType(
        'navigation',
      ) as PerformanceNavigationTiming[];
      const returning =
        navigation?.type !== 'navigate' || stored.savedAt >= view.performance.timeOrigin;
      const usable =
        stored.version === 1 &&
        Number.isSafeInteger(stored.index) &&
        Number.isFinite(stored.offset);
      return returning && usable ? (stored as Bookmark) : undefined;
    } catch {
      // Nothing is stored, or storage is blocked or holds something else.
      return undefined;
    }
  }

  /** Notes the position, to be written by `#flush`. Undefined means there is nothing to restore. */
  #note(saved: Bookmark | undefined, scrollsPage: boolean): void {
    const name = this.#name;
    if (!name) return;
    if (name !== this.#latest?.name) this.#flush();
    const key = /string|number/.test(typeof saved?.key)
      ? (saved!.key as string | number)
      : undefined;
    this.#latest = { name, saved: saved && { ...saved, key } };
    this.#takeOverPage(scrollsPage && Boolean(saved));
  }

  #flush(): void {
    const state = JSON.stringify(this.#latest);
    if (!this.#latest || state === this.#written) return;
    this.#written = state;
    const { name, saved } = this.#latest;
    try {
      const { sessionStorage } = windowOf(this.#host);
      const stored: Stored | undefined = saved && { version: 1, ...saved, savedAt: Date.now() };
      if (stored) sessionStorage.setItem(name, JSON.stringify(stored));
      else sessionStorage.removeItem(name);
    } catch {
      // Storage is blocked or full. The list works on; it just opens at its start.
    }
  }

  /** The browser's own restoring would put back an offset that now stands for other rows. */
  #takeOverPage(takeOver: boolean): void {
    if (takeOver === Boolean(this.#pageRestoration)) return;
    const { history } = windowOf(this.#host);
    const original = this.#pageRestoration ?? history.scrollRestoration;
    history.scrollRestoration = takeOver ? 'manual' : original;
    this.#pageRestoration = takeOver ? original : undefined;
  }

  get #name(): string | undefined {
    const { restoreKey, ownerDocument } = this.#host;
    const { pathname, search } = ownerDocument.location ?? {};
    return restoreKey ? `scrollwork:${restoreKey}:${pathname}${search}` : undefined;
  }
}
