import { contains, type IndexRange } from './order.js';
import type { Sections } from './sections.js';

/** What a source gives for an item, and for its key, until the item has come. */
export const MISSING = Symbol.for('scrollwork.missing');

/** Items that lie on a server, and come by ranges. */
export interface Remote {
  /** Another object for each address and query. */
  version?: object;
  address?: string;
  /** Names the query's search and filters. Empty for all items. */
  filter: string;
  keyOf?(item: unknown): unknown;
  /** Fetches the page around an index, beside those that show. Undefined if that fails. */
  pageAt(
    index: number,
    signal: AbortSignal,
  ): Promise<{ start: number; items: readonly unknown[] } | undefined>;
}

/** One version of a list's data. */
export interface ItemSource {
  /** Either end may be infinite. */
  range: IndexRange;
  /** All of the items, if they are at hand. */
  items?: readonly unknown[];
  sections?: Sections;
  /** Whether more items are to come at the end: by themselves, or as they are needed. */
  growth?: 'arriving' | 'on-demand';
  remote?: Remote;
  /** Differs for each search and set of filters that the items are narrowed by. Empty for all items. */
  filter?: string;
  itemAt(index: number): unknown;
  /** What identifies the item from one version to the next. */
  keyAt(index: number): unknown;
}

/** An item of an older version. */
export interface Keyed {
  index: number;
  key: unknown;
}

export const sizeOf = ({ range }: ItemSource): number => range.end - range.start;

/** Items that are their own indices. */
export const rangeSource = (range: IndexRange): ItemSource => ({
  range,
  itemAt: (index) => index,
  keyAt: (index) => index,
});

export const arraySource = (
  items: readonly unknown[],
  keyOf?: (item: unknown) => unknown,
): ItemSource => ({
  range: { start: 0, end: items.length },
  items,
  itemAt: (index) => items[index],
  keyAt: (index) => keyOf?.(items[index]) ?? items[index],
});

/** The indices that older items have in a source that is `growth` longer. Those that are gone have none. */
export function locate(source: ItemSource, old: Keyed[], growth = 0): (number | undefined)[] {
  const taken = new Set<number>();
  const lost = new Map<unknown, number[]>();
  // Items mostly move together: not at all, or by what was added before them.
  let shift = 0;
  const found = old.map(({ index, key }, at) => {
    const isAt = (guess: number): boolean =>
      contains(source.range, guess) &&
      !taken.has(guess) &&
      (key === MISSING || Object.is(source.keyAt(guess), key));
    const guess = [index + shift, index + growth, index].find(isAt);
    if (guess === undefined) {
      if (!lost.get(key)?.push(at)) lost.set(key, [at]);
    } else {
      taken.add(guess);
      shift = guess - index;
    }
    return guess;
  });

  for (let index = 0; lost.size && source.items && index < source.range.end; index++) {
    const key = source.keyAt(index);
    const waiting = lost.get(key);
    if (!waiting || taken.has(index)) continue;
    found[waiting.shift()!] = index;
    if (!waiting.length) lost.delete(key);
  }
  return found;
}
