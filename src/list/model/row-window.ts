import { contains, type IndexRange } from './order.js';
import type { Run } from './sizes.js';

/** Where a mounted row lies, in px from the window's start. */
export interface Extent {
  start: number;
  end: number;
  /** The px to the next row's start, less any header between. It is 0 within a line. */
  stride: number;
  /** How much of each end of the viewport stuck headers hide while this row is there. */
  coverStart: number;
  coverEnd: number;
  /** Why its size may not be its real one: its content is yet to come, or it has no size. */
  unmeasuredReason?: 'pending' | 'blank';
}

/** The mounted places, as measured. */
export interface RowWindow extends IndexRange {
  rows: Extent[];
  size: number;
  hasFirst: boolean;
  hasLast: boolean;
  /** For each level, what its mounted sections add to their lines. */
  sections: Run[][];
  /** The px of the divider that every row but the list's last one has. */
  divider: number;
  /** Whether every row that has just been mounted has no size, as components have until they render. */
  sizeless: boolean;
}

/** The viewport, in px from the window's start. */
export interface View {
  top: number;
  size: number;
  /** How much of its start is covered by bars. */
  inset: number;
}

export const NO_ROWS = { start: 0, end: 0, rows: [], size: 0 } as unknown as RowWindow;

/** Less than this of a row does not count as showing. */
export const SLIVER = 0.5;

export const extentAt = (window: RowWindow, place: number): Extent =>
  window.rows[place - window.start];

/** The first place whose row passes the test, or else the last. */
export function firstPlace(
  { rows, start, end }: RowWindow,
  test: (row: Extent) => boolean,
): number {
  const found = rows.findIndex(test);
  return found < 0 ? end - 1 : start + found;
}

/** The last place whose row starts by `offset`, or else the first. */
export const lastPlace = ({ rows, start }: RowWindow, offset: number): number =>
  start +
  Math.max(
    0,
    rows.findLastIndex((row) => row.start <= offset),
  );

/** The places that show, clear of bars and stuck headers. The first is the row being read. */
export function visiblePlaces(window: RowWindow, { top, size, inset }: View): IndexRange {
  const start = firstPlace(window, (row) => row.end >= top + inset + row.coverStart + SLIVER);
  return { start, end: Math.max(start, lastPlace(window, top + size - SLIVER)) + 1 };
}

/** The window's lines whose sizes are worth remembering. */
export function measuredLines(window: RowWindow, lineAt: (place: number) => IndexRange): Run[] {
  const { rows, start, end, hasFirst, hasLast } = window;
  const first = rows.findIndex(({ unmeasuredReason }) => !unmeasuredReason);
  // Rows with no size are hidden ones only if sized rows lie beyond. Others may be yet to render.
  const sure = {
    start: hasFirst ? start : start + first,
    end: hasLast
      ? end
      : start + rows.findLastIndex(({ unmeasuredReason }) => !unmeasuredReason) + 1,
  };
  const lines: Run[] = [];
  for (let place = start; first >= 0 && place < end;) {
    const line = { ...lineAt(place), size: 0 };
    const isSure = contains(sure, place) && extentAt(window, place).unmeasuredReason !== 'pending';
    do line.size += extentAt(window, place).stride;
    while (++place < Math.min(line.end, end));
    if (hasLast && place === end) line.size += window.divider;
    if (isSure) lines.push(line);
  }
  return lines;
}
