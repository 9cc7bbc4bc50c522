import type { ScrollworkElement } from '../core/element/element.js';
import { windowOf } from '../core/page/dom.js';
import { itemFieldReader } from '../list/data/fields/field.js';
import type { ListEntry, RangeChangeDetail } from '../list/dom/range-change.js';
import type { InfiniteList } from '../list/elements/infinite-list.js';
import type { ListSettings } from '../list/elements/list-settings.js';
import type { StickyInfiniteGrid } from '../list/elements/sticky-infinite-grid.js';
import type { StickyInfiniteList } from '../list/elements/sticky-infinite-list.js';
import type { StickyInfiniteTable } from '../list/elements/sticky-infinite-table.js';
import type { StickyListSettings } from '../list/elements/sticky-list-settings.js';
import type { FieldOptions, SortFields } from './field-path.js';
import type { Props } from './settings.js';

type Rendering = `render${string}` | 'controlled';
type NotSettings =
  keyof ScrollworkElement | Exclude<keyof InfiniteList, keyof ListSettings<unknown>>;

/** The list's settings, less those about rendering, which is the framework's job. */
export type ListOptions<Item> = Partial<Omit<StickyListSettings<Item>, NotSettings | Rendering>>;

export interface ListProps<Item, Key extends string, Group extends string>
  extends
    Omit<ListOptions<Item>, 'keyOf' | 'groupBy'>,
    FieldOptions<Item, Key, Group>,
    ListEvents<Item> {
  /** How many rows the server renders; 30 by default. */
  serverRows?: number;
}

type OwnSettings<Tag> = Partial<Omit<Tag, keyof StickyInfiniteList | 'columnCount'>>;

export interface GridProps<Item, Key extends string, Group extends string>
  extends ListProps<Item, Key, Group>, OwnSettings<StickyInfiniteGrid<Item>> {}

export interface TableProps<Item, Key extends string, Group extends string, Sort extends string>
  extends
    Omit<ListProps<Item, Key, Group>, 'serverRows'>,
    Omit<OwnSettings<StickyInfiniteTable<Item>>, 'sortBy' | 'toggleDetail' | Rendering> {
  /** The field to sort by; `-field` descends. For several, put commas between them. */
  sortBy?: SortFields<Item, Sort>;
  onSortChange?: (event: HTMLElementEventMap['sort-change']) => void;
  onColumnResize?: (event: HTMLElementEventMap['column-resize']) => void;
  onDetailToggle?: (event: CustomEvent<{ item: Item; index: number; open: boolean }>) => void;
}

interface ListEvents<Item> {
  onRangeChange?: (event: CustomEvent<RangeChangeDetail<Item>>) => void;
  onStickyChange?: (event: HTMLElementEventMap['sticky-change']) => void;
  onSectionToggle?: (event: HTMLElementEventMap['section-toggle']) => void;
  onFollowChange?: (event: HTMLElementEventMap['follow-change']) => void;
  onScrollerChange?: (event: HTMLElementEventMap['scroller-change']) => void;
  onItemsProgress?: (event: CustomEvent<{ items: Item[] }>) => void;
  onItemsLoad?: (event: CustomEvent<{ items: Item[] }>) => void;
  onScrollworkError?: (event: HTMLElementEventMap['scrollwork-error']) => void;
}

export type Snapshot<Item> = Pick<RangeChangeDetail<Item>, 'rows' | 'headers'> & {
  /** The list's items at the time. */
  items?: readonly unknown[];
};

export const NOTHING: Snapshot<never> = { rows: [], headers: [] };

const ownSection = (index: number) => ({ start: index, end: index + 1 });

/** The settings of a list whose rows a framework renders. With headers and no grouping, each item is a section. */
export function controlledSettings(settings: Props, hasHeaders: boolean): Props {
  const isUngrouped = hasHeaders && !settings.groupBy && !settings.sectionOf;
  return { ...settings, ...(isUngrouped && { sectionOf: ownSection }), controlled: true };
}

/** The listener is never removed, because a hidden, kept-alive component must not miss a change. */
export function watchRows<Item>(
  list: StickyInfiniteList,
  show: (snapshot: Snapshot<Item>) => void,
): void {
  let shown: Snapshot<Item> = NOTHING;
  list.addEventListener('range-change', ({ target, detail }) => {
    if (target !== list || (detail.rows === shown.rows && detail.headers === shown.headers)) return;
    show((shown = { ...(detail as RangeChangeDetail<Item>), items: list.items }));
  });
}

/** `window.print()` waits for no microtask, so `render` has to show the newest rows at once. Returns the undo. */
export function renderForPrint(list: StickyInfiniteList, render: () => void): () => void {
  const view = windowOf(list);
  const listener = (): void => {
    render();
    // Nothing is rendered again, but the new rows get their places.
    list.refresh({ start: 0, end: 0 });
  };
  view.addEventListener('beforeprint', listener);
  return () => view.removeEventListener('beforeprint', listener);
}

/**
 * Whether an entry is from data that has since been replaced. The list catches up in a microtask;
 * until then, a renderer that looks its index up in the new data would get the wrong row, or none.
 */
export function isStale<Item>(
  entry: ListEntry<Item> & { isNewest?: boolean },
  snapshot: Snapshot<Item>,
  options: ListOptions<Item>,
): boolean {
  const { items, count, negativeCount, loadRange, src } = options;
  if (entry.isNewest || loadRange || (src && !items)) return false;
  // Under a query, an index is not the item's in the array.
  if (items) return items !== snapshot.items && !Object.is(items[entry.index], entry.item);
  return entry.index >= (count ?? Infinity) || entry.index < -(negativeCount ?? Infinity);
}

/**
 * Gives each entry its item from data that the list has yet to take on, found by its key. A row then
 * changes in its parent's own commit, which a controlled input needs to keep its caret and its text.
 */
export function withNewestItems<Item>(
  snapshot: Snapshot<Item>,
  { items, keyOf }: ListOptions<Item>,
): Snapshot<Item> {
  const old = snapshot.items;
  if (!items || !old || !keyOf || items === old) return snapshot;
  const readKey = typeof keyOf === 'string' ? itemFieldReader(keyOf) : keyOf;
  const entries = new Map(
    [...snapshot.rows, ...snapshot.headers].map((entry) => [readKey(entry.item), entry]),
  );
  const changed = new Map<unknown, Item>();
  items.forEach((item, index) => {
    const entry = item !== old[index] && entries.get(readKey(item));
    // A row that has also moved waits for its new index, unless a query makes that no index of `items`.
    if (entry && (entry.index === index || old[entry.index] !== entry.item))
      changed.set(entry.item, item);
  });
  const update = (entry: ListEntry<Item>): ListEntry<Item> & { isNewest?: boolean } =>
    changed.has(entry.item) ? { ...entry, item: changed.get(entry.item)!, isNewest: true } : entry;
  return { items: old, rows: snapshot.rows.map(update), headers: snapshot.headers.map(update) };
}

const objectIds = new WeakMap<object, number>();
let lastId = 0;

/** Keys that frameworks accept: text, and unique even if the list's keys repeat. */
function keyed<Item>(entries: ListEntry<Item>[], isHeader: boolean): KeyedEntry<Item>[] {
  const seen = new Map<string, number>();
  return entries.map((entry) => {
    const { key, level } = entry;
    const object = key as object;
    const isObject = Object(object) === object;
    if (isObject && !objectIds.has(object)) objectIds.set(object, ++lastId);
    const name = ` ${level} ${isObject ? `#${objectIds.get(object)}` : `=${String(key)}`}`;
    const repeats = seen.get(name) ?? 0;
    seen.set(name, repeats + 1);
    return { ...entry, isHeader, key: (isHeader ? 'h' : '') + repeats + name };
  });
}

interface KeyedEntry<Item> extends ListEntry<Item> {
  key: string;
  isHeader: boolean;
}

/** The attributes of a row's or header's box. The table fills an `isAuto` box, so a framework must not reuse it. */
export const entryAttributes = (
  { index, level, isHeader }: Pick<KeyedEntry<unknown>, 'index' | 'level' | 'isHeader'>,
  isAuto: boolean,
): Props => ({
  [isHeader ? 'data-header-index' : 'data-index']: index,
  'data-header-level': level,
  ...(isAuto && { 'data-auto': '', key: 'auto' }),
});

/** Headers and rows in the order that they show, which is all that the server's markup has to go by. */
export function inOrder<Item>(
  { rows, headers }: Snapshot<Item>,
  isReversed: boolean,
): KeyedEntry<Item>[] {
  const starts = headers.toSorted((a, b) => a.index - b.index);
  const placeOf = ({ index, isHeader, level = 1 }: KeyedEntry<Item>): number => {
    if (!isReversed) return isHeader ? index - 0.5 : index;
    if (!isHeader) return -index;
    const next = starts.find((other) => other.index > index && (other.level ?? 1) <= level);
    return 0.5 - (next?.index ?? Number.MAX_SAFE_INTEGER);
  };
  return [...keyed(headers, true), ...keyed(rows, false)].sort((a, b) => placeOf(a) - placeOf(b));
}
