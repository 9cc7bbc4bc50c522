// The pages of a long list that lies on a server. It has no DOM.
import type { IndexRange } from '../../model/order.js';
import { MISSING, type Remote } from '../../model/item-source.js';

const MAX_PAGES = 40;

export interface RangeReply {
  items: readonly unknown[];
  total?: number;
}

interface CacheOwner {
  fetch(range: IndexRange, signal: AbortSignal, page: number): Promise<RangeReply>;
  /** Whether the server counts in pages, so that the rest of one cannot be asked for. */
  countsPages: boolean;
  changed(): void;
  failed(error: unknown, range: IndexRange): void;
  lacking(range: IndexRange): void;
}

interface Page {
  items?: readonly unknown[];
  /** Whether its items are from before a reload or a change of the total. They show until others come. */
  isStale?: boolean;
  request?: AbortController;
  hasFailed?: boolean;
}

export class PageCache {
  /** While the real total is unknown, a guess that grows as its end is reached. */
  total: number;
  isTotalKnown: boolean;

  #owner: CacheOwner;
  #size: number;
  #isSizeSettled = false;
  /** Where the server counts in pages: how many items each had that came. */
  #lengths = new Map<number, number>();
  /** The pages that had fewer items than the others, in order. Later rows move up to close the gaps. */
  #short: [number: number, lack: number][] = [];
  /** The least recently wanted comes first. */
  #pages = new Map<number, Page>();
  #wanted: number[] = [];
  #statedTotal?: number;
  /** The list is known to be at least and at most this long. */
  #bounds = { start: 0, end: Infinity };

  constructor(owner: CacheOwner, pageSize: number, count?: number) {
    this.#owner = owner;
    this.#size = pageSize;
    this.isTotalKnown = count !== undefined;
    this.total = count ?? 0;
  }

  get isLoading(): boolean {
    return this.#wanted.some((number) => this.#isDue(this.#pages.get(number)));
  }

  get hasFailed(): boolean {
    return this.#wanted.some((number) => this.#pages.get(number)?.hasFailed);
  }

  get items(): unknown[] {
    return [...this.#pages.values()].flatMap(({ items }) => items ?? []);
  }

  itemAt(index: number): unknown {
    const number = this.#numberAt(index);
    const items = this.#pages.get(number)?.items;
    const at = index - this.#startOf(number);
    return items && at < items.length ? items[at] : MISSING;
  }

  async pageAt(index: number, signal: AbortSignal): ReturnType<Remote['pageAt']> {
    const number = this.#numberAt(index);
    const start = this.#startOf(number);
    const range = { start, end: Math.min(start + this.#size, this.total) };
    try {
      return { start, items: (await this.#fetchWhole(number, range, signal)).items };
    } catch (error) {
      if (!signal.aborted) this.#owner.failed(error, range);
      return undefined;
    }
  }

  /** Names the items that are needed now, and aborts the requests for others. Returns whether that is other pages. */
  want(indices: number[]): boolean {
    const inList = indices.filter((index) => index >= 0 && index < this.total);
    const numbers = inList.map((index) => this.#numberAt(index));
    // An empty list wants its first page, so that a reload can find items that have come since.
    const wanted = [...new Set(this.total ? numbers : [0])];
    if (
      wanted.length === this.#wanted.length &&
      wanted.every((number) => this.#wanted.includes(number))
    )
      return false;
    this.#wanted = wanted;
    for (const [number, page] of [...this.#pages]) {
      const isWanted = wanted.includes(number);
      if (!isWanted) {
        page.request?.abort();
        page.request = page.hasFailed = undefined;
      }
      if (isWanted || !page.items) this.#pages.delete(number);
      if (isWanted) this.#pages.set(number, page);
    }
    return true;
  }

  /** Asks for the wanted pages that are not here. */
  request(): void {
    for (const number of this.#wanted) {
      const page = this.#pages.get(number) ?? {};
      if (this.#isDue(page) && !page.request) void this.#load(number, page);
    }
  }

  retry(): void {
    for (const page of this.#pages.values()) page.hasFailed = false;
    this.request();
  }

  /** Has every page fetched again when it is next wanted. */
  outdate(): void {
    this.abort();
    this.#bounds = { start: 0, end: Infinity };
    this.#lengths.clear();
    for (const page of this.#pages.values()) page.isStale = true;
    if (!this.total) this.#wanted = [0];
    this.retry();
  }

  abort(): void {
    for (const page of this.#pages.values()) page.request = void page.request?.abort();
  }

  #startOf(number: number): number {
    return this.#short.reduce(
      (start, [other, lack]) => start - (other < number ? lack : 0),
      number * this.#size,
    );
  }

  #numberAt(index: number): number {
    for (const [number, lack] of this.#short)
      if (index >= (number + 1) * this.#size - lack) index += lack;
    return Math.floor(index / this.#size);
  }

  #isDue(page: Page = {}): boolean {
    return !page.hasFailed && (!page.items || Boolean(page.isStale));
  }

  async #load(number: number, page: Page): Promise<void> {
    const { signal } = (page.request = new AbortController());
    const start = this.#startOf(number);
    const isExact = this.isTotalKnown && start < this.total && !page.isStale;
    const range = { start, end: Math.min(start + this.#size, isExact ? this.total : Infinity) };
    this.#pages.set(number, page);
    try {
      const reply = await this.#fetchWhole(number, range, signal);
      if (signal.aborted) return;
      page.request = undefined;
      this.#store(number, page, reply, range);
    } catch (error) {
      if (signal.aborted) return;
      page.request = void page.request!.abort();
      page.hasFailed = true;
      this.#owner.failed(error, range);
    }
    this.#owner.changed();
  }

  /** A server may give fewer items than it is asked for. */
  async #fetchWhole(
    number: number,
    { start, end }: IndexRange,
    signal: AbortSignal,
  ): Promise<RangeReply> {
    for (let items: unknown[] = []; ;) {
      const reply = await this.#owner.fetch({ start: start + items.length, end }, signal, number);
      items = items.concat(reply.items);
      const isWhole = start + items.length >= Math.min(end, reply.total ?? Infinity);
      if (isWhole || !reply.items.length || this.#owner.countsPages || signal.aborted)
        return { items, total: reply.total };
    }
  }

  /**
   * A server may cap its pages, or drop items from one after counting them. So a full page is the
   * longest that has come, unless only the last has. Returns the total of the items that show.
   */
  #measure(number: number, { items: { length }, total }: RangeReply): number | undefined {
    const lengths = this.#lengths;
    const isLast =
      total === undefined
        ? number > 0 && length < this.#size
        : number * this.#size + length >= total;
    if (length && (!isLast || length > this.#size))
      this.#size = Math.max(length, this.#isSizeSettled ? this.#size : 0);
    this.#isSizeSettled ||= length > 0 && !isLast;
    lengths.set(number, length);
    const last =
      total === undefined
        ? Math.max(...[...lengths].map(([other, count]) => count && other))
        : Math.ceil(total / this.#size) - 1;
    this.#short = [...lengths]
      .filter(([other, count]) => other < last && count < this.#size)
      .map(([other, count]): [number, number] => [other, this.#size - count])
      .sort(([a], [b]) => a - b);
    return total && this.#startOf(last) + (lengths.get(last) ?? total - last * this.#size);
  }

  #store(number: number, page: Page, reply: RangeReply, { start, end }: IndexRange): void {
    const { items, total } = reply;
    const { countsPages } = this.#owner;
    // Items may have moved between pages. A page that is fetched for that reason does not start it again.
    const hasShifted =
      total !== (this.#statedTotal ?? total) && total !== undefined && !page.isStale;
    if (hasShifted) for (const other of this.#pages.values()) other.isStale = true;
    if (total !== this.#statedTotal) this.#lengths.clear();
    this.#statedTotal = total;
    const shownTotal = countsPages ? this.#measure(number, reply) : total;
    if (countsPages) start = this.#startOf(number);
    const wanted = countsPages ? this.#size : end - start;
    const reached = start + Math.min(items.length, this.#size);
    page.items = items.slice(0, this.#size);
    page.isStale = false;

    if (shownTotal === undefined)
      this.#guessTotal(start, reached, items.length < Math.min(wanted, end - start));
    else {
      this.total = shownTotal;
      this.isTotalKnown = true;
      const due = Math.min(start + wanted, countsPages ? start + total! - number * wanted : total!);
      if (reached < due) this.#owner.lacking({ start: reached, end: due });
      // An offset names an exact index, so later rows cannot move up to fill a gap.
      if (reached < due && !countsPages)
        page.items = Array.from({ length: due - start }, (_, at) => items[at] ?? null);
    }
    for (const number of this.#pages.keys())
      if (this.#pages.size > MAX_PAGES && !this.#wanted.includes(number))
        this.#pages.delete(number);
  }

  #guessTotal(start: number, reached: number, isShort: boolean): void {
    const bounds = this.#bounds;
    if (reached > start) bounds.start = Math.max(bounds.start, reached);
    if (isShort) bounds.end = Math.min(bounds.end, reached);
    if (bounds.start >= bounds.end) {
      this.total = bounds.end;
      this.isTotalKnown = true;
    } else if (isShort) {
      // This empty page is far beyond the end. A binary search finds the end sooner than walking back.
      this.total = Math.min(this.total, Math.ceil((bounds.start + bounds.end) / 2));
      this.isTotalKnown = false;
    } else if (!this.isTotalKnown)
      this.total = Math.min(bounds.end, Math.max(this.total, reached + this.#size));
  }
}
