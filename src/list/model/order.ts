import { clamp } from '../../physics/clamp.js';

/** Whole numbers from `start` up to, but without, `end`. */
export interface IndexRange {
  start: number;
  end: number;
}

export const ALL: IndexRange = { start: -Infinity, end: Infinity };

/** Maps indices to places: consecutive integers, from `min` up to `max`, in the order shown. */
export interface Order {
  min: number;
  max: number;
  /** An endless side only ends where safe integers do. */
  endlessBefore: boolean;
  endlessAfter: boolean;
  placeOf(index: number): number;
  indexAt(place: number): number;
  /** Whether the item has no row, and shares its place with others that have none. */
  hides(index: number): boolean;
  /** The level, from 1, of the folded section that hides it. */
  foldedLevel?(index: number): number | undefined;
}

/** Each index is its own place. The range's ends may be infinite. */
export const naturalOrder = ({ start, end }: IndexRange): Order => ({
  min: Math.max(start, -Number.MAX_SAFE_INTEGER),
  max: Math.min(end, Number.MAX_SAFE_INTEGER),
  endlessBefore: start === -Infinity,
  endlessAfter: end === Infinity,
  placeOf: (index) => index,
  indexAt: (place) => place,
  hides: () => false,
});

export const reversed = (order: Order): Order => ({
  ...order,
  min: 0 - order.max,
  max: 0 - order.min,
  endlessBefore: order.endlessAfter,
  endlessAfter: order.endlessBefore,
  placeOf: (index) => -1 - order.placeOf(index),
  indexAt: (place) => order.indexAt(-1 - place),
});

export const contains = ({ start, end }: IndexRange, value: number): boolean =>
  value >= start && value < end;

export const within = ({ start, end }: IndexRange, bounds: IndexRange): IndexRange => ({
  start: Math.max(start, bounds.start),
  end: Math.min(end, bounds.end),
});

export const sameRange = (a: IndexRange, b: IndexRange): boolean =>
  a.start === b.start && a.end === b.end;

/** The index's place, or the nearest that the list has. */
export const nearestPlace = (order: Order, index: number): number =>
  clamp(order.placeOf(index), order.min, order.max - 1);

export function placesOf(order: Order, { start, end }: IndexRange): IndexRange {
  const ends = [nearestPlace(order, start), nearestPlace(order, end - 1)];
  return { start: Math.min(...ends), end: Math.max(...ends) + 1 };
}
