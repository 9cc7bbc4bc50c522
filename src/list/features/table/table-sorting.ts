import type { PropertyValues, ReactiveElement } from 'lit';
import { emit } from '../../../core/element/events.js';
import type { ListFeature } from '../../dom/list-handle.js';
import { sortAfterPress, sortParams, type ParamNames } from '../../query/controls.js';
import type { Asker, QueryPort } from '../../query/port.js';
import { QueryRun } from '../../query/query-run.js';

type Host = ReactiveElement & ParamNames & { sortBy?: string };

const SETTINGS = ['sortBy', 'sortParam', 'orderParam'];

/** Sorts a table through the `<list-query>` around it, or with none by a query of its own. */
export class TableSorting implements ListFeature {
  busy = false;

  #host: Host;
  #port: QueryPort;
  #own?: QueryRun;
  #outer?: Asker;

  constructor(host: Host, port: QueryPort) {
    this.#host = host;
    this.#port = port;
  }

  get sort(): string {
    return this.#port.asker?.sort ?? this.#host.sortBy ?? '';
  }

  /** Whether a sort would reach all of the rows. */
  get isPossible(): boolean {
    const { kind, takes, asker } = this.#port;
    if (kind !== 'ranges') return this.#port.hasItems;
    return takes === 'params' && Boolean((asker?.element ?? this.#host).sortParam);
  }

  press(column: string): void {
    const sort = sortAfterPress(column, this.sort);
    this.#host.sortBy = sort;
    if (this.#outer) this.#outer.element.sortBy = sort;
    emit(this.#host, 'sort-change', { sort });
  }

  willUpdate(changed: PropertyValues): void {
    const host = this.#host;
    const { asker } = this.#port;
    const outer = asker === this.#own ? undefined : asker;
    const isNewOuter = outer !== this.#outer && outer?.element.sortBy === undefined;
    this.#outer = outer;
    if (outer && host.sortBy !== undefined && (changed.has('sortBy') || isNewOuter))
      outer.element.sortBy = host.sortBy;

    if (outer || !this.#port.hasItems || (!host.sortBy && !this.#own)) {
      this.#own?.end();
      this.#own = undefined;
      this.busy = false;
    } else if (!this.#own || SETTINGS.some((name) => changed.has(name))) {
      const isNew = !this.#own;
      this.#own ??= new QueryRun(host, this.#port, (_, isBusy) => (this.busy = isBusy));
      // A change of order starts at the top, which a run can only tell from an earlier one.
      if (isNew && host.hasUpdated && changed.has('sortBy')) this.#ask('');
      this.#ask(host.sortBy ?? '');
    }
  }

  #ask(sort: string): void {
    const host = this.#host;
    const query = { search: '', filters: {}, sort };
    const meansServer = Boolean(host.sortParam);
    this.#own!.ask({ query, ...sortParams(host, sort), meansServer, canSearch: false }, false);
  }
}
