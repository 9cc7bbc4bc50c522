import type { IndexRange } from '../model/row-order.js';
import type { ListData } from './list-data.js';

/** Which sections are folded. They are remembered by key, so they stay folded as data changes. */
export class Folds {
  #starts = new Map<unknown, number[]>();

  set(data: ListData, { start }: IndexRange, folded: boolean): void {
    const key = data.sectionKey(start);
    const others = data.items ? [] : (this.#starts.get(key) ?? []).filter((at) => at !== start);
    const starts = folded ? [...others, start] : others;
    if (starts.length) this.#starts.set(key, starts);
    else this.#starts.delete(key);
  }

  rangesIn(data: ListData): IndexRange[] {
    if (!this.#starts.size || !data.hasSections) return [];
    const ranges = new Map<number, IndexRange>();
    const consider = (index: number): IndexRange => {
      const section = data.sectionOf(index);
      if (this.#starts.has(data.sectionKey(section.start))) ranges.set(section.start, section);
      return section;
    };
    if (data.items) {
      for (let index = 0; index < data.size;) index = consider(index).end;
    } else {
      for (const start of [...this.#starts.values()].flat()) if (data.has(start)) consider(start);
    }
    return [...ranges.values()].filter(({ start, end }) => Number.isFinite(end - start));
  }
}
