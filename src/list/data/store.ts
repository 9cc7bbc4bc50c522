// Why a row shows where it does. With each update of a list, data flows one way through these steps:
//
//   1. supply   fetch/     The items: given, inline, a file, pages or ranges. readers/ parses them.
//   2. fields   fields/    How their values are read, formatted and grouped.
//   3. query    query/     Which of them show, and in what order.
//   4. sections and rows   `createSource` hands the result to the list.
//
// A step reads only the steps before it, except that the supply is told what to ask a server for.
import type { PropertyValues, ReactiveElement } from 'lit';
import { onReloadRequest } from '../../core/element/reload.js';
import { FieldCache } from './fields/field-cache.js';
import { loadError, reportLoadError } from './fetch/items-loader.js';
import { Loading, type LoadingListHost } from './fetch/loading.js';
import { usesRanges, type LoadState, type RangeSettings, type Supply } from './fetch/supply.js';
import { filterKeyOf } from './fetch/remote-query.js';
import { groupReadersOf, type GroupingSettings, type GroupReader } from './fields/group-by.js';
import { awaitFormats } from './fields/late-formats.js';
import type { ListFeature, ListHandle } from '../dom/list-handle.js';
import type { ItemSource } from '../model/item-source.js';
import type { FieldUse } from './fields/field-names.js';
import type { QueryInput, QueryStep, RowContent } from './steps.js';

type Host = ReactiveElement &
  LoadingListHost &
  RangeSettings &
  GroupingSettings & { keyOf?: unknown; gather: boolean };

const NO_ITEMS: unknown[] = [];

export class ListStore implements ListFeature, QueryInput {
  readonly host: Host;
  readonly fields: FieldCache;
  readonly loading: Loading;
  /** Set by the feature for ranges, once a list has needed it. */
  ranges?: Supply & { createSource(): ItemSource };
  content!: RowContent;
  query?: QueryStep;
  /** The rows that the query has chosen, if it has. */
  rows?: readonly unknown[];
  awaitsFormats = false;

  #list: ListHandle;
  #wasBusy = false;
  readonly flush: () => void;
  readonly waitFor: QueryInput['waitFor'];

  constructor(host: Host, list: ListHandle, flush: () => void, waitFor: QueryInput['waitFor']) {
    this.host = host;
    this.#list = list;
    this.flush = flush;
    this.waitFor = waitFor;
    this.loading = new Loading(
      host,
      list,
      () => this.query?.remote,
      () => !this.#goesByPosition,
    );
    this.fields = new FieldCache(host, () => this.items);
  }

  get supply(): Supply {
    return (usesRanges(this.host) && this.ranges) || this.loading;
  }

  /** Ranges whose code could not be fetched have failed too. */
  get state(): LoadState {
    return this.kind === 'ranges' && !this.ranges ? 'error' : this.supply.state;
  }

  get kind(): QueryInput['kind'] {
    return usesRanges(this.host) ? 'ranges' : this.loading.isPaged ? 'paged' : 'whole';
  }

  get takes(): QueryInput['takes'] {
    return this.host.loadRange ? 'query' : this.host.src ? 'params' : undefined;
  }

  get items(): readonly unknown[] {
    const { loaded } = this.supply;
    return this.awaitsFormats || !loaded.length ? NO_ITEMS : loaded;
  }

  get busy(): boolean {
    return this.awaitsFormats || Boolean(this.query?.isBusy);
  }

  /** Every field that the list's settings, templates and query name. */
  get fieldUses(): FieldUse[] {
    return [
      { user: 'key-of', field: this.host.keyOf },
      ...this.groupReaders().map(({ field }) => ({ user: 'group-by', field })),
      ...this.content.fieldUses,
      ...(this.query?.fieldUses ?? []),
    ].filter((use): use is FieldUse => typeof use.field === 'string');
  }

  /** Whether the page may read an item that is an array by the places of its values. */
  get #goesByPosition(): boolean {
    const isScripted = (element: Element): boolean =>
      ['renderItem', 'renderCell', 'controlled'].some((name) => Reflect.get(element, name));
    return (
      [this.host, ...this.host.children].some(isScripted) ||
      this.fieldUses.some(({ field }) => /^(\$item\.)?\d\d?$|^\$item$/.test(field))
    );
  }

  groupReaders(): GroupReader[] {
    return groupReadersOf(this.host, this.fields);
  }

  connect(signal: AbortSignal): void {
    onReloadRequest(this.host, () => (this.takes ? this.supply.reload() : undefined), signal);
  }

  /** The supply has had its turn by now. */
  willUpdate(changed: PropertyValues): void {
    const { query } = this;
    this.#fetchFormats();
    if (changed.has('items')) this.fields.forget();
    query?.update(changed);
    const rows = query?.rows;
    if (rows !== this.rows || this.busy !== this.#wasBusy) this.#list.revise();
    this.rows = rows;
    this.#wasBusy = this.busy;
    this.loading.wantsAll = Boolean(rows);
  }

  /** `fromItems` makes the source of a list that has these items, or that has none. */
  createSource(fromItems: (items?: readonly unknown[]) => ItemSource): ItemSource {
    this.fields.forget();
    if (this.awaitsFormats) return { ...fromItems([]), growth: 'arriving' };
    if (this.kind === 'ranges') return this.ranges?.createSource() ?? fromItems([]);
    const { awaitsItems, growth } = this.loading;
    return {
      ...fromItems(this.rows ?? this.host.items ?? (awaitsItems ? [] : undefined)),
      growth: this.busy || (growth && this.rows) ? 'arriving' : growth,
      filter: filterKeyOf(this.query?.value),
    };
  }

  /** The rows wait for the formats' code, rather than show raw values first. */
  #fetchFormats(): void {
    const { host } = this;
    const isNeeded = host.groupFormat || this.content.hasFormats;
    const fetching = isNeeded && !this.awaitsFormats && awaitFormats();
    if (!fetching) return;
    this.awaitsFormats = true;
    void fetching
      .catch((error) => reportLoadError(host, loadError('the formats', error), 'data-format'))
      .then(() => {
        this.awaitsFormats = false;
        host.requestUpdate();
      });
  }
}
