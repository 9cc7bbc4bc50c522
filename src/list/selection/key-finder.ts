import type { IndexRange } from '../model/order.js';
import { MISSING, type ItemSource } from '../model/item-source.js';
import type { Entry } from './selected-rows.js';

/** No longer span is fetched for its keys. */
export const MAX_FETCHED = 5000;

/** Gives the rows at some indices, also those that a list on a server has not loaded. */
export class KeyFinder {
  source: ItemSource;
  #fetched = new Map<number, Entry>();
  #request?: AbortController;

  constructor(source: ItemSource) {
    this.source = source;
  }

  entryAt(index: number): Entry | undefined {
    const { keyAt, itemAt, remote } = this.source;
    const key = keyAt(index);
    if (key === MISSING) return this.#fetched.get(index);
    const entry = { index, key, item: itemAt(index) };
    // The list may drop the page before the rest of a span has come.
    if (remote?.keyOf) this.#fetched.set(index, entry);
    return entry;
  }

  /** Those of a span's first `limit` rows that are known. */
  entriesIn({ start, end }: IndexRange, limit: number): Entry[] {
    const first = Math.max(start, -Number.MAX_SAFE_INTEGER);
    const length = Math.min(end - first, limit);
    return Array.from({ length }, (_, at) => this.entryAt(first + at)).filter((entry) => !!entry);
  }

  /** Fetches what is not known of these spans, a page at a time. Resolves to whether anything came. */
  async fetch(spans: IndexRange[]): Promise<boolean> {
    const { keyOf, pageAt } = this.source.remote!;
    this.#request?.abort();
    const { signal } = (this.#request = new AbortController());
    let hasFetched = false;
    for (const { start, end } of spans)
      for (let index = start; index < end; index++) {
        if (this.entryAt(index)) continue;
        const page = await pageAt(index, signal);
        if (!page || signal.aborted) return false;
        page.items.forEach((item, at) => {
          const index = page.start + at;
          this.#fetched.set(index, { index, item, key: keyOf!(item) ?? index });
        });
        // The server has fewer rows than it counts.
        if (!this.#fetched.has(index)) return false;
        hasFetched = true;
      }
    return hasFetched;
  }

  forget(): void {
    this.#request?.abort();
    this.#fetched.clear();
  }
}
