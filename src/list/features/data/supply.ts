import type { LoadState } from '../../sources/items-loader.js';
import type { RemoteQuery } from '../../sources/list-query.js';
import type { Status } from '../slots.js';

/** One way in which a list gets its items. */
export interface Supply {
  readonly state: LoadState;
  /** The items that are at hand. */
  readonly loaded: readonly unknown[];
  /** How many items there are in all, if that is known. */
  readonly total?: number;
  /** What to show of a load that is not the first, in place of the usual slots. Null is nothing. */
  readonly status?: Status | null;
  reload(): Promise<boolean>;
  retry(): void;
  /** Starts afresh with the items that answer this query, or with all. */
  ask(remote?: RemoteQuery): void;
}
