import { describe, guard } from '../../../core/element/report.js';
import type { IndexRange } from '../../model/order.js';
import { Sections } from '../../model/sections.js';
import { readerOf, tidyText } from '../../sources/field.js';
import { MISSING, type ItemSource } from '../../sources/item-source.js';
import type { Columns } from '../../sources/values/columns.js';
import { lateFormat } from '../../sources/values/late-formats.js';

const MISSING_RUN = 64;

export interface GroupingHost extends HTMLElement {
  groupBy?: ((item: never, index: number) => unknown) | string;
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

/** Gives an item's group key. A field's keys that look the same are the same. */
export function groupReaderOf(
  host: GroupingHost,
  columns: Columns,
): ((item: unknown, index: number) => unknown) | undefined {
  const { groupBy, groupFormat } = host;
  const read = readerOf(host, 'groupBy', groupBy);
  const isField = typeof groupBy === 'string';
  const format = groupFormat && lateFormat(groupFormat, isField ? groupBy : '', columns);
  if (!read) return undefined;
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
  groupBy: ReturnType<typeof groupReaderOf>,
  hasHeaders: boolean,
): Sections | undefined {
  const { sectionOf } = host;
  const { range, items, itemAt, keyAt } = source;
  if (groupBy && !sectionOf)
    return new Sections(range, [{ keyAt: (index) => groupBy(itemAt(index), index) }], {
      computed: !items,
    });
  if (!sectionOf && !hasHeaders) return undefined;
  const rangeAt = (index: number): IndexRange =>
    (sectionOf && guard(host, 'sectionOf', () => checked(sectionOf.call(host, index), index))) ?? {
      start: index,
      end: index + 1,
    };
  return new Sections(range, [{ keyAt, rangeAt }]);
}
