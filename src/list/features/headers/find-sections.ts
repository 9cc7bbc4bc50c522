import { describe, guard } from '../../../core/element/report.js';
import type { IndexRange } from '../../model/order.js';
import { Sections } from '../../model/sections.js';
import { readerOf, tidyText } from '../../sources/field.js';
import { levelsOf, type GroupBy, type GroupReader } from '../../sources/group-by.js';
import { MISSING, type ItemSource } from '../../sources/item-source.js';
import type { Columns } from '../../sources/values/columns.js';
import { lateFormat } from '../../sources/values/late-formats.js';

const MISSING_RUN = 64;

export interface GroupingHost extends HTMLElement {
  groupBy?: GroupBy<never>;
  groupFormat?: string;
  sectionOf?: (index: number) => IndexRange;
}

function checked(section: IndexRange, index: number): IndexRange {
  const isBound = (value: number): boolean =>
    Number.isInteger(value) || Math.abs(value) === Infinity;
  const { start, end } = section ?? {};
  if (isBound(start) && isBound(end) && start <= index && index < end)
    return { start: Math.max(start, -Number.MAX_SAFE_INTEGER), end };
  throw new RangeError(
    `sectionOf must return { start, end } with start <= index < end, not ${describe(section)} that misses it.`,
  );
}

/** Each level's reader, outermost first. `group-format` has a format for each, in that order. */
export function groupReadersOf(host: GroupingHost, columns: Columns): GroupReader[] {
  const formats = host.groupFormat?.split(',') ?? [];
  return levelsOf(host.groupBy, columns.loaded()[0]).map((level, at) => {
    const field = typeof level === 'string' ? level : undefined;
    const name = formats[at]?.trim();
    const format = name ? lateFormat(name, field ?? '', columns) : undefined;
    return { field, keyOf: keyReader(readerOf(host, 'groupBy', level)!, Boolean(field), format) };
  });
}

/** A field's keys that look the same are the same. */
function keyReader(
  read: GroupReader['keyOf'],
  isField: boolean,
  format?: (value: unknown) => string,
): GroupReader['keyOf'] {
  // Neighbours mostly have one value, and a long section is read row by row.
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

/** The sections that a list's settings ask for. With headers and no grouping, each item is one. */
export function sectionsOf(
  host: GroupingHost,
  source: ItemSource,
  readers: GroupReader[],
  hasHeaders: boolean,
): Sections | undefined {
  const { sectionOf } = host;
  const { range, items, itemAt, keyAt } = source;
  const levels = readers.map(({ keyOf }) => ({
    keyAt: (index: number) => keyOf(itemAt(index), index),
  }));
  if (levels.length && !sectionOf) return new Sections(range, levels, { computed: !items });
  if (!sectionOf && !hasHeaders) return undefined;
  const rangeAt = (index: number): IndexRange =>
    (sectionOf && guard(host, 'sectionOf', () => checked(sectionOf.call(host, index), index))) ?? {
      start: index,
      end: index + 1,
    };
  return new Sections(range, [{ keyAt, rangeAt }]);
}
