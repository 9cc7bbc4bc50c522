// Puts items in the order of one field. After a change, only the new items are read and merged in.
import { describe } from '../../../core/element/report.js';
import type { FieldCache } from '../fields/field-cache.js';
import { asText, itemFieldReader } from '../fields/field.js';
import { settleTypes, typeOf } from '../fields/field-type.js';
import { conventionsOf } from '../fields/read-value.js';
import { carryOver, type ItemChange } from './item-change.js';
import { fieldOfSort } from './sort-order.js';
import { isStrideDone, STRIDE, type Work } from './work.js';

type Compare = (a: number, b: number) => number;

export interface SortedItems {
  sort: string;
  /** Says how the values were read. Keys that were read another way cannot be compared with these. */
  fieldType: string;
  /** Each item's key as a number, or NaN. */
  figures: Float64Array;
  /** The text of each key that its number does not settle. It is empty for a blank value. */
  labels: (string | undefined)[];
  /** The items' indices, in order. */
  order: Uint32Array;
  /** For an order of several fields, the items by each field alone. */
  parts?: SortedItems[];
}

/** Runs are sorted by the platform, then merged. */
function* mergeSort(indices: Uint32Array, compare: Compare): Work<Uint32Array> {
  const { length } = indices;
  let [from, to]: Uint32Array[] = [indices, new Uint32Array(length)];
  for (let start = 0; start < length; start += STRIDE) {
    if (start) yield;
    from.subarray(start, start + STRIDE).sort(compare);
  }
  for (let width = STRIDE; width < length; width *= 2) {
    for (let start = 0; start < length; start += 2 * width) {
      const [middle, end] = [Math.min(start + width, length), Math.min(start + 2 * width, length)];
      for (let at = start, a = start, b = middle; at < end; at++) {
        to[at] = a < middle && (b === end || compare(from[a], from[b]) < 0) ? from[a++] : from[b++];
        if (isStrideDone(at)) yield;
      }
    }
    [from, to] = [to, from];
  }
  return from;
}

/** Merges the `added` indices into the old `order`, whose own indices have moved as `to` says. */
function* mergeInto(
  order: Uint32Array,
  to: Int32Array,
  added: Uint32Array,
  compare: Compare,
): Work<Uint32Array> {
  const kept = new Uint32Array(order.length);
  let count = 0;
  for (let at = 0; at < order.length; at++) if (to[order[at]] >= 0) kept[count++] = to[order[at]];
  const merged = new Uint32Array(count + added.length);
  let done = 0;
  for (let at = 0; at < added.length; at++) {
    let [low, high] = [done, count];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compare(kept[middle], added[at]) < 0) low = middle + 1;
      else high = middle;
    }
    merged.set(kept.subarray(done, low), done + at);
    merged[(done = low) + at] = added[at];
    if (isStrideDone(at)) yield;
  }
  merged.set(kept.subarray(done, count), done + added.length);
  return merged;
}

/** Notes follow figures and blanks come last, either way. Equal values keep the items' order. */
function comparing({ sort, figures, labels }: Omit<SortedItems, 'order'>, lang: string): Compare {
  const sign = sort === fieldOfSort(sort) ? 1 : -1;
  const { compare } = new Intl.Collator(lang, { numeric: true });
  const rank = (at: number): number => (labels[at] === '' ? 2 : Number(isNaN(figures[at])));
  return (a, b) =>
    sign * (figures[a] - figures[b]) ||
    rank(a) - rank(b) ||
    (labels[a] && labels[a] !== labels[b] ? sign * compare(labels[a], labels[b]!) : 0) ||
    a - b;
}

/** `last` is the result for the items as they were before `change`. */
export function* sortItems(
  items: readonly unknown[],
  sort: string,
  fields: FieldCache,
  last?: SortedItems,
  change?: ItemChange,
): Work<SortedItems> {
  const field = fieldOfSort(sort);
  const read = itemFieldReader(field);
  let type = typeOf(field, fields);
  if (type.doubt) {
    yield settleTypes(fields);
    type = typeOf(field, fields);
  }
  const { id, kind, measure } = type;
  const typeNow = (): string => `${id} ${conventionsOf(field, fields)}`;
  const isUpdate = change && last?.sort === sort && last.fieldType === typeNow();
  const figures = new Float64Array(items.length);
  const labels = new Array<string | undefined>(items.length);
  if (isUpdate) {
    carryOver(last.figures, change, figures);
    carryOver(last.labels, change, labels);
  }

  const unplaced = isUpdate
    ? Uint32Array.from(change.unplaced)
    : new Uint32Array(items.length).map((_, at) => at);
  for (let step = 0; step < unplaced.length; step++) {
    const at = unplaced[step];
    if (isUpdate && change.from[at] >= 0) continue;
    const value = read(items[at], at);
    const text = asText(value).trim();
    figures[at] = text ? measure(value) : NaN;
    if (kind !== 'text' && isNaN(figures[at]) && /\d/.test(text))
      fields.warnOnce(
        `sort ${field}`,
        `${describe(text)} in "${field}" is no ${kind} like the other values, and sorts last.`,
      );
    // Long ids differ in digits that a number does not hold.
    if (!(Math.abs(figures[at]) <= Number.MAX_SAFE_INTEGER)) labels[at] = text;
    if (isStrideDone(step)) yield;
  }

  const keys = { sort, fieldType: typeNow(), figures, labels };
  const compare = comparing(keys, fields.dataLang);
  const order = yield* mergeSort(unplaced, compare);
  return {
    ...keys,
    order: isUpdate ? yield* mergeInto(last.order, change.to, order, compare) : order,
  };
}
