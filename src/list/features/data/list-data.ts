import type { PropertyValues } from 'lit';
import { onReloadRequest } from '../../../core/element/reload.js';
import type { ListFeature, ListHandle } from '../../dom/list-handle.js';
import type { Reading } from '../../engine/ports.js';
import { endAnchor } from '../../model/anchor.js';
import type { Asker, QueryPort } from '../../query/port.js';
import type { GroupReader } from '../../sources/group-by.js';
import type { ItemSource } from '../../sources/item-source.js';
import { loadError, reportLoadError } from '../../sources/items-loader.js';
import type { RemoteQuery } from '../../sources/list-query.js';
import { Columns } from '../../sources/values/columns.js';
import { checkField, type FieldUse } from '../../sources/values/field-names.js';
import { awaitFormats } from '../../sources/values/late-formats.js';
import { groupReadersOf, type GroupingHost } from '../headers/find-sections.js';
import { topAnchor } from '../refreshing.js';
import { Templates } from '../templates/templates.js';
import { Loading } from './loading.js';
import { Ranges } from './ranges.js';
import type { Supply } from './supply.js';

type Host = ConstructorParameters<typeof Loading>[0] &
  ConstructorParameters<typeof Ranges>[0] &
  ConstructorParameters<typeof Templates>[0] &
  GroupingHost & { follow: boolean };

const READ_BY_QUERY = ['items', 'groupBy', 'groupFormat'];

/** Where a list's rows come from: its supply of items, as a query around it narrows and orders them. */
export class ListData implements ListFeature, QueryPort {
  readonly columns: Columns;
  readonly templates: Templates;
  readonly loading: Loading;
  readonly ranges: Ranges;
  version = {};

  #host: Host;
  #list: ListHandle;
  #asker?: Asker;
  #rows?: readonly unknown[];
  #isPartial = false;
  #showsFirst = false;
  #awaitsFormats = false;
  #template?: unknown;
  /** What the names of fields were last checked for. */
  #checked?: object;

  constructor(host: Host, list: ListHandle) {
    this.#host = host;
    this.#list = list;
    this.ranges = new Ranges(host, list);
    this.loading = new Loading(host, list, () => this.ranges.isActive);
    this.columns = new Columns(host, () => this.items);
    this.templates = new Templates(host, list, this.columns);
  }

  get asker(): Asker | undefined {
    return this.#asker;
  }

  set asker(asker: Asker | undefined) {
    this.#asker = asker;
    this.#host.requestUpdate();
  }

  get supply(): Supply {
    return this.ranges.isActive ? this.ranges : this.loading;
  }

  get busy(): boolean {
    return this.#isPartial || this.#awaitsFormats;
  }

  get kind(): QueryPort['kind'] {
    return this.ranges.isActive ? 'ranges' : this.loading.isPaged ? 'paged' : 'whole';
  }

  get takes(): QueryPort['takes'] {
    return this.#host.loadRange ? 'query' : this.#host.src ? 'params' : undefined;
  }

  get hasItems(): boolean {
    return Boolean(this.#host.items ?? this.takes);
  }

  get items(): readonly unknown[] {
    return this.#awaitsFormats ? [] : this.supply.loaded;
  }

  get total(): number | undefined {
    return this.supply.total;
  }

  get isComplete(): boolean {
    return this.supply.state === 'idle' && !this.loading.growth && !this.#awaitsFormats;
  }

  get isLoading(): boolean {
    return this.supply.state === 'loading' || this.#awaitsFormats;
  }

  groupReaders(): GroupReader[] {
    return groupReadersOf(this.#host, this.columns);
  }

  textOf(item: unknown, index: number): string {
    return this.templates.textOf(item, index);
  }

  show(rows: readonly unknown[] | undefined, { isPartial = false, fromTop = false } = {}): void {
    const isNews = rows !== this.#rows || isPartial !== this.#isPartial;
    // Items that arrive may be sorted in before the first row. A reader who is there stays there.
    const staysFirst = isNews && rows && this.#isAtFirst;
    this.#rows = rows;
    this.#isPartial = isPartial;
    this.loading.wantsAll = Boolean(rows);
    this.#showsFirst ||= fromTop || Boolean(staysFirst);
    if (isNews || fromTop) this.#list.revise();
  }

  ask(remote: RemoteQuery | undefined): void {
    this.#showsFirst = true;
    this.supply.ask(remote);
  }

  /** `fromItems` makes the source of a list that has these items, or that has none. */
  createSource(fromItems: (items?: readonly unknown[]) => ItemSource): ItemSource {
    this.columns.forget();
    if (this.#awaitsFormats) return { ...fromItems([]), growth: 'arriving' };
    if (this.ranges.isActive) return this.ranges.createSource();
    const { awaitsItems, growth } = this.loading;
    const items = this.#rows ?? this.#host.items ?? (awaitsItems ? [] : undefined);
    return { ...fromItems(items), growth: this.#isPartial ? 'arriving' : growth };
  }

  connect(signal: AbortSignal): void {
    const host = this.#host;
    onReloadRequest(host, () => (this.takes ? this.supply.reload() : undefined), signal);
  }

  willUpdate(changed: PropertyValues): void {
    this.#fetchFormats();
    const { item } = this.templates;
    if (item !== this.#template || READ_BY_QUERY.some((name) => changed.has(name)))
      this.version = {};
    this.#template = item;
    this.#asker?.update();
  }

  updated(changed: PropertyValues): void {
    if (changed.has('keyOf')) this.#checked = undefined;
    if (this.#checked === this.version || this.supply.state !== 'idle') return;
    const { items, templates } = this;
    if (!items.length) return;
    this.#checked = this.version;
    const uses = [
      { user: 'key-of', field: this.#host.keyOf },
      ...this.groupReaders().map(({ field }) => ({ user: 'group-by', field })),
      ...templates.fieldUses,
    ];
    for (const use of uses)
      if (typeof use.field === 'string') checkField(use as FieldUse, items, this.columns);
  }

  pin(): ReturnType<NonNullable<ListFeature['pin']>> {
    // A chat's results start at its end, where it is pinned already.
    if (!this.#showsFirst || this.#host.follow) return undefined;
    return (shape, reading) =>
      this.#startsAtEnd(reading) ? endAnchor(shape.order, reading.size) : topAnchor(shape, reading);
  }

  afterLayout(): void {
    if (this.#list.layout.rows.length) this.#showsFirst = false;
  }

  /** In a scroller around the list, going to the end would take the query's controls out of view. */
  #startsAtEnd({ scroller }: Reading): boolean {
    return this.#host.reverse && scroller === 'own';
  }

  get #isAtFirst(): boolean {
    const { window, reading, total } = this.#list.layout.position;
    if (!window.rows.length) return false;
    return this.#startsAtEnd(reading)
      ? window.hasLast && reading.start + reading.size > total - 1
      : window.hasFirst && reading.start + reading.inset < 1;
  }

  /** The rows wait for them, rather than show raw values first. */
  #fetchFormats(): void {
    const host = this.#host;
    const isNeeded = host.groupFormat || this.templates.hasFormats;
    const fetching = isNeeded && !this.#awaitsFormats && awaitFormats();
    if (!fetching) return;
    this.#awaitsFormats = true;
    void fetching
      .catch((error) => reportLoadError(host, loadError('the formats', error), 'data-format'))
      .then(() => {
        this.#awaitsFormats = false;
        this.version = {};
        this.#list.revise();
      });
  }
}
