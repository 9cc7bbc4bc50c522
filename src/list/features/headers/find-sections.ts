import { describe, guard } from '../../../core/element/report.js';
import type { IndexRange } from '../../model/order.js';
import { Sections } from '../../model/sections.js';
import { readerOf } from '../../sources/field.js';
import type { ItemSource } from '../../sources/item-source.js';

interface Host extends HTMLElement {
  groupBy?: ((item: never, index: number) => unknown) | string;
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
  host: Host,
  source: ItemSource,
  hasHeaders: boolean,
): Sections | undefined {
  const { sectionOf } = host;
  const { range, items, itemAt, keyAt } = source;
  const groupBy = readerOf(host, 'groupBy', host.groupBy);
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
