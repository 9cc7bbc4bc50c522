// Keeps the rows of each `group-by` section together when they are sorted.
import type { GroupReader } from '../fields/group-by.js';
import { carryOver, type ItemChange } from './item-change.js';
import { isStrideDone, type Work } from './work.js';

interface Level {
  /** Each item's group as a number from 1, or 0 until it has been read. */
  groups: Uint32Array;
  /** The numbers by key, for each group of the level above. One key under two parents is two groups. */
  numbers: Map<unknown, number>[];
  count: number;
}

/** Gathers `order` by group. The groups follow the order in which `leading`, or else the data, meets them. */
function gather(order: Uint32Array, { groups, count }: Level, leading?: Uint32Array): Uint32Array {
  const sizes = new Uint32Array(count + 1);
  for (let at = 0; at < groups.length; at++) sizes[groups[at]]++;
  const starts = new Int32Array(count + 1).fill(-1);
  for (let at = 0, start = 0; at < groups.length; at++) {
    const group = groups[leading ? leading[at] : at];
    if (starts[group] < 0) start = (starts[group] = start) + sizes[group];
  }
  const gathered = new Uint32Array(order.length);
  for (let at = 0; at < order.length; at++) gathered[starts[groups[order[at]]]++] = order[at];
  return gathered;
}

export class Grouping {
  #levels: Level[] = [];

  follow(change: ItemChange): void {
    for (const level of this.#levels)
      level.groups = carryOver(level.groups, change, new Uint32Array(change.from.length));
  }

  /** The rows stay in `order` within their groups. Sorting by a level's own field orders its groups. */
  *arrange(
    items: readonly unknown[],
    order: Uint32Array,
    readers: GroupReader[],
    sortedField: string,
  ): Work<Uint32Array> {
    // The author's function may go by the index, or by something outside the item.
    if (readers.some(({ field }) => !field)) this.#levels = [];
    let steps = 0;
    for (const [depth, { keyOf }] of readers.entries()) {
      const level = (this.#levels[depth] ??= {
        groups: new Uint32Array(items.length),
        numbers: [],
        count: 0,
      });
      const parents = this.#levels[depth - 1]?.groups;
      for (let at = 0; at < items.length; at++) {
        if (level.groups[at]) continue;
        const siblings = (level.numbers[parents?.[at] ?? 0] ??= new Map());
        const key = keyOf(items[at], at);
        if (!siblings.has(key)) siblings.set(key, ++level.count);
        level.groups[at] = siblings.get(key)!;
        if (isStrideDone(steps++)) yield;
      }
    }
    // From the innermost out: each pass keeps the order that those before have made.
    return readers.reduceRight(
      (result, { field }, depth) =>
        gather(result, this.#levels[depth], field === sortedField ? order : undefined),
      order,
    );
  }
}
