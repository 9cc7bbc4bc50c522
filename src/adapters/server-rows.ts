import type { ListEntry } from '../list/dom/range-change.js';
import { Sections, type Level } from '../list/model/sections.js';
import { itemFieldReader, tidyText } from '../list/sources/field.js';
import { arraySource, rangeSource } from '../list/sources/item-source.js';
import { NOTHING, type ListOptions, type Snapshot } from './list-binding.js';
import type { Props } from './settings.js';

/** Enough for a tall screen of one-line rows. */
const SERVER_ROWS = 30;

type Reader = (item: unknown, index?: number) => unknown;

const readerOf = (given: unknown): Reader | undefined =>
  typeof given === 'string' && given ? itemFieldReader(given) : (given as Reader) || undefined;

/** As Vue passes them, a flag may be an empty attribute. */
const isOn = (flag: unknown): boolean => flag === '' || flag === true || flag === 'true';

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
  const awaitsItems = keyOf || typeof groupBy === 'string' || follows;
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

  const group = readerOf(groupBy);
  const tidy = (key: unknown): unknown =>
    typeof key === 'string' && typeof groupBy === 'string' ? tidyText(key) : key;
  const level: Level | undefined = sectionOf
    ? { keyAt, rangeAt: sectionOf }
    : group && { keyAt: (index) => tidy(group(itemAt(index), index)) };
  const sections = level && new Sections(range, [level], { computed: !items });
  const starts = new Set(sections && indices.map((index) => sections.pathAt(index)[0].start));
  return { rows: entries(indices, keyAt), headers: level ? entries([...starts], level.keyAt) : [] };
}
