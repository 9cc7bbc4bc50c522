// What a `<list-query>` and the list within it know of each other. They may be of different copies of the script.
import type { GroupReader } from '../sources/group-by.js';
import type { RemoteQuery } from '../sources/list-query.js';
import type { Columns } from '../sources/values/columns.js';

export const QUERY_PORT = Symbol.for('scrollwork.query-port');

/** The query that a list is under. */
export interface Asker {
  readonly element: Element & { sortBy?: string; sortParam?: string };
  readonly sort: string;
  /** For each update of the list, before it takes its rows. */
  update(): void;
  /** Gives the list its own items back. */
  end(): void;
}

export interface QueryPort {
  /** `whole` is here or on its way; `paged` comes page after page; `ranges` are never all here. */
  readonly kind: 'whole' | 'paged' | 'ranges';
  /** Whether a query can reach the list's `loadRange`, or its server by parameters. */
  readonly takes: 'query' | 'params' | undefined;
  /** False for a list of bare indices, which only its author can search or sort. */
  readonly hasItems: boolean;
  readonly items: readonly unknown[];
  /** How many items there are, once that is known. */
  readonly total?: number;
  /** Whether the items are all there are. */
  readonly isComplete: boolean;
  readonly isLoading: boolean;
  readonly columns: Columns;
  /** The same object, until the list's items, grouping or text change. */
  readonly version: object;
  asker?: Asker;
  groupReaders(): GroupReader[];
  textOf(item: unknown, index: number): string;
  /** Shows these rows in place of the items, or with none the items again. */
  show(
    rows: readonly unknown[] | undefined,
    state?: { isPartial?: boolean; fromTop?: boolean },
  ): void;
  /** Has the server answer a query, or with none give all items again. */
  ask(remote: RemoteQuery | undefined): void;
}
