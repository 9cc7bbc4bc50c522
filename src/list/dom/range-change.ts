import { viewOf, type Position } from '../engine/plan.js';
import type { IndexRange } from '../model/order.js';
import { visiblePlaces } from '../model/row-window.js';
import { MISSING } from '../model/item-source.js';
import type { Mounted } from './row.js';
import type { RowStage } from './stage.js';

/** Indices, both included. With no rows, `last` is below `first`. */
export interface ListRange {
  first: number;
  last: number;
}

export interface ListEntry<Item = unknown> {
  index: number;
  item: Item;
  key: unknown;
  /** A header's level, from 1, in a list that has several. */
  level?: number;
}

/** `first` and `last` span the mounted rows, which reach somewhat beyond the viewport. */
export interface RangeChangeDetail<Item = unknown> extends ListRange {
  visible: ListRange;
  /** The rows to render, in order: the range, less folded rows and those whose items have not come, plus any that hold the focus. */
  rows: ListEntry<Item>[];
  /** The sections that need a header, each as its first row. */
  headers: ListEntry<Item>[];
}

const NONE: ListRange = { first: 0, last: -1 };

export const NO_RANGE: RangeChangeDetail = { ...NONE, visible: NONE, rows: [], headers: [] };

/** Returns `old` if it says the same, so that a host can compare by identity. */
function entriesOf(all: Mounted[], old: ListEntry[], hasLevels = false): ListEntry[] {
  const mounted = all.filter(({ item }) => item !== MISSING);
  const same =
    mounted.length === old.length &&
    mounted.every(
      ({ index, item, level }, at) =>
        index === old[at].index &&
        Object.is(item, old[at].item) &&
        old[at].level === (hasLevels ? level : undefined),
    );
  return same
    ? old
    : mounted.map(({ index, item, key, level }) => ({
        index,
        item,
        key,
        ...(hasLevels && { level }),
      }));
}

/** Which rows are mounted and which show. Returns `old` if that is the same. */
export function rangeOf(
  { window, windowStart, reading }: Position,
  { mounted, grouping }: RowStage,
  old: RangeChangeDetail,
  remounted: boolean,
): RangeChangeDetail {
  const indicesOf = ({ start, end }: IndexRange): ListRange => {
    const a = mounted.rows[start - window.start].index;
    const b = mounted.rows[end - 1 - window.start].index;
    return { first: Math.min(a, b), last: Math.max(a, b) };
  };
  const hasRows = window.rows.length > 0;
  const visible = hasRows ? indicesOf(visiblePlaces(window, viewOf(windowStart, reading))) : NONE;
  const rows = remounted
    ? entriesOf(
        mounted.all.filter(({ box }) => box),
        old.rows,
      )
    : old.rows;
  const hasLevels = mounted.content.source.sections?.isNested;
  const headers = remounted
    ? entriesOf(grouping?.headers ?? [], old.headers, hasLevels)
    : old.headers;
  const sameVisible = visible.first === old.visible.first && visible.last === old.visible.last;
  const { first, last } = hasRows ? indicesOf(window) : NONE;
  const sameRows = rows === old.rows && first === old.first && last === old.last;
  if (sameVisible && sameRows && headers === old.headers) return old;
  return { first, last, visible, rows, headers };
}
