import { describe, guard } from '../../../core/element/report.js';
import type { IndexRange } from '../../model/order.js';
import { Sections } from '../../model/sections.js';
import type { GroupReader } from '../../data/fields/group-by.js';
import type { ItemSource } from '../../model/item-source.js';

interface GroupingHost extends HTMLElement {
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
