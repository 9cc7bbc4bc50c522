import type { PropertyValues, ReactiveElement } from 'lit';
import { warn } from '../../../core/element/report.js';
import type { ListFeature, ListHandle } from '../../dom/list-handle.js';
import { readerOf } from '../../sources/field.js';
import { MISSING, type ItemSource } from '../../sources/item-source.js';
import { loadError, reportLoadError, type LoadState } from '../../sources/items-loader.js';
import type { RemoteQuery } from '../../sources/list-query.js';
import type { PageCache } from '../../sources/page-cache.js';
import type { RangeHost } from '../../sources/range-fetcher.js';
import { Server } from '../../sources/server.js';
import type { Status } from '../slots.js';
import type { Supply } from './supply.js';

/** How long the list has to stay among the same pages after a jump. */
const REST_MS = 150;
const SETTINGS = [
  'src',
  'itemsPath',
  'totalPath',
  'offsetParam',
  'limitParam',
  'pageParam',
  'pageSize',
];

interface Host extends ReactiveElement, RangeHost {
  count?: number;
  keyOf?: ((item: never) => unknown) | string;
  pageSize: number;
  sectionOf?: unknown;
}

/** Gives a list the items around the viewport, from a server that has any number of them. */
export class Ranges implements ListFeature, Supply {
  #host: Host;
  #list: ListHandle;
  #server = new Server();
  #cache?: PageCache;
  /** Stands for the settings that the cache is, or is about to be, made from. */
  #version?: object;
  #hasNoCode = false;
  #remote?: RemoteQuery;
  #httpCache: RequestCache = 'default';
  #timer?: number;
  /** The indices that the last pass mounted. */
  #last?: { first: number; last: number };
  #settled: ((worked: boolean) => void)[] = [];

  constructor(host: Host, list: ListHandle) {
    this.#host = host;
    this.#list = list;
  }

  get isActive(): boolean {
    const { loadRange, src, offsetParam, pageParam, nextPath } = this.#host;
    return Boolean(loadRange ?? (src && (offsetParam || (pageParam && !nextPath))));
  }

  get state(): LoadState {
    return this.#cache?.hasFailed || this.#hasNoCode ? 'error' : this.busy ? 'loading' : 'idle';
  }

  get busy(): boolean {
    return this.#cache?.isLoading ?? (Boolean(this.#version) && !this.#hasNoCode);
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
    const { search = '', filters = {} } = this.#remote?.query ?? {};
    return {
      remote: {
        version: this.#version,
        address: this.#host.src,
        filter: search + (Object.keys(filters).length ? JSON.stringify(filters) : ''),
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
    else void this.#start();
    this.#host.requestUpdate();
    return new Promise((resolve) => this.#settled.push(resolve));
  }

  retry(): void {
    this.#cache?.retry();
    this.#host.requestUpdate();
  }

  ask(remote?: RemoteQuery): void {
    this.#remote = remote;
    void this.#start();
  }

  connect(signal: AbortSignal): void {
    this.#cache?.request();
    signal.addEventListener('abort', () => {
      this.#timer = void clearTimeout(this.#timer);
      this.#cache?.abort();
    });
  }

  willUpdate(changed: PropertyValues): void {
    const { isActive } = this;
    const isOther =
      isActive !== Boolean(this.#version) || SETTINGS.some((name) => changed.has(name));
    if (isOther && (isActive || this.#version)) void this.#start();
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

  async #start(): Promise<void> {
    const host = this.#host;
    const list = this.#list;
    this.#cache?.abort();
    clearTimeout(this.#timer);
    this.#cache = this.#last = this.#timer = undefined;
    this.#hasNoCode = false;
    const version = (this.#version = this.isActive ? {} : undefined);
    list.revise();
    if (!version) return;
    const source = host.loadRange ? 'loadRange' : 'src';
    const code = await import('../../sources/range-fetcher.js').catch((error) => {
      this.#hasNoCode = true;
      reportLoadError(host, loadError('the code for ranges', error), source);
    });
    if (code && version === this.#version) {
      const owner: ConstructorParameters<typeof PageCache>[0] = {
        fetch: code.rangeFetcher(host, this.#server, this.#remote, () => this.#httpCache),
        countsPages: !host.loadRange && !host.offsetParam,
        changed: () => list.revise({ onlyRefresh: true }),
        failed: (error, { start, end }) =>
          reportLoadError(host, loadError(`rows ${start} to ${end - 1}`, error), source),
        lacking: ({ start, end }) =>
          warn(
            host,
            `the server counts rows ${start} to ${end - 1}, but did not send them. They are empty.`,
          ),
      };
      this.#cache = new code.PageCache(owner, host.pageSize || 1, this.#count);
      // Without a total there is no row to lay out, even in a list that is hidden.
      if (!this.#cache.total && this.#cache.want([])) this.#request();
    }
    list.revise();
  }
}
