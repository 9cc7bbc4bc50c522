import { MISSING } from '../../model/item-source.js';
import type { FieldCache } from './field-cache.js';
import { readerOf, tidyText } from './field.js';
import { lateFormat } from './late-formats.js';

const MISSING_RUN = 64;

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

export interface GroupingSettings extends HTMLElement {
  groupBy?: GroupBy<never>;
  groupFormat?: string;
}

/** Each level's reader, outermost first. `group-format` has a format for each, in that order. */
export function groupReadersOf(host: GroupingSettings, fields: FieldCache): GroupReader[] {
  const formats = host.groupFormat?.split(',') ?? [];
  return levelsOf(host.groupBy, fields.loaded()[0]).map((level, at) => {
    const field = typeof level === 'string' ? level : undefined;
    const name = formats[at]?.trim();
    const format = name ? lateFormat(name, field ?? '', fields) : undefined;
    return { field, keyOf: keyReader(readerOf(host, 'groupBy', level)!, Boolean(field), format) };
  });
}

/** A field's keys that look the same are the same. */
function keyReader(
  read: GroupReader['keyOf'],
  isField: boolean,
  format?: (value: unknown) => string,
): GroupReader['keyOf'] {
  // Cache the last key, because neighbouring rows mostly share a value and every row is read.
  let last: { value: unknown; key: unknown } | undefined;
  return (item, index) => {
    // In short runs: a long one is crossed in strides, which would pass over the items that are here.
    if (item === MISSING) return `\0${Math.floor(index / MISSING_RUN)}`;
    const value = read(item, index);
    if (last && value === last.value) return last.key;
    const key = format ? format(value) : value;
    return (last = { value, key: isField && typeof key === 'string' ? tidyText(key) : key }).key;
  };
}
