import type { ListEntry } from '../list/dom/range-change.js';
import { Sections, type Level } from '../list/model/sections.js';
import { itemFieldReader, tidyText } from '../list/data/fields/field.js';
import { levelsOf, namesField } from '../list/data/fields/group-by.js';
import { arraySource, rangeSource } from '../list/model/item-source.js';
import { NOTHING, type ListOptions, type Snapshot } from './list-binding.js';
import { isOn } from './list-kinds.js';
import type { Props } from './settings.js';

/** Enough for a tall screen of one-line rows. */
const SERVER_ROWS = 30;

type Reader = (item: unknown, index?: number) => unknown;

const readerOf = (given: unknown): Reader | undefined =>
  typeof given === 'string' && given ? itemFieldReader(given) : (given as Reader) || undefined;

/** What the stylesheet has to know to lay the rows out as the list will. */
export const layoutAttributes = ({ axis, follow, reverse }: Props): Props => ({
  ...(axis === 'horizontal' && { axis }),
  ...(isOn(follow) && { follow: '' }),
  ...(isOn(reverse) && { reverse: '' }),
});

/** The rows and headers that a list with these settings opens with, under the keys that it will give them. */
export function serverRows<Item>(settings: Props, limit = SERVER_ROWS): Snapshot<Item> {
  const { items, count, keyOf, groupBy, sectionOf, src, anchor } = settings as ListOptions<unknown>;
  const follows = isOn(settings.follow) && !isOn(settings.reverse);
  const awaitsItems = keyOf || namesField(groupBy) || follows;
  const end =
    items?.length ??
    (src || settings.loadRange ? 0 : Number(count ?? (awaitsItems ? 0 : Infinity)));
  // Where an anchored row lies depends on the viewport, which no server knows.
  // Nor does it know the language that formats a group's key.
  if (Number(anchor) || settings.groupFormat || (follows && end === Infinity)) return NOTHING;

  const { range, itemAt, keyAt } = items
    ? arraySource(items, readerOf(keyOf))
    : rangeSource({ start: 0, end });
  const length = Math.min(end, Number(limit));
  const indices = Array.from({ length }, (_, at) => (follows ? end - length + at : at));
  const entries = (all: number[], key: Level['keyAt']): ListEntry<Item>[] =>
    all.map((index) => ({ index, item: itemAt(index) as Item, key: key(index) }));

  const grouped = levelsOf(groupBy, items?.[0]).map((level): Level => {
    const read = readerOf(level)!;
    const tidy = (key: unknown): unknown =>
      typeof key === 'string' && typeof level === 'string' ? tidyText(key) : key;
    return { keyAt: (index) => tidy(read(itemAt(index), index)) };
  });
  const levels = sectionOf ? [{ keyAt, rangeAt: sectionOf }] : grouped;
  const sections = new Sections(range, levels, { computed: !items });
  const paths = indices.map((index) => sections.pathAt(index));
  const headers = levels.flatMap((level, at) =>
    entries([...new Set(paths.map((path) => path[at].start))], level.keyAt).map((entry) =>
      levels.length > 1 ? { ...entry, level: at + 1 } : entry,
    ),
  );
  return { rows: entries(indices, keyAt), headers };
}
