// What an element keeps for one entry of the tab's history, to put the reader back on a return.
import { shared } from './shared.js';

/** Browsers keep about this many entries for a tab. */
const MAX_ENTRIES = 50;

/** `sessionStorage` holds an array of these under each name, oldest first. */
export interface EntryRecord {
  version: number;
  /** Without one, the record is for any entry. */
  entry?: string;
  /** In ms since 1970. */
  savedAt?: number;
}

type View = Window & { navigation?: EventTarget & { currentEntry: { key: string } | null } };

export const navigationOf = (view: View): View['navigation'] => view.navigation;

/** Without the Navigation API, entries of one address differ only in their fragment. */
export const currentEntry = (view: View): string =>
  view.navigation?.currentEntry?.key ?? view.location.hash;

function recordsIn(view: Window, name: string): EntryRecord[] {
  try {
    return [JSON.parse(view.sessionStorage.getItem(name)!)].flat().filter(Boolean);
  } catch {
    // Storage is blocked, or holds something else.
    return [];
  }
}

const isFor = (record: EntryRecord, entry: string): boolean => (record.entry ?? entry) === entry;

export const timingOf = ({ performance }: Window): PerformanceNavigationTiming | undefined =>
  performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming;

/** The previous document can save its last record after this document's clock has started. */
export const isOfEarlierDocument = (view: Window, { savedAt }: EntryRecord): boolean =>
  !(savedAt! >= view.performance.timeOrigin + (timingOf(view)?.domInteractive ?? 0));

/** The current entry's record, unchecked. A link followed afresh has none, even if it keeps the entry. */
export function loadRecord<T extends EntryRecord>(view: Window, name: string): T | undefined {
  const isFresh = timingOf(view)?.type === 'navigate';
  return recordsIn(view, name).find(
    (record) =>
      isFor(record, currentEntry(view)) && !(isFresh && isOfEarlierDocument(view, record)),
  ) as T | undefined;
}

/** Replaces an entry's record, or with none removes it. */
export function saveRecord(view: Window, name: string, entry: string, record?: EntryRecord): void {
  const records = recordsIn(view, name).filter((other) => !isFor(other, entry));
  if (record) records.push({ ...record, entry, savedAt: Date.now() });
  try {
    if (records.length)
      view.sessionStorage.setItem(name, JSON.stringify(records.slice(-MAX_ENTRIES)));
    else view.sessionStorage.removeItem(name);
  } catch {
    // Storage is blocked or full. The element works on; it just opens at its start.
  }
}

const holders = shared('restoration-holders', () => new WeakMap<Window, Set<object>>());

/**
 * Turns the browser's own scroll restoration off for as long as any owner `holds` it, unless the
 * page has done that itself. Returns whether the owner holds it now.
 *
 * The mode stays with an entry that is left, where it would later pass for the page's choice. So an
 * owner keeps the result in its record, and gives it as `heldBefore` on a return.
 */
export function holdRestoration(
  view: Window,
  owner: object,
  holds: boolean,
  heldBefore?: boolean,
): boolean {
  const { history } = view;
  const owners = holders.get(view) ?? new Set();
  holders.set(view, owners);
  if (!holds) {
    if (owners.delete(owner) && !owners.size) history.scrollRestoration = 'auto';
  } else if (history.scrollRestoration === 'auto') {
    history.scrollRestoration = 'manual';
    owners.add(owner);
  } else if (heldBefore || owners.size) owners.add(owner);
  return owners.has(owner);
}
