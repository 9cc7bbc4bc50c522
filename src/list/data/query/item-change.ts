// Compares a new array of items with the last one, so that only what is new has to be worked on.
import { isStrideDone, type Work } from './work.js';

/** A run of removed items up to this long is stepped over. After a longer one, items count as moved. */
const LOOKAHEAD = 16;

export interface ItemChange {
  /** For each item, its old index, or -1 if it is new. */
  from: Int32Array;
  /** For each old item, its new index, or -1 if it is gone or has changed places with others. */
  to: Int32Array;
  /** The indices of the items that are new or have changed places, ascending. */
  unplaced: number[];
}

export function* changeBetween(
  old: readonly unknown[],
  items: readonly unknown[],
): Work<ItemChange> {
  const from = new Int32Array(items.length).fill(-1);
  const to = new Int32Array(old.length).fill(-1);
  const unplaced: number[] = [];
  let [oldEnd, end] = [old.length, items.length];
  while (oldEnd && end && old[oldEnd - 1] === items[end - 1]) to[(from[--end] = --oldEnd)] = end;

  for (let at = 0, next = 0; at < end; at++) {
    const limit = Math.min(next + LOOKAHEAD, oldEnd);
    let found = next;
    while (found < limit && old[found] !== items[at]) found++;
    if (found < limit) {
      to[(from[at] = found)] = at;
      next = found + 1;
    } else if (isStrideDone(unplaced.push(at))) yield;
  }

  const leftOver = new Map<unknown, number>();
  for (let at = 0, steps = 0; unplaced.length && at < oldEnd; at++) {
    if (to[at] >= 0) continue;
    leftOver.set(old[at], at);
    if (isStrideDone(steps++)) yield;
  }
  for (let at = 0; leftOver.size && at < unplaced.length; at++) {
    from[unplaced[at]] = leftOver.get(items[unplaced[at]]) ?? -1;
    if (isStrideDone(at)) yield;
  }
  return { from, to, unplaced };
}

/** Fills `values` with what is `known` of each item that was there before. */
export function carryOver<T extends { [index: number]: unknown; length: number }>(
  known: T,
  { from }: ItemChange,
  values: T,
): T {
  for (let at = 0; known.length && at < from.length; at++)
    if (from[at] >= 0) values[at] = known[from[at]];
  return values;
}
