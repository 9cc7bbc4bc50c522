// How the scroll range stands for the rows that are not mounted.
import { endAnchor, startAnchor, type Anchor } from './anchor.js';
import type { ListModel } from './list-model.js';
import { contains, type Order } from './order.js';
import { extentAt, type RowWindow, type View } from './row-window.js';
import { EXACT_COUNT } from './sizes.js';

/** The most scroll range that stands in for unmounted rows. Offsets lose precision beyond it. */
export const RUNWAY = 1_000_000;
/** A list that remembers every size gives up some of that precision for true offsets. */
const LONG_RUNWAY = 4 * RUNWAY;

const runwayFor = ({ min, max }: Order): number => (max - min > EXACT_COUNT ? RUNWAY : LONG_RUNWAY);

/** This much at each end is never compressed, so the wheel has room to reach the last row. */
const TRUE_SCALE = 10_000;

/** The px of runway that belong on each side of the window. */
export interface Room {
  before: number;
  after: number;
  /** Whether `before` is the rows' own px, and so the offset can be the true one. */
  trueScale: boolean;
  /** Whether all of those rows have been measured. */
  measured: boolean;
  /** Whether `after` is the rows' own px too, and so the length can be the true one. */
  trueLength: boolean;
}

/**
 * The px of scroll range to give `near` px of unmounted rows, when `far` px lie on the other side
 * of the mounted ones. Either may be infinite.
 */
export function roomFor(near: number, far: number, runway = RUNWAY): number {
  const whole = near + far;
  if (whole === Infinity) return Math.min(near, RUNWAY / 2);
  if (whole <= runway || near <= TRUE_SCALE) return near;
  if (far <= TRUE_SCALE) return runway - far;
  return TRUE_SCALE + ((near - TRUE_SCALE) / (whole - 2 * TRUE_SCALE)) * (runway - 2 * TRUE_SCALE);
}

/** The inverse: how far into `whole` px of rows an `offset` on a runway of `total` px lies. */
export function trueOffset(offset: number, total: number, whole: number): number {
  if (offset <= TRUE_SCALE) return offset;
  if (total - offset <= TRUE_SCALE) return whole - total + offset;
  return TRUE_SCALE + ((offset - TRUE_SCALE) / (total - 2 * TRUE_SCALE)) * (whole - 2 * TRUE_SCALE);
}

/** Whether there are more rows than the scroll range has px for. */
export const isCompressed = ({ order, sizes }: ListModel): boolean =>
  !order.endlessBefore &&
  !order.endlessAfter &&
  sizes.between(order.min, order.max) > runwayFor(order);

export function idealRoom(model: ListModel, window: RowWindow, view: View): Room {
  const { order, sizes, reverse } = model;
  const before = order.endlessBefore ? Infinity : sizes.between(order.min, window.start);
  const after = order.endlessAfter
    ? Infinity
    : sizes.between(window.end, order.max) - window.divider;

  // With too few rows beyond index 0, blank room lets it sit where `anchor` asks.
  const neighbour = order.placeOf(reverse ? 0 : -1);
  const edge = contains(window, neighbour) ? extentAt(window, neighbour).end : 0;
  const near = contains(window, neighbour) || window.start === neighbour + 1;
  const beyond = reverse ? window.size - edge : edge;
  const blank = near ? Math.max(0, model.anchor * (view.size - view.inset) - beyond) : 0;
  const runway = runwayFor(order);
  const roomBefore = roomFor(before, after, runway);
  return {
    // A fraction would carry over to the rows, and leave a sliver at the list's end.
    before: Math.round(window.hasFirst ? (reverse ? 0 : blank) : roomBefore),
    after: window.hasLast ? (reverse ? blank : 0) : roomFor(after, before, runway),
    trueScale: roomBefore === before,
    trueLength: before + after <= runway,
    measured: sizes.isMeasured(order.min, window.start),
  };
}

/**
 * The row that lies `px` from the start of the one at `origin`, anchored at the viewport's start.
 * Beyond an end of the list it is that end, `ends` px into the viewport.
 */
export function anchorFrom(
  { order, sizes, lineAt }: ListModel,
  origin: number,
  px: number,
  ends: [start: number, end: number],
): Anchor {
  if (px < sizes.between(origin, order.min)) return startAnchor(order, ends[0]);
  if (px >= sizes.between(origin, order.max)) return endAnchor(order, ends[1]);
  let low = order.min;
  let high = order.max - 1;
  while (low < high) {
    const middle = low + Math.ceil((high - low) / 2);
    if (sizes.between(origin, middle) <= px) low = middle;
    else high = middle - 1;
  }
  const place = lineAt(low).start;
  return { place, depth: Math.round(sizes.between(origin, place) - px) };
}
