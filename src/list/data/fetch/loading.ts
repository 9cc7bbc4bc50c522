import type { PropertyValues, ReactiveElement } from 'lit';
import { listen } from '../../../core/element/events.js';
import { elementsOf, flatParent, windowOf } from '../../../core/page/dom.js';
import { ItemsLoader, reportLoadError, type LoadingHost } from './items-loader.js';
import { usesRanges, type LoadState, type Status, type Supply } from './supply.js';
import type { ListFeature, ListHandle } from '../../dom/list-handle.js';
import type { ItemSource } from '../../model/item-source.js';
import type { RemoteQuery } from './remote-query.js';

export type LoadingListHost = ReactiveElement & LoadingHost & { reverse: boolean };

/** An `<infinite-scroll-pagination>`, by its public members. */
type Pager = HTMLElement & { nextSelector?: string; scroller: Element | null; reset(): void };
type LoadMore = CustomEvent<{
  edge: string;
  reload: boolean;
  waitUntil(promise: Promise<unknown>): void;
}>;

const ADDRESS_SETTINGS = [
  'src',
  'itemsPath',
  'nextPath',
  'totalPath',
  'encoding',
  'headerRow',
  'footerRows',
  'sheet',
];

/** One `fetcher` in place of another is no reason to load again, since a framework may make one for each render. */
export const isOtherSource = ({ fetcher }: LoadingHost, changed: PropertyValues): boolean =>
  ADDRESS_SETTINGS.some((name) => changed.has(name)) ||
  (changed.has('fetcher') && !changed.get('fetcher') !== !fetcher);

/** Gives a list its `items` from its `src` and the pages that follow it, or from a JSON script inside it. */
export class Loading implements ListFeature, Supply {
  /** Whether `src` has named a next page. */
  isPaged = false;
  /** Has all pages loaded, wherever the reader is. */
  wantsAll = false;

  #host: LoadingListHost;
  #list: ListHandle;
  #loader: ItemsLoader;
  #wantedQuery: () => RemoteQuery | undefined;
  #usedRanges = false;
  #isRestarting = false;
  #given?: readonly unknown[];
  #remote?: RemoteQuery;
  #page?: Promise<void>;
  /** The pagination element that asks for the pages, and so shows how they fare. */
  #pager?: Pager;

  /** `wantedQuery` gives what the server is to be asked for, if anything. */
  constructor(
    host: LoadingListHost,
    list: ListHandle,
    wantedQuery: () => RemoteQuery | undefined,
    wantsNames: () => boolean,
  ) {
    this.#host = host;
    this.#list = list;
    this.#wantedQuery = wantedQuery;
    this.#loader = new ItemsLoader(host, wantsNames, (items) => {
      if (items) host.items = this.#given = items;
      this.isPaged ||= Boolean(this.#loader.next);
      // After a reload, clear the pager's end state.
      if (items && this.#isRestarting) this.#pager?.reset();
      if (items) this.#isRestarting = false;
      host.requestUpdate();
    });
  }

  get state(): LoadState {
    return this.#loader.state;
  }

  get busy(): boolean {
    return this.state === 'loading';
  }

  get loaded(): readonly unknown[] {
    return this.#host.items ?? [];
  }

  get total(): number | undefined {
    const { next, total, isPartial } = this.#loader;
    return this.state !== 'idle' || isPartial ? undefined : next ? total : this.#host.items?.length;
  }

  get isPartial(): boolean | undefined {
    return this.#loader.isPartial;
  }

  get failure(): unknown {
    return this.#loader.failure;
  }

  /** Whether a list with no items is empty for now, rather than endless. */
  get awaitsItems(): boolean {
    return Boolean(this.#host.src) || this.state !== 'idle';
  }

  get growth(): ItemSource['growth'] {
    const { isStreaming, next } = this.#loader;
    return isStreaming ? 'arriving' : next && this.state !== 'error' ? 'on-demand' : undefined;
  }

  get status(): Status | null | undefined {
    const { state } = this;
    if (this.#loader.hasBrokenOff) return { name: 'error', place: 'end' };
    if (!this.#loader.isOnLaterPage || state === 'idle') return undefined;
    return this.#pager ? null : { name: state, place: 'end' };
  }

  reload(): Promise<boolean> {
    return this.#load('no-cache');
  }

  retry(): void {
    if (this.state !== 'error') return;
    if (this.#loader.isOnLaterPage) this.#loadNextByItself();
    else void this.reload();
  }

  connect(signal: AbortSignal): void {
    const host = this.#host;
    // No observer sees a template's content stream in, nor that a script is complete.
    listen(host.ownerDocument, 'DOMContentLoaded', () => this.#list.readChildren(), signal);
    listen<LoadMore>(windowOf(host), 'load-more', (event) => this.#answer(event), signal, {
      capture: true,
    });
  }

  willUpdate(changed: PropertyValues, childrenChanged: boolean): void {
    const host = this.#host;
    const loader = this.#loader;
    const resumes = this.#usedRanges;
    if ((this.#usedRanges = usesRanges(host))) return loader.abandon();
    const isOtherQuery = this.#remote !== (this.#remote = this.#wantedQuery());
    const isOtherAddress = resumes || isOtherSource(host, changed);
    if (changed.has('items') && host.items && host.items !== this.#given) loader.abandon();
    if (isOtherAddress || isOtherQuery) {
      loader.abandon();
      if (isOtherAddress) this.isPaged = false;
      // The rows of another query are no part of this one's answer.
      if (isOtherQuery && host.src) host.items = this.#given = [];
      void this.#load();
    }
    if (childrenChanged || changed.has('itemsPath')) {
      loader.readInline();
      for (const script of host.querySelectorAll(':scope > script'))
        this.#list.watch(script, { childList: true, characterData: true, subtree: true });
    }
    const { items, growth } = this.#list.content.source;
    if ((this.awaitsItems && !items) || (growth && !this.growth)) this.#list.revise();
  }

  afterLayout(): void {
    if (!this.#loader.next || this.state !== 'idle') return;
    const { position, rows, awaitsTarget } = this.#list.layout;
    const isNear = !rows.length || position.window[this.#host.reverse ? 'hasFirst' : 'hasLast'];
    this.#pager = this.#findPager();
    if (awaitsTarget || this.wantsAll || (isNear && !this.#pager)) this.#loadNextByItself();
  }

  #load(cache?: RequestCache): Promise<boolean> {
    this.#isRestarting = true;
    return this.#loader.load(cache, this.#remote?.params);
  }

  #loadNext(): Promise<void> {
    const isUnderWay = this.busy && this.#loader.isOnLaterPage;
    return isUnderWay ? this.#page! : (this.#page = this.#loader.loadNext(this.#remote?.params));
  }

  #loadNextByItself(): void {
    this.#pager = undefined;
    this.#loadNext().catch((error) => reportLoadError(this.#host, error));
  }

  #findPager(): Pager | undefined {
    let element: Element | null = this.#host;
    while (element && !('preloadOffset' in element)) element = flatParent(element);
    const pager = element as Pager | null;
    const isOurs =
      pager && !pager.nextSelector && pager.scroller === this.#list.layout.scroll?.scroller;
    return isOurs ? pager : undefined;
  }

  #answer(event: LoadMore): void {
    const { edge, reload, waitUntil } = event.detail;
    const pager = this.isPaged ? this.#findPager() : undefined;
    const isFirstLoading = this.busy && !this.#loader.isOnLaterPage;
    if (pager !== elementsOf(event)[0] || reload || isFirstLoading) return;
    if ((edge === 'start') !== this.#host.reverse) return;
    this.#pager = pager;
    const page = this.#loader.next ? this.#loadNext() : Promise.resolve();
    waitUntil(page.then(() => Boolean(this.#loader.next)));
  }
}
