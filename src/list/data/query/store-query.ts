import type { PropertyValues } from 'lit';
import { warn } from '../../../core/element/report.js';
import { filterKeyOf, type Query, type RemoteQuery } from '../fetch/remote-query.js';
import type { FieldUse } from '../fields/field-names.js';
import { asText, itemFieldReader } from '../fields/field.js';
import { isComplete, type QueryInput, type QueryStep } from '../steps.js';
import { Matches, type ItemTest } from './matches.js';
import { fieldOfSort, keysOfSort, sortParams, type SortParamNames } from './sort-order.js';

/** A server is asked once the typing pauses for this long. */
const TYPING_MS = 250;

/** What the controls of a `<list-query>` ask for, apart from the order. */
export interface Controls extends Omit<Query, 'sort'> {
  element: Element & SortParamNames & { searchParam?: string };
  params: RemoteQuery['params'];
  /** What would have to be added for a server to be told all of this. */
  unnamed: string[];
  /** The fields to search, with commas between. Without it, the text that rows show is searched. */
  searchedFields?: string;
  hasSearchBox: boolean;
  /** Makes the test for the filters and ranges, where they are more than equal text. */
  testOf?(query: Query): ItemTest;
}

export interface QueryStatus {
  /** Undefined while there is nothing true to say. */
  count?: number;
  /** Whether no more rows can match. */
  isFinal: boolean;
  isBusy: boolean;
}

const NO_ROWS: unknown[] = [];
const NO_QUERY: Query = { search: '', filters: {}, sort: '' };

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

const isEmpty = (query: Query): boolean => !query.sort && !filterKeyOf(query);

/**
 * A list's one query, which a `<list-query>` and a table's head both write to. It decides whether
 * the server answers it or `Matches` does.
 */
export class StoreQuery implements QueryStep {
  value = NO_QUERY;
  controls?: Controls;
  /** Goes up whenever the rows become those of a query that the user has changed. */
  restarts = 0;
  /** Goes up whenever items may have changed in place. */
  forgotten = 0;

  #store: QueryInput;
  #matches: Matches;
  #searched?: ReturnType<typeof itemFieldReader>[];
  /** What `#matches` was last given. */
  #given?: { items: readonly unknown[]; query?: Query; prepares: boolean };
  #sent?: RemoteQuery;
  #typing?: number;
  #isChangedByUser = false;
  /** False from a change until the store has run again. */
  #isUpToDate = false;
  /** What the searched text and the keys were last read with. */
  #readWith: unknown[] = [];
  #headerReaders?: ((item: unknown, index: number) => unknown)[];

  constructor(store: QueryInput) {
    this.#store = store;
    const textOf = (item: unknown, index: number): string =>
      this.#searched?.map((read) => asText(read(item, index))).join(' ') ??
      store.content.textOf(item, index) + this.#headerTextOf(item, index);
    const groupReaders = () => store.groupReaders();
    const testOf = (query: Query) => this.controls?.testOf?.(query);
    const gathers = () => this.#gathers;
    this.#matches = new Matches(
      { fields: store.fields, textOf, groupReaders, gathers, testOf },
      () => {
        this.#restartIfChanged();
        this.#invalidate();
      },
    );
  }

  /** The names of the parameters for the order. Those on a `<list-query>` win over a table's. */
  get sortParamNames(): SortParamNames {
    const { element } = this.controls ?? {};
    return element?.sortParam ? element : (this.#store.host as SortParamNames);
  }

  /** `isByUser` is false for the order that a list starts with. */
  setSort(sort: string, isByUser: boolean): void {
    this.#write({ ...this.value, sort }, isByUser);
  }

  /** With `isTyped`, a server is not asked until the typing pauses. */
  setControls(controls?: Controls, isTyped = false): void {
    const { search = '', filters = {}, ranges, searchedFields, element } = controls ?? {};
    const old = this.controls;
    this.controls = controls;
    if (searchedFields !== old?.searchedFields) {
      this.#searched = searchedFields?.split(',').map((field) => itemFieldReader(field.trim()));
      this.forget();
    }
    const query = { search, filters, ...(ranges && { ranges }), sort: this.value.sort };
    if (isTyped && !isSame(query, this.value)) {
      clearTimeout(this.#typing);
      const send = (): void => {
        this.#typing = undefined;
        this.#invalidate();
      };
      this.#typing = isSame(this.#forServer(query), this.#sent)
        ? undefined
        : setTimeout(send, TYPING_MS);
    }
    this.#write(query, element === old?.element);
    this.#store.host.requestUpdate();
  }

  forget(items?: Set<unknown>): void {
    this.forgotten++;
    this.#matches.forget(items);
    this.#given = this.#headerReaders = undefined;
  }

  get remote(): RemoteQuery | undefined {
    const wanted = this.#typing ? this.#sent : this.#forServer(this.value);
    if (!isSame(wanted, this.#sent)) {
      this.#sent = wanted;
      this.#restartIfChanged();
    }
    return this.#sent;
  }

  get isBusy(): boolean {
    return this.#matches.isWorking || Boolean(this.#typing);
  }

  get rows(): readonly unknown[] | undefined {
    const { rows, isWorking } = this.#matches;
    // Items that are new to the page must not show before they are in order.
    return rows ?? (isWorking && !this.#isChangedByUser ? NO_ROWS : undefined);
  }

  get fieldUses(): FieldUse[] {
    const { sort, filters, ranges } = this.value;
    const uses = (user: string, names: string[]): FieldUse[] =>
      this.#isLocal ? names.map((field) => ({ user, field: field.trim() })) : [];
    return [
      ...uses('sorting', keysOfSort(sort, this.#store.items).map(fieldOfSort)),
      ...uses('data-filter', Object.keys({ ...filters, ...ranges })),
      ...uses('fields', this.controls?.searchedFields?.split(',') ?? []),
    ];
  }

  get status(): QueryStatus {
    const { supply, items, kind, awaitsFormats } = this.#store;
    const { total } = supply;
    const isLoading = supply.state === 'loading' || awaitsFormats;
    const matches = this.#matches.rows?.length;
    const isWaiting = this.isBusy || !this.#isUpToDate;
    const isFinal = matches === undefined ? total !== undefined : isComplete(this.#store);
    const count = matches ?? total ?? items.length;
    const isPartOfFile = isLoading && kind === 'whole';
    const isKnown = !isWaiting && !this.#isRefused && (isFinal || (count > 0 && !isPartOfFile));
    return {
      count: isKnown ? count : undefined,
      isFinal,
      isBusy: isWaiting || (isLoading && !isFinal),
    };
  }

  /** The folded text that a search reads for the item at this index, once the query is not busy. */
  textAt(index: number): string {
    return this.#matches.textAt(index);
  }

  /** False for a list of bare indices, which only its author can search or sort. */
  get hasItems(): boolean {
    return Boolean(this.#store.host.items ?? this.#store.takes);
  }

  update(changed: PropertyValues): void {
    const { content, fields } = this.#store;
    const readWith = [content.item, content.headers[0], fields.lang];
    if (readWith.some((each, at) => each !== this.#readWith[at])) this.forget();
    this.#readWith = readWith;
    if (['groupBy', 'groupFormat', 'gather'].some((name) => changed.has(name))) {
      this.#matches.forgetGroups();
      this.#given = this.#headerReaders = undefined;
    }
    this.#answer();
    this.#isUpToDate = true;
  }

  #answer(): void {
    const { items, kind, host } = this.#store;
    const { controls } = this;
    const query = this.#isLocal ? this.value : this.#gathers ? NO_QUERY : undefined;
    const prepares = Boolean(
      !query &&
      controls?.hasSearchBox &&
      kind === 'whole' &&
      isComplete(this.#store) &&
      !this.#namesParams,
    );
    const old = this.#given;
    this.#given = { items, query, prepares };
    if (this.#isRefused)
      warn(
        controls?.element ?? host,
        `the list's rows are on a server, which cannot be asked without ${this.#unnamed(this.value).join(' and ')}. The query is not applied.`,
      );
    if (kind === 'ranges' && host.gather)
      warn(
        host,
        'gather needs all of the rows. Have the server sort them by the field of group-by.',
      );
    if (!query && !this.#typing) this.#restartIfChanged();
    if (old?.items === items && old.query === query && old.prepares === prepares) return;
    // If rows show `$index`, an item's text changes whenever the item moves.
    if (old?.items !== items && this.fieldUses.some(({ field }) => field === '$index'))
      this.#matches.forget();
    if (query) this.#matches.find(items, query);
    else this.#matches.rest(prepares ? items : undefined);
  }

  /** What the headers above an item show of it. A key that a function gives may be a number that shows nowhere. */
  #headerTextOf(item: unknown, index: number): string {
    const { host, content } = this.#store;
    this.#headerReaders ??= (host.textOf ? [] : this.#store.groupReaders()).map(
      ({ field, keyOf }, level) => {
        const header = content.headers[level];
        return (each, at) => {
          const text = header ? header.textOf(each, at) : keyOf(each, at);
          return field || typeof text === 'string' ? text : '';
        };
      },
    );
    return this.#headerReaders.map((read) => `\n${asText(read(item, index))}`).join('');
  }

  get #gathers(): boolean {
    const { host, kind } = this.#store;
    return Boolean(host.gather) && kind !== 'ranges' && this.hasItems;
  }

  #write(query: Query, isByUser: boolean): void {
    if (isSame(query, this.value)) return;
    this.value = query;
    this.#isChangedByUser ||= isByUser && this.#store.host.hasUpdated;
    this.#invalidate();
  }

  #invalidate(): void {
    this.#isUpToDate = false;
    this.#store.host.requestUpdate();
  }

  #restartIfChanged(): void {
    if (this.#isChangedByUser) this.restarts++;
    this.#isChangedByUser = false;
  }

  /** Whether the author has named a parameter, and so means the server even for a whole file. */
  get #namesParams(): boolean {
    return Boolean(this.controls?.element.searchParam || this.sortParamNames.sortParam);
  }

  #unnamed({ sort }: Query): string[] {
    const lacksSortParam = sort && !this.sortParamNames.sortParam;
    return [...(this.controls?.unnamed ?? []), ...(lacksSortParam ? ['sort-param'] : [])];
  }

  /** The query as the server gets it, if the server is to answer it. */
  #forServer(query: Query): RemoteQuery | undefined {
    const { kind, takes } = this.#store;
    const canSend = takes === 'query' || (takes === 'params' && !this.#unnamed(query).length);
    if (isEmpty(query) || !canSend || (kind === 'whole' && !this.#namesParams)) return undefined;
    const params = [
      ...(this.controls?.params ?? []),
      ...sortParams(this.sortParamNames, query.sort),
    ];
    return { query, params };
  }

  get #isLeftToList(): boolean {
    return !isEmpty(this.value) && !this.#forServer(this.value);
  }

  get #isLocal(): boolean {
    return this.#isLeftToList && this.#store.kind !== 'ranges' && this.hasItems;
  }

  /** A list of ranges never has all of its items, so it cannot answer by itself. */
  get #isRefused(): boolean {
    return this.#isLeftToList && this.#store.kind === 'ranges';
  }
}
