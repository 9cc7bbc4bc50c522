// The places that a scrubber can take a list to, found one at a time and without a scan.
import type { ListContent } from '../dom/row.js';
import { contains, placesOf, type IndexRange } from '../model/order.js';
import { runAround } from '../model/runs.js';
import { asText } from '../data/fields/field.js';
import { MISSING } from '../model/item-source.js';

/** A list of up to this many rows is read row by row, so that a key may come back in it. */
const EXACT_ROWS = 2000;

/** The places of an outermost section, or of a line in a list that has no sections. */
export interface Stop extends IndexRange {
  label: string;
}

export type LabelReader = (item: unknown, index: number) => unknown;

/** Strides of 1, 2, 4 and so on. */
export const doubling = (run: number): number => run + 1;

const firstText = (item: unknown): unknown =>
  typeof item === 'object' ? Object.values(item ?? {}).find((v) => typeof v === 'string') : item;

/** Returns a way to find the stop around a place. */
export function stopFinder(
  { source, shape }: ListContent,
  labelOf?: LabelReader,
): (place: number) => Stop {
  const { order } = shape;
  const all = { start: order.min, end: order.max };
  const level = source.sections?.levels[0];
  const groupKey = level?.rangeAt ? undefined : level?.keyAt;

  function labelAt(index: number): string {
    const item = source.itemAt(index);
    const label = item === MISSING ? index + 1 : (labelOf?.(item, index) ?? groupKey?.(index));
    return asText(label ?? (groupKey ? '' : firstText(item))).trim() || '-';
  }

  function placesAround(place: number): IndexRange {
    if (level?.rangeAt) return placesOf(order, level.rangeAt(order.indexAt(place)));
    const keyAt = groupKey ?? (labelOf && labelAt);
    if (!keyAt) return shape.lineAt(place);
    const key = keyAt(order.indexAt(place));
    const belongs = (at: number): boolean =>
      contains(all, at) && Object.is(keyAt(order.indexAt(at)), key);
    return runAround(place, belongs, all.end - all.start > EXACT_ROWS ? doubling : () => 1);
  }

  let last: Stop | undefined;
  return (place) => {
    if (last && contains(last, place)) return last;
    const { start, end } = placesAround(place);
    return (last = { start, end, label: labelAt(order.indexAt(shape.reverse ? end - 1 : start)) });
  };
}
