import type { PropertyValues, ReactiveElement } from 'lit';
import { emit } from '../../../core/element/events.js';
import { keysOfSort, sortAfterPress } from '../../data/query/sort-order.js';
import type { StoreQuery } from '../../data/query/store-query.js';
import type { QueryInput } from '../../data/steps.js';
import type { ListFeature } from '../../dom/list-handle.js';

type Host = ReactiveElement & { sortBy?: string };

/** Writes a table's `sort-by`, and presses on its head, to the query that a `<list-query>` writes to as well. */
export class TableSorting implements ListFeature {
  #host: Host;
  #store: QueryInput;
  #query: StoreQuery;

  constructor(host: Host, store: QueryInput, query: StoreQuery) {
    this.#host = host;
    this.#store = store;
    this.#query = query;
  }

  get keys(): string[] {
    return keysOfSort(this.#query.value.sort, this.#store.items);
  }

  /** Whether a sort would reach all of the rows. */
  get isPossible(): boolean {
    const { kind, takes } = this.#store;
    if (kind !== 'ranges') return this.#query.hasItems;
    return takes === 'params' && Boolean(this.#query.sortParamNames.sortParam);
  }

  press(column: string, adds: boolean): void {
    const sort = (this.#host.sortBy = sortAfterPress(column, this.keys, adds));
    this.#query.setSort(sort, true);
    this.#store.flush();
    emit(this.#host, 'sort-change', { sort });
  }

  willUpdate(changed: PropertyValues): void {
    const { sortBy, hasUpdated } = this.#host;
    // With no order of its own, a table leaves the order to a query around it.
    if (changed.has('sortBy') && (sortBy !== undefined || !this.#query.controls))
      this.#query.setSort(sortBy ?? '', hasUpdated);
  }
}
