import { contains, sameRange, within, type IndexRange } from '../model/order.js';
import { locate, rangeSource, sizeOf, type ItemSource, type Keyed } from '../model/item-source.js';
import { KeyFinder, MAX_FETCHED } from './key-finder.js';
import { idOf, SelectedRows, type Entry } from './selected-rows.js';

/** The most rows that are listed from spans, or submitted. */
export const MAX_LISTED = 100_000;

const lengthOf = ({ start, end }: IndexRange): number => end - start;

/** Whether spans mean the same rows under another query: they do if they are all rows. */
function survives(
  { spans, isEverything }: SelectedRows,
  old: ItemSource,
  { remote }: ItemSource,
): boolean {
  if (!remote || remote.address !== old.remote?.address) return false;
  return isEverything || (remote.filter === old.remote?.filter && sameRange(spans[0], old.range));
}

/** What selecting does to the rows of a list, and how that outlasts its changes of data. */
export class Selection {
  rows = new SelectedRows();

  #finder = new KeyFinder(rangeSource({ start: 0, end: 0 }));
  /** The last source that had rows. A server's has none until its first page has come. */
  #shown?: ItemSource;
  /** Where a range starts, and what was selected before it. */
  #anchor?: Keyed & { rows: SelectedRows };
  /** Set while rows are still arriving that "select all" was meant for too. */
  #selectingAll?: { filter?: string; besides: SelectedRows };
  #changed: (isNews: boolean) => void;

  /** `isNews` is false where only the keys of the same rows have become known. */
  constructor(changed: (isNews: boolean) => void) {
    this.#changed = changed;
  }

  /** The selected rows that can be named: all that are kept by key, and `MAX_LISTED` of the others. */
  get entries(): Entry[] {
    const { rows } = this;
    let room = MAX_LISTED + rows.exceptions.size;
    const inSpans = rows.spans.flatMap((span) => {
      const entries = this.#finder.entriesIn(span, room);
      room = Math.max(0, room - lengthOf(span));
      return entries.filter((entry) => rows.has(entry));
    });
    return [...rows.keys.values(), ...inSpans.slice(0, MAX_LISTED)];
  }

  /** Whether items are their own indices, or are known by them. */
  get isIndexed(): boolean {
    const { items, remote } = this.#finder.source;
    return !items && !remote?.keyOf;
  }

  adopt(source: ItemSource): void {
    const old = this.#shown;
    const { remote, range } = source;
    const isOtherOrder = old && remote?.version !== this.#finder.source.remote?.version;
    this.#finder.source = source;
    if (sizeOf(source)) this.#shown = source;
    if (isOtherOrder) {
      this.#finder.forget();
      this.#anchor = undefined;
      // Without keys, nothing says where the rows have gone.
      if (old.remote && !old.remote.keyOf) return this.#take(new SelectedRows());
    }
    const all = this.#selectingAll;
    this.#selectingAll = undefined;
    if (all && all.filter === source.filter) return this.selectAll(all.besides);
    if (!this.rows.spans.length) return;

    const next = this.rows.copy();
    if (source.items || (isOtherOrder && !survives(next, old, source))) next.keepSpans([]);
    else if (sizeOf(source) && !(next.isEverything && remote?.filter))
      next.keepSpans(next.spans.map((span) => within(span, range)));
    this.#take(next);
  }

  /** Learns what a row that shows can tell: its key as the data has it, its index and its item. */
  see({ index, key, item }: Required<Entry>): void {
    const { rows } = this;
    const id = idOf(key);
    const entry = rows.keys.get(id) ?? rows.exceptions.get(id);
    if (entry) Object.assign(entry, { index, key, item });
    if (entry && rows.isInSpan(index) && rows.keys.delete(id)) this.#changed(false);
  }

  replace(rows: SelectedRows): void {
    // A framework assigns back the keys that it has just received, which must not end a Shift-click range.
    const listed = this.rows.spans.length && rows.count === this.rows.count;
    if (rows.equals(this.rows) || (listed && rows.equals(SelectedRows.of(this.entries)))) return;
    this.#anchor = undefined;
    this.#take(rows);
  }

  /** Selects or deselects a row, `among` the others or in their place. A range then starts from it. */
  set(index: number, isSelected: boolean, among: boolean): void {
    const entry = this.#finder.entryAt(index);
    if (!entry) return;
    const next = among ? this.rows.copy() : new SelectedRows();
    next.set(entry, isSelected);
    if (!next.spans.length) this.#finder.forget();
    this.#anchor = { index, key: entry.key, rows: next };
    this.#take(next);
  }

  hasIndex(index: number): boolean {
    return this.rows.has({ index, key: this.#finder.source.keyAt(index) });
  }

  /** Selects up to a row from the anchor, or with none from `start`, in place of the last range. */
  extend(start: number, index: number): void {
    const { source } = this.#finder;
    const anchor = this.#anchor;
    const found = anchor && (source.items ? locate(source, [anchor])[0] : anchor.index);
    const from = found !== undefined && contains(source.range, found) ? found : start;
    if (from !== found) this.#anchor = { index: from, key: source.keyAt(from), rows: this.rows };
    this.#add(this.#anchor!.rows, { start: Math.min(from, index), end: Math.max(from, index) + 1 });
  }

  selectAll(besides = this.rows): void {
    const { source } = this.#finder;
    this.#anchor = undefined;
    if (sizeOf(source) || source.items) this.#add(besides, source.range);
    if (source.growth === 'arriving') this.#selectingAll = { filter: source.filter, besides };
  }

  /** The index of the first selected row that the list has, as far as that is known. */
  firstIndex(): number | undefined {
    const { items, range } = this.#finder.source;
    const { keys, spans } = this.rows;
    const known = items
      ? [keys.size ? items.findIndex((_, index) => this.hasIndex(index)) : -1]
      : [...[...keys.values()].map((entry) => this.#indexOf(entry)), spans[0]?.start];
    const first = known.reduce(
      (least: number, index) => (contains(range, index!) ? Math.min(least, index!) : least),
      Infinity,
    );
    return Number.isInteger(first) ? first : undefined;
  }

  stop(): void {
    this.#finder.forget();
  }

  #indexOf({ key, index }: Entry): number | undefined {
    return this.isIndexed ? Number(key) : index;
  }

  #add(base: SelectedRows, range: IndexRange): void {
    const { items, remote, range: whole } = this.#finder.source;
    const next = base.copy();
    const isAll = Boolean(remote && !remote.filter && sameRange(range, whole));
    next.isEverything ||= isAll;
    if (items) for (const entry of this.#finder.entriesIn(range, Infinity)) next.set(entry, true);
    else next.addSpan(range, (entry) => isAll || contains(range, this.#indexOf(entry)!));
    this.#take(next);
  }

  #take(next: SelectedRows): void {
    const old = this.rows;
    this.rows = next;
    this.#selectingAll = undefined;
    const isFetching = this.#findKeys();
    if (!this.rows.equals(old)) this.#changed(true);
    if (isFetching)
      void this.#finder.fetch(isFetching).then((hasFetched) => {
        if (hasFetched && !this.#findKeys()) this.#changed(false);
      });
  }

  /** Turns a server's short spans into keys. Returns those whose rows have to be fetched first, if any. */
  #findKeys(): IndexRange[] | undefined {
    const { source } = this.#finder;
    if (!source.remote?.keyOf || !sizeOf(source)) return undefined;
    const lacking = this.rows.spans.filter((span) => {
      if (lengthOf(span) > MAX_FETCHED) return false;
      const entries = this.#finder.entriesIn(span, MAX_FETCHED);
      if (entries.length < lengthOf(span)) return true;
      (this.rows = this.rows.copy()).dissolve(span, entries);
      return false;
    });
    return lacking.length ? lacking : undefined;
  }
}
