import type { PropertyValues, ReactiveElement } from 'lit';
import { warn } from '../../../core/element/report.js';
import { readerOf } from '../fields/field.js';
import { MISSING, type ItemSource } from '../../model/item-source.js';
import { rangeFetcher, type RangeHost } from './range-fetcher.js';
import { loadError, reportLoadError } from './items-loader.js';
import { RetryingFetcher } from './retrying-fetcher.js';
import { PageCache } from './page-cache.js';
import { usesRanges, type LoadState, type Status, type Supply } from './supply.js';
import type { ListFeature, ListHandle } from '../../dom/list-handle.js';
import { isOtherSource } from './loading.js';
import { filterKeyOf, type RemoteQuery } from './remote-query.js';

/** How long the list has to stay among the same pages after a jump. */
const REST_MS = 150;
const SETTINGS = ['offsetParam', 'limitParam', 'pageParam', 'pageSize', 'firstPage'];

export interface RangesHost extends ReactiveElement, RangeHost {
  count?: number;
  keyOf?: ((item: never) => unknown) | string;
  sectionOf?: unknown;
}

/** Gives a list the items around the viewport, from a server that has any number of them. */
export class Ranges implements ListFeature, Supply {
  failure?: unknown;

  #host: RangesHost;
  #list: ListHandle;
  #fetcher: RetryingFetcher;
  #cache?: PageCache;
  #wantedQuery: () => RemoteQuery | undefined;
  #remote?: RemoteQuery;
  #httpCache: RequestCache = 'default';
  #timer?: number;
  /** The indices that the last pass mounted. */
  #last?: { first: number; last: number };
  #settled: ((worked: boolean) => void)[] = [];

  constructor(host: RangesHost, list: ListHandle, wantedQuery: () => RemoteQuery | undefined) {
    this.#wantedQuery = wantedQuery;
    this.#host = host;
    this.#list = list;
    this.#fetcher = new RetryingFetcher(host);
  }

  get state(): LoadState {
    return this.#cache?.hasFailed ? 'error' : this.busy ? 'loading' : 'idle';
  }

  get busy(): boolean {
    return this.#cache?.isLoading ?? false;
  }

  get loaded(): unknown[] {
    return this.#cache?.items ?? [];
  }

  get total(): number | undefined {
    return this.#cache?.isTotalKnown ? this.#cache.total : undefined;
  }

  get status(): Status | undefined {
    return this.#cache?.hasFailed ? { name: 'error', place: 'view' } : undefined;
  }

  /** `count` is that of all items, and says nothing of a query's. */
  get #count(): number | undefined {
    return this.#remote || this.#host.count === Infinity ? undefined : this.#host.count;
  }

  createSource(): ItemSource {
    const cache = this.#cache;
    const keyOf = readerOf(this.#host, 'keyOf', this.#host.keyOf);
    const itemAt = (index: number): unknown => (cache ? cache.itemAt(index) : MISSING);
    return {
      remote: {
        version: cache,
        address: this.#host.src,
        filter: filterKeyOf(this.#remote?.query),
        keyOf,
        pageAt: async (index, signal) => cache?.pageAt(index, signal),
      },
      range: { start: 0, end: cache?.total ?? this.#count ?? 0 },
      itemAt,
      // A page that is fetched again has new objects for the same rows.
      keyAt(index) {
        const item = itemAt(index);
        return !keyOf ? index : item === MISSING ? item : (keyOf(item) ?? index);
      },
    };
  }

  reload(): Promise<boolean> {
    this.#httpCache = 'no-cache';
    if (this.#cache) this.#cache.outdate();
    else this.#start();
    this.#host.requestUpdate();
    return new Promise((resolve) => this.#settled.push(resolve));
  }

  retry(): void {
    this.#cache?.retry();
    this.#host.requestUpdate();
  }

  connect(signal: AbortSignal): void {
    this.#cache?.request();
    signal.addEventListener('abort', () => {
      this.#timer = void clearTimeout(this.#timer);
      this.#cache?.abort();
    });
  }

  willUpdate(changed: PropertyValues): void {
    const isActive = usesRanges(this.#host);
    const isOtherQuery = this.#remote !== (this.#remote = this.#wantedQuery());
    const isOther =
      isOtherQuery ||
      isOtherSource(this.#host, changed) ||
      SETTINGS.some((name) => changed.has(name));
    if (isActive !== Boolean(this.#cache) || (isActive && isOther)) this.#start();
    else if (this.#cache && (changed.has('count') || changed.has('loadRange'))) {
      const total = this.#count;
      if (total !== undefined) Object.assign(this.#cache, { total, isTotalKnown: true });
      this.#cache.outdate();
    }
  }

  updated(): void {
    if (!this.busy) for (const resolve of this.#settled.splice(0)) resolve(this.state === 'idle');
  }

  afterLayout(): void {
    const cache = this.#cache;
    if (!cache) return;
    const { rows, position } = this.#list.layout;
    const ends = [rows[0]?.index ?? 0, rows.at(-1)?.index ?? 0];
    const first = Math.min(...ends);
    const last = Math.max(...ends);
    const ahead = Math.ceil(this.#host.pageSize / 4);
    // A group's start is only known from items that are here; a section's needs fetching.
    const mounted = this.#list.mounted.filter(
      ({ place, item }) => Number.isInteger(place) || item !== MISSING || this.#host.sectionOf,
    );
    const isJump = this.#last && (first > this.#last.last + 1 || last < this.#last.first - 1);
    this.#last = rows.length ? { first, last } : undefined;

    if (cache.want([...mounted.map(({ index }) => index), first - ahead, last + ahead])) {
      const waits = position.state !== 'seeking' && (isJump || this.#timer !== undefined);
      this.#host.requestUpdate();
      if (isJump || !waits) clearTimeout(this.#timer);
      if (waits && isJump) this.#timer = setTimeout(() => this.#request(), REST_MS);
      else if (!waits) this.#request();
    } else if (this.#timer === undefined) cache.request();
  }

  #request(): void {
    this.#timer = undefined;
    this.#cache?.request();
  }

  #start(): void {
    const host = this.#host;
    const list = this.#list;
    this.#cache?.abort();
    clearTimeout(this.#timer);
    this.#cache = this.#last = this.#timer = undefined;
    list.revise();
    if (!usesRanges(host)) return;
    const source = host.loadRange ? 'loadRange' : 'src';
    const owner: ConstructorParameters<typeof PageCache>[0] = {
      fetch: rangeFetcher(host, this.#fetcher, this.#remote, () => this.#httpCache),
      countsPages: !host.loadRange && !host.offsetParam,
      changed: () => list.revise({ onlyRefresh: true }),
      failed: (error, { start, end }) =>
        reportLoadError(
          host,
          loadError(`rows ${start} to ${end - 1}`, (this.failure = error)),
          source,
        ),
      lacking: ({ start, end }) =>
        warn(host, `the server counts rows ${start} to ${end - 1}, but did not send them.`),
    };
    this.#cache = new PageCache(owner, host.pageSize || 1, this.#count);
    // Without a total there is no row to lay out, even in a list that is hidden.
    if (!this.#cache.total && this.#cache.want([])) this.#request();
  }
}
