import type { ScrollworkElement } from '../core/element/element.js';
import { windowOf } from '../core/page/dom.js';
import type { ListEntry, RangeChangeDetail } from '../list/dom/range-change.js';
import type { InfiniteList } from '../list/elements/infinite-list.js';
import type { ListSettings } from '../list/elements/list-settings.js';
import { StickyInfiniteList } from '../list/elements/sticky-infinite-list.define.js';
import type { StickyListSettings } from '../list/elements/sticky-list-settings.js';

type Rendering = `render${string}` | 'controlled';
type NotSettings =
  keyof ScrollworkElement | Exclude<keyof InfiniteList, keyof ListSettings<unknown>>;

/** The list's settings, less those about rendering, which is the framework's job. */
export type ListOptions<Item> = Partial<Omit<StickyListSettings<Item>, NotSettings | Rendering>>;

export interface ListEvents<Item> {
  onRangeChange?: (event: CustomEvent<RangeChangeDetail<Item>>) => void;
  onStickyChange?: (event: HTMLElementEventMap['sticky-change']) => void;
  onSectionToggle?: (event: HTMLElementEventMap['section-toggle']) => void;
  onItemsLoad?: (event: CustomEvent<{ items: Item[] }>) => void;
  onScrollworkError?: (event: HTMLElementEventMap['scrollwork-error']) => void;
}

export type Snapshot<Item> = Pick<RangeChangeDetail<Item>, 'rows' | 'headers'>;
export type Props = Record<string, unknown>;

export const NOTHING: Snapshot<never> = { rows: [], headers: [] };

export const isSetting = (name: string): boolean => StickyInfiniteList.elementProperties.has(name);

const ownSection = (index: number) => ({ start: index, end: index + 1 });

/**
 * Takes control of a list, and returns a function that gives it its settings. They are assigned
 * here since no framework sets properties while it hydrates.
 */
export function bindList<Item>(
  list: StickyInfiniteList<Item>,
  show: (snapshot: Snapshot<Item>) => void,
): (settings: Props, hasHeaders: boolean) => void {
  let shown: Snapshot<Item> = NOTHING;
  let assigned: Props = {};

  // Never removed: a component that is kept alive out of sight must not miss a change.
  list.addEventListener('range-change', ({ target, detail }) => {
    if (target !== list || (detail.rows === shown.rows && detail.headers === shown.headers)) return;
    show((shown = detail as RangeChangeDetail<Item>));
  });
  list.controlled = true;

  return (settings, hasHeaders) => {
    const next = { ...settings };
    if (hasHeaders && !next.groupBy) next.sectionOf ??= ownSection;
    for (const name in { ...assigned, ...next })
      if (next[name] !== assigned[name]) (list as unknown as Props)[name] = next[name];
    assigned = next;
  };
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
export function isStale<Item>(entry: ListEntry<Item>, options: ListOptions<Item>): boolean {
  const { items, count, negativeCount } = options;
  if (items) return !Object.is(items[entry.index], entry.item);
  return entry.index >= (count ?? Infinity) || entry.index < -(negativeCount ?? Infinity);
}

const objectIds = new WeakMap<object, number>();
let lastId = 0;

/** Maps entries with a key that frameworks accept: text, and unique even if the list's keys repeat. */
export function mapKeyed<Item, Result>(
  entries: ListEntry<Item>[],
  render: (entry: ListEntry<Item>, key: string) => Result,
): Result[] {
  const seen = new Map<string, number>();
  return entries.map((entry) => {
    const object = entry.key as object;
    const isObject = Object(object) === object;
    if (isObject && !objectIds.has(object)) objectIds.set(object, ++lastId);
    const name = isObject ? `#${objectIds.get(object)}` : `=${String(entry.key)}`;
    const repeats = seen.get(name) ?? 0;
    seen.set(name, repeats + 1);
    return render(entry, repeats + name);
  });
}
