/** What divides one level: a field, or the author's function. */
export type GroupKey<Item> = ((item: Item, index: number) => unknown) | string;

/** One level, several fields with commas between, or an array of levels. */
export type GroupBy<Item> = GroupKey<Item> | readonly GroupKey<Item>[];

/** Reads one level's keys. */
export interface GroupReader {
  field?: string;
  keyOf(item: unknown, index: number): unknown;
}

/** The levels, outermost first. A field of `sample` that itself has the commas wins. */
export function levelsOf<Item>(groupBy?: GroupBy<Item>, sample?: unknown): GroupKey<Item>[] {
  if (typeof groupBy !== 'string') return [groupBy ?? []].flat();
  const fields = groupBy in Object(sample) ? [groupBy] : groupBy.split(',');
  return fields.map((field) => field.trim()).filter(Boolean);
}

export const namesField = (groupBy?: GroupBy<never>): boolean =>
  [groupBy].flat().some((level) => typeof level === 'string');
