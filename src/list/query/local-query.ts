import { nextTask, SLICE_MS } from '../../core/page/slicer.js';
import { asText, itemFieldReader } from '../sources/field.js';
import type { Query } from '../sources/list-query.js';
import { filterOf, folded, wordsOf } from './matching.js';
import type { QueryPort } from './port.js';
import { sortedOrder, type Work } from './sorting.js';

const STRIDE = 256;
/** A long search shows what it has after this time, if that is anything. */
const FIRST_RESULTS_MS = 25;

/** Answers queries from a list's own items, a slice at a time. It keeps their text and their order between queries. */
export class LocalQuery {
  #port: QueryPort;
  #fields?: string;
  #textOf!: QueryPort['textOf'];
  /** The folded text of each item that has been read, and which item that was. */
  #texts: (string | undefined)[] = [];
  #owners: unknown[] = [];
  #sorting?: {
    version: object;
    items: unknown;
    sort: string;
    work: Work<Uint32Array>;
    order?: Uint32Array;
  };
  #work?: Work<void>;

  constructor(port: QueryPort) {
    this.#port = port;
    this.forget();
  }

  /** `fields` is those to search, with commas between; without it, the text that rows show. */
  set fields(fields: string | undefined) {
    if (fields === this.#fields) return;
    this.#fields = fields;
    this.forget();
  }

  /** The items may have been changed in place. */
  forget(): void {
    const readers = this.#fields?.split(',').map((field) => itemFieldReader(field.trim()));
    this.#textOf = (item, index) =>
      readers
        ? readers.map((read) => asText(read(item, index))).join(' ')
        : this.#port.textOf(item, index);
    this.#texts = [];
    this.#owners = [];
    this.#sorting = undefined;
  }

  stop(): void {
    this.#work = undefined;
  }

  /** Reads the items' text ahead of the first keystroke. */
  prepare(): void {
    void this.#run(this.#readTexts(this.#port.items), true);
  }

  /** `show` may be called within this call, and again until its rows are not partial. */
  answer(query: Query, show: (rows: unknown[], isPartial: boolean) => void): void {
    void this.#run(this.#find(query, show), false);
  }

  async #run(work: Work<void>, waitsFirst: boolean): Promise<void> {
    this.#work = work;
    if (waitsFirst) await nextTask();
    while (this.#work === work) {
      for (const deadline = performance.now() + SLICE_MS; performance.now() < deadline;)
        if (this.#work !== work || work.next().done) return;
      await nextTask();
    }
  }

  #textAt(items: readonly unknown[], index: number): string {
    if (this.#owners[index] !== items[index]) this.#texts[index] = undefined;
    this.#owners[index] = items[index];
    return (this.#texts[index] ??= folded(this.#textOf(items[index], index)));
  }

  /** At their full length from the start: an array that is filled out of order would become a slow one. */
  #makeRoom({ length }: readonly unknown[]): void {
    const more = new Array(Math.max(0, length - this.#texts.length)).fill(undefined);
    if (more.length)
      [this.#texts, this.#owners] = [this.#texts.concat(more), this.#owners.concat(more)];
  }

  *#readTexts(items: readonly unknown[]): Work<void> {
    this.#makeRoom(items);
    for (let index = 0; index < items.length; index++) {
      this.#textAt(items, index);
      if (index % STRIDE === 0) yield;
    }
  }

  /** A sort outlasts the keystrokes that interrupt it. */
  *#order(items: readonly unknown[], sort: string): Work<Uint32Array> {
    const { version } = this.#port;
    const old = this.#sorting;
    if (old?.version !== version || old.items !== items || old.sort !== sort)
      this.#sorting = { version, items, sort, work: sortedOrder(items, sort, this.#port) };
    const sorting = this.#sorting!;
    while (!(sorting.order ??= sorting.work.next().value ?? undefined)) yield;
    return sorting.order;
  }

  *#find(
    { search, filters, sort }: Query,
    show: (rows: unknown[], isPartial: boolean) => void,
  ): Work<void> {
    const { items } = this.#port;
    const words = wordsOf(search);
    const passes = filterOf(filters);
    const order = sort ? yield* this.#order(items, sort) : undefined;
    if (words.length) this.#makeRoom(items);
    const rows: unknown[] = [];
    let showsAt = performance.now() + FIRST_RESULTS_MS;
    for (let at = 0; at < items.length; at++) {
      const index = order?.[at] ?? at;
      let matches = passes(items[index]);
      for (let word = 0; matches && word < words.length; word++)
        matches = this.#textAt(items, index).includes(words[word]);
      if (matches) rows.push(items[index]);
      if (at % STRIDE) continue;
      if (rows.length && performance.now() > showsAt) {
        show(rows.slice(), true);
        showsAt = performance.now() + 10 * FIRST_RESULTS_MS;
      }
      yield;
    }
    show(rows, false);
  }
}
