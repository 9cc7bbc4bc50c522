import { contains, type Order } from './order.js';
import { extentAt, visiblePlaces, type Extent, type RowWindow, type View } from './row-window.js';

/** Where the viewport should be, said by a row. Everything else is laid out around that row. */
export interface Anchor {
  place: number;
  /** The px from the viewport's start to the row's. With `top`, a first guess. */
  depth: number;
  /** The viewport's start in the window, where that depends on what is measured. */
  top?(window: RowWindow, view: View): number;
}

/** A row that a change of data is to leave `depth` px into the viewport, as that was painted. */
export interface HeldRow {
  place: number;
  depth: number;
  /** The depth, where that depends on the row as it will be measured. */
  depthFor?(row: Extent): number;
}

/** The anchor for such a row, in a viewport that has `moved` since. */
export function heldAnchor({ place, depth, depthFor }: HeldRow, moved: number): Anchor {
  const topFor = (row: Extent): number => row.start - depthFor!(row) + moved;
  return {
    place,
    depth: depth - moved,
    top: depthFor && ((window) => topFor(extentAt(window, place))),
  };
}

/** A row further away than this many viewports is not kept mounted to anchor on. */
export const ANCHOR_REACH = 5;

/** The list's start, `depth` px into the viewport. A growing header then pushes the rows along. */
export const startAnchor = ({ min }: Order, depth: number): Anchor => ({
  place: min,
  depth,
  top: () => -depth,
});

/** The list's start, with whatever of its surroundings shows above it. */
export const topAnchor = (
  { order }: { order: Order },
  view: { start: number; offset: number; inset: number; scroller: string },
): Anchor =>
  startAnchor(
    order,
    view.scroller === 'own' ? view.offset - view.start : Math.max(view.inset, -view.start),
  );

/** The list's end, `depth` px into the viewport. */
export const endAnchor = ({ max }: Order, depth: number): Anchor => ({
  place: max - 1,
  depth,
  top: ({ size }) => size - depth,
});

/**
 * The row being read or, if that has not been measured, the nearest row that has: rows that turn
 * out larger must not lengthen a scroll. Within a line it stays with the `previous` item.
 */
export function readingAnchor(window: RowWindow, view: View, previous: number): Anchor {
  const { rows, start } = window;
  const reading = visiblePlaces(window, view).start - start;
  const isSure = (row: Extent): boolean =>
    !row.unmeasuredReason && Math.abs(row.start - view.top) < ANCHOR_REACH * view.size;
  let at = rows.findIndex((row, at) =>
    at === reading ? !row.unmeasuredReason : at > reading && isSure(row),
  );
  if (at < 0) at = rows.findLastIndex(isSure);
  const place = start + (at < 0 ? reading : at);
  return {
    place: inLineOf(window, place, previous),
    depth: extentAt(window, place).start - view.top,
  };
}

/** `preferred` if it shares the line of `place`, or else `place`. */
export function inLineOf(window: RowWindow, place: number, preferred: number): number {
  const { start } = extentAt(window, place);
  const other = contains(window, preferred) && extentAt(window, preferred);
  return other && !other.unmeasuredReason && other.start === start && other.end > start
    ? preferred
    : place;
}

/**
 * The viewport's start that puts a point of the row, from 0 to 1, at a point of the viewport,
 * clear of bars and stuck headers.
 */
export const alignedTop = (row: Extent, view: View, align: number, at = align): number =>
  (row.start - row.coverStart) * (1 - align) +
  (row.end + row.coverEnd) * align -
  view.inset -
  at * (view.size - view.inset);
