import type { FieldCache } from '../fields/field-cache.js';
import type { ItemChange } from './item-change.js';
import { keysOfSort } from './sort-order.js';
import { sortItems, type SortedItems } from './sorting.js';
import type { Work } from './work.js';

/** Puts `order` in the order of `part`, and keeps it among the items that are equal there. */
function regrouped(order: Uint32Array, { order: own, figures, labels }: SortedItems): Uint32Array {
  /** For each item, where its run of equal items starts. */
  const starts = new Uint32Array(own.length);
  for (let at = 1; at < own.length; at++) {
    const [a, b] = [own[at - 1], own[at]];
    const isEqual =
      labels[a] === labels[b] && (labels[a] !== undefined || figures[a] === figures[b]);
    starts[b] = isEqual ? starts[a] : at;
  }
  const filled = new Uint32Array(own.length);
  const result = new Uint32Array(own.length);
  for (const index of order) result[starts[index] + filled[starts[index]]++] = index;
  return result;
}

/** As `sortItems`, for an order such as `a, -b`. */
export function* sortBySeveral(
  items: readonly unknown[],
  sort: string,
  fields: FieldCache,
  last?: SortedItems,
  change?: ItemChange,
): Work<SortedItems> {
  const parts: SortedItems[] = [];
  for (const [at, key] of keysOfSort(sort, items).entries())
    parts.push(yield* sortItems(items, key, fields, last?.parts?.[at], change));
  const order = parts.slice(0, -1).reduceRight(regrouped, parts.at(-1)!.order);
  return { ...parts[0], sort, order, parts };
}
