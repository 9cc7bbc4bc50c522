import { emit } from '../core/element/events.js';
import type { ListDriver } from './list-driver.js';
import type { Mounted } from './rows/row.js';

/** Indices, both included. With no rows, `last` is below `first`. */
export interface ListRange {
  first: number;
  last: number;
}

export interface ListEntry<Item = unknown> {
  index: number;
  item: Item;
  key: unknown;
}

/** `first` and `last` span the mounted rows, which reach somewhat beyond the viewport. */
export interface RangeChangeDetail<Item = unknown> extends ListRange {
  visible: ListRange;
  /** The rows to render, in order: the range, less folded rows, plus any that hold the focus. */
  rows: ListEntry<Item>[];
  /** The sections that need a header, each as its first row. */
  headers: ListEntry<Item>[];
}

const NO_ROWS: ListRange = { first: 0, last: -1 };

/** Returns `old` if it says the same, so that a host can compare by identity. */
function entriesOf(mounted: Mounted[], old: ListEntry[]): ListEntry[] {
  const same =
    mounted.length === old.length &&
    mounted.every(
      ({ index, item }, at) => index === old[at].index && Object.is(item, old[at].item),
    );
  return same ? old : mounted.map(({ index, item, key }) => ({ index, item, key }));
}

/** After each layout pass, tells the page which rows are mounted and which show. */
export class RangeReporter {
  range: RangeChangeDetail = { ...NO_ROWS, visible: NO_ROWS, rows: [], headers: [] };

  #host: HTMLElement;
  #driver: ListDriver;
  #version = -1;

  constructor(host: HTMLElement, driver: ListDriver) {
    this.#host = host;
    this.#driver = driver;
  }

  report(): void {
    const { stage, layout } = this.#driver;
    const old = this.range;
    const visible = layout.rows.count
      ? this.#between(layout.readingPlace, layout.lastVisiblePlace)
      : NO_ROWS;

    let { rows, headers } = old;
    if (stage.version !== this.#version || !layout.rows.count) {
      this.#version = stage.version;
      const { data, allSections } = stage.mounted;
      rows = entriesOf(
        allSections.flatMap(({ allRows }) => allRows.filter(({ box }) => box)),
        rows,
      );
      headers = entriesOf(data.hasSections ? allSections : [], headers);
    }
    const sameVisible = visible.first === old.visible.first && visible.last === old.visible.last;
    if (sameVisible && rows === old.rows && headers === old.headers) return;
    const { first, last } = layout.rows.count
      ? this.#between(layout.rows.first, layout.rows.end - 1)
      : NO_ROWS;
    this.range = { first, last, visible, rows, headers };
    emit(this.#host, 'range-change', this.range);
  }

  #between(place: number, otherPlace: number): ListRange {
    const { stage } = this.#driver;
    const a = stage.rowAt(place)!.index;
    const b = stage.rowAt(otherPlace)!.index;
    return { first: Math.min(a, b), last: Math.max(a, b) };
  }
}
