import { nextTask, slicer } from '../../../core/page/slicer.js';
import type { Query } from '../fetch/remote-query.js';
import type { FieldCache } from '../fields/field-cache.js';
import type { GroupReader } from '../fields/group-by.js';
import { Grouping } from './grouping.js';
import { carryOver, changeBetween, type ItemChange } from './item-change.js';
import { filterOf, spellingsOf, termsOf } from './matching.js';
import { fieldOfSort, keysOfSort } from './sort-order.js';
import { sortItems, type SortedItems } from './sorting.js';
import { isStrideDone, type Work } from './work.js';

export interface ItemTest {
  /** Differs whenever an item could get another verdict. */
  id: string;
  passes(item: unknown): boolean;
}

export interface ItemReaders {
  /** The test for a query's filters, if it is not the plain one. */
  testOf?(query: Query): ItemTest | undefined;
  readonly fields: FieldCache;
  /** The text to search for an item. */
  textOf(item: unknown, index: number): string;
  groupReaders(): GroupReader[];
  /** Whether the rows of each group are brought together, also where they are not sorted. */
  gathers(): boolean;
}

const [UNTESTED, FAILS, PASSES] = [0, 1, 2];
/** A marker that replaces an item which has changed in place, so that the item is read again. */
const CHANGED = {};

/**
 * Finds the items that a query keeps, in its order, a slice at a time. It keeps what it has read of
 * each item for as long as that is the same object, so a small change is answered at once.
 */
export class Matches {
  /** The last whole answer. It stays until the next is whole. */
  rows?: unknown[];
  /** Whether the newest query and items are still to be answered. */
  isWorking = false;

  #readers: ItemReaders;
  #answered: () => void;
  #wanted!: { items: readonly unknown[]; query: Query };
  #work?: Work<void>;
  /** The order that `#work` is in the middle of finding. */
  #sortUnderWay?: string;

  /** The items that the values below are about, and a copy of them. */
  #taken?: readonly unknown[];
  #items: unknown[] = [];
  #texts: (string | undefined)[] = [];
  #verdicts = new Uint8Array();
  /** The search and filters that gave `#verdicts`. */
  #testedFor = '';
  #sorted?: SortedItems;
  #grouping = new Grouping();
  /** The sorted order, gathered by group. */
  #order?: Uint32Array;
  #orderedBy?: string;

  /** `answered` is called whenever there are new `rows`, which may be within `find`. */
  constructor(readers: ItemReaders, answered: () => void) {
    this.#readers = readers;
    this.#answered = answered;
  }

  find(items: readonly unknown[], query: Query): void {
    // New items wait for the answer under way, or it would never end while they keep coming. A sort
    // also outlasts the keystrokes that interrupt it.
    const goesOn =
      this.isWorking && (query === this.#wanted.query || query.sort === this.#sortUnderWay);
    this.#wanted = { items, query };
    this.isWorking = true;
    if (!goesOn) void this.#run(this.#answer());
  }

  /** Drops the answer. Given `items`, it reads their text in the background, ahead of the first keystroke. */
  rest(items?: readonly unknown[]): void {
    this.#stop();
    this.rows = undefined;
    if (items) void this.#run(this.#readTexts(items), nextTask());
  }

  /** These items, or all of them, have changed in place or are read differently now. Call `find` next. */
  forget(changed?: Set<unknown>): void {
    this.#stop();
    this.#taken = undefined;
    if (changed) this.#items = this.#items.map((item) => (changed.has(item) ? CHANGED : item));
    else {
      this.#items = [];
      this.#sorted = undefined;
      this.forgetGroups();
    }
  }

  forgetGroups(): void {
    this.#stop();
    this.#order = undefined;
    this.#grouping = new Grouping();
    // A row's text includes its headers'.
    this.#texts = [];
    this.#testedFor = '';
  }

  #stop(): void {
    this.isWorking = false;
    this.#work = this.#sortUnderWay = undefined;
  }

  async #run(work: Work<void>, start?: Promise<unknown>): Promise<void> {
    this.#work = work;
    this.#sortUnderWay = undefined;
    if (start) await start;
    const slice = slicer();
    for (let step; this.#work === work && !(step = work.next()).done;) {
      const pause = step.value ?? slice();
      if (pause) await pause;
    }
  }

  *#answer(): Work<void> {
    while (this.isWorking) {
      const {
        items: given,
        query: { sort },
      } = this.#wanted;
      const { fields, groupReaders, gathers } = this.#readers;
      const asked = this.#wanted;
      const last = this.#sorted;
      const change = given === this.#taken ? undefined : yield* this.#takeItems(given);
      const items = this.#items;
      if (sort && sort !== this.#sorted?.sort) {
        this.#sortUnderWay = sort;
        let sortBy = sortItems;
        if (keysOfSort(sort, items).length > 1)
          yield import('./sort-by-several.js').then(
            (code) => (sortBy = code.sortBySeveral),
            (error) => fields.warnOnce('sort', error),
          );
        this.#sorted = yield* sortBy(items, sort, fields, last, change);
        this.#sortUnderWay = undefined;
      }
      if (sort !== this.#orderedBy) this.#order = undefined;
      this.#orderedBy = sort;
      const order =
        (sort || gathers()) &&
        (this.#order ??= yield* this.#grouping.arrange(
          items,
          sort ? this.#sorted!.order : new Uint32Array(items.length).map((_, at) => at),
          groupReaders(),
          fieldOfSort(keysOfSort(sort, items)[0] ?? ''),
        ));
      const verdicts = yield* this.#test(this.#wanted.query);
      const rows: unknown[] = [];
      for (let at = 0; at < items.length; at++) {
        const index = order ? order[at] : at;
        if (verdicts[index] === PASSES) rows.push(items[index]);
      }
      this.rows = rows;
      this.isWorking = this.#wanted !== asked;
      this.#answered();
    }
  }

  *#takeItems(given: readonly unknown[]): Work<ItemChange> {
    const items = given.slice();
    const change = yield* changeBetween(this.#items, items);
    const isFirst = !this.#items.length;
    this.#taken = given;
    this.#items = items;
    this.#texts =
      isFirst || !this.#texts.length ? [] : carryOver(this.#texts, change, new Array(items.length));
    this.#verdicts = carryOver(this.#verdicts, change, new Uint8Array(items.length));
    this.#grouping.follow(change);
    // The order is of the old indices now, so only the work that has this change can use it.
    this.#sorted = this.#order = undefined;
    return change;
  }

  textAt(index: number): string {
    // Allocate the full length first, because an array that is filled out of order becomes a slow, sparse one.
    if (!this.#texts.length) this.#texts = new Array(this.#items.length);
    const { textOf, fields } = this.#readers;
    return (this.#texts[index] ??= spellingsOf(
      textOf(this.#items[index], index),
      fields.dataLang,
    ).join('\n'));
  }

  *#readTexts(given: readonly unknown[]): Work<void> {
    yield* this.#takeItems(given);
    for (let at = 0; at < given.length; at++) {
      this.textAt(at);
      if (isStrideDone(at)) yield;
    }
  }

  *#test(query: Query): Work<Uint8Array> {
    const { search, filters } = query;
    const [items, verdicts] = [this.#items, this.#verdicts];
    const terms = termsOf(search, this.#readers.fields.dataLang);
    const { id, passes = filterOf(filters) } = this.#readers.testOf?.(query) ?? {};
    const tests = JSON.stringify([terms.join(), filters, id]);
    if (tests !== this.#testedFor) verdicts.fill(UNTESTED);
    this.#testedFor = tests;
    for (let at = 0, steps = 0; at < items.length; at++) {
      if (verdicts[at]) continue;
      let matches = passes(items[at]);
      for (let term = 0; matches && term < terms.length; term++)
        matches = terms[term].test(this.textAt(at));
      verdicts[at] = matches ? PASSES : FAILS;
      if (isStrideDone(steps++)) yield;
    }
    return verdicts;
  }
}
