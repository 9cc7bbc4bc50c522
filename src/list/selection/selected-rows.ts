// Which rows are selected. It has no DOM.
import { contains, sameRange, type IndexRange } from '../model/order.js';
import { MISSING } from '../model/item-source.js';

/** A row, with as much as is known of it. */
export interface Entry {
  key: unknown;
  index?: number;
  item?: unknown;
}

/** Forms and attributes give keys as text, so 7 and "7" are one key. */
export const idOf = (key: unknown): unknown =>
  Object(key) === key || key === MISSING ? key : String(key);

const sameIds = (a: Map<unknown, Entry>, b: Map<unknown, Entry>): boolean =>
  a.size === b.size && [...a.keys()].every((id) => b.has(id));

/** Keys, and spans of indices for rows that are too many to list, or whose keys are not at hand. */
export class SelectedRows {
  /** The selected rows outside the spans. */
  keys = new Map<unknown, Entry>();
  /** In order, and none touches another. */
  spans: IndexRange[] = [];
  /** The rows within the spans that are not selected. */
  exceptions = new Map<unknown, Entry>();

  /** Whether the span is all that a server has, and so holds the rows of any query. */
  isEverything = false;

  static of(entries: Iterable<Entry>): SelectedRows {
    const rows = new SelectedRows();
    for (const entry of entries) rows.keys.set(idOf(entry.key), entry);
    return rows;
  }

  get count(): number {
    const others = this.keys.size - this.exceptions.size;
    return this.spans.reduce((sum, { start, end }) => sum + end - start, others);
  }

  isInSpan(index?: number): boolean {
    return this.spans.some((span) => contains(span, index!));
  }

  has({ key, index }: Entry): boolean {
    return this.isInSpan(index) ? !this.exceptions.has(idOf(key)) : this.keys.has(idOf(key));
  }

  set(entry: Entry, isSelected: boolean): void {
    const isInSpan = this.isInSpan(entry.index);
    const entries = isInSpan ? this.exceptions : this.keys;
    if (isSelected === isInSpan) entries.delete(idOf(entry.key));
    else entries.set(idOf(entry.key), entry);
  }

  /** `holds` says whether a row that is listed lies in the span. */
  addSpan(span: IndexRange, holds: (entry: Entry) => boolean): void {
    for (const entries of [this.keys, this.exceptions])
      for (const [id, entry] of entries) if (holds(entry)) entries.delete(id);
    let { start, end } = span;
    const apart = this.spans.filter((other) => {
      if (other.end < span.start || other.start > span.end) return true;
      start = Math.min(start, other.start);
      end = Math.max(end, other.end);
      return false;
    });
    this.spans = [...apart, { start, end }].sort((a, b) => a.start - b.start);
  }

  keepSpans(spans: IndexRange[]): void {
    this.spans = spans.filter(({ start, end }) => start < end);
    if (this.spans.length) return;
    this.exceptions.clear();
    this.isEverything = false;
  }

  /** Takes out a span, and keeps these of its rows by their keys. */
  dissolve(span: IndexRange, entries: Entry[]): void {
    const kept = entries.filter((entry) => this.has(entry));
    for (const { key } of entries) this.exceptions.delete(idOf(key));
    this.keepSpans(this.spans.filter((other) => other !== span));
    for (const entry of kept) this.set(entry, true);
  }

  copy(): SelectedRows {
    return Object.assign(new SelectedRows(), this, {
      keys: new Map(this.keys),
      exceptions: new Map(this.exceptions),
    });
  }

  equals({ keys, spans, exceptions }: SelectedRows): boolean {
    return (
      sameIds(this.keys, keys) &&
      sameIds(this.exceptions, exceptions) &&
      spans.length === this.spans.length &&
      spans.every((span, at) => sameRange(span, this.spans[at]))
    );
  }
}
