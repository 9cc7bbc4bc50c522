// What the store and its query know of each other. They may come from different files of one release.
import type { ReactiveElement } from 'lit';
import type { RemoteQuery } from './fetch/remote-query.js';
import type { FieldCache } from './fields/field-cache.js';
import type { FieldUse } from './fields/field-names.js';
import type { GroupReader } from './fields/group-by.js';

/** The key under which a list offers its store. The number goes up whenever these shapes change. */
export const STORE = Symbol.for('scrollwork.store.1');

/** All that comes before the query: the supply of items, and their fields. */
export interface QueryInput {
  readonly host: ReactiveElement;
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
  /** False from a change until the store has run again. */
  readonly isUpToDate: boolean;
  readonly fields: FieldCache;
  /** Called each time that the store has run. */
  readonly listeners: Set<() => void>;
  query?: QueryStep;
  groupReaders(): GroupReader[];
  textOf(item: unknown, index: number): string;
  /** Has the store run again, with the list's next update. */
  invalidate(): void;
  /** Runs that update now. */
  flush(): void;
}

export interface QueryStep {
  /** What the supply is to ask its server for. It is the same object until that changes. */
  readonly remote?: RemoteQuery;
  /** The rows to show in place of the items. */
  readonly rows?: readonly unknown[];
  readonly value: RemoteQuery['query'];
  readonly isBusy: boolean;
  readonly restarts: number;
  readonly fieldUses: FieldUse[];
  update(): void;
  /** These items, or all, have to be read again. */
  forget(items?: Set<unknown>): void;
  forgetGroups(): void;
}
