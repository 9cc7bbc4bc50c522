export type LoadState = 'idle' | 'loading' | 'error';

/** What a list shows in place of rows, or beside them. */
export interface Status {
  name: 'error' | 'loading' | 'empty';
  /** For a page or the rest of a file, at the rows' `end`; for a range, in `view`. Otherwise it leads the rows. */
  place?: 'end' | 'view';
}

/** One way in which a list gets its items. */
export interface Supply {
  readonly state: LoadState;
  /** The items that are at hand. */
  readonly loaded: readonly unknown[];
  /** How many items there are in all, if that is known. */
  readonly total?: number;
  /** Whether the server has more items, which the list cannot get. */
  readonly isPartial?: boolean;
  /** Why the last load failed. */
  readonly failure?: unknown;
  /** Set while more items are arriving, or can be asked for. */
  readonly growth?: string;
  /** What to show of a load that is not the first, in place of the usual slots. Null is nothing. */
  readonly status?: Status | null;
  reload(): Promise<boolean>;
  retry(): void;
}

export interface RangeSettings {
  loadRange?: unknown;
  src?: string;
  offsetParam?: string;
  pageParam?: string;
  nextPath?: string;
}

export const usesRanges = ({
  loadRange,
  src,
  offsetParam,
  pageParam,
  nextPath,
}: RangeSettings): boolean =>
  Boolean(loadRange ?? (src && (offsetParam || (pageParam && !nextPath))));
