import { css } from 'lit';
import { NAMES, type Axis } from '../../core/scroll/axis.js';
import { guard, warn } from '../../core/element/report.js';
import { createPart } from '../create-part.js';
import type { ListData } from '../data/list-data.js';
import type { ListDriver } from '../list-driver.js';

/** Each row costs two nodes, and a find lays them all out. */
const MAX_SEARCHABLE = 100_000;
/** Rows are hidden in groups, so that the browser skips them until someone searches. */
const GROUP = 250;
const SLICE_MS = 6;

export const searchStyles = css`
  .search {
    position: absolute;
    inset: 0 auto auto;
    width: min(100%, 100vw);
    height: 0;
    opacity: 0;
    pointer-events: none;
    user-select: text;
  }
`;

interface Host extends HTMLElement {
  axis: Axis;
  toggleSection(index: number, folded: boolean): unknown;
  scrollToIndex(index: number, options: { align: 'center' }): unknown;
}

/**
 * An unseen copy of the text of the rows that are not mounted, as `hidden="until-found"`. When the
 * browser's find or a text fragment matches one, the real row is scrolled to where the copy is.
 */
export class SearchIndex {
  /** Settles when every row is in the index. */
  pending?: Promise<void>;

  #host: Host;
  #driver: ListDriver;
  #runway: HTMLElement;
  #box?: HTMLElement;
  #copies: HTMLElement[] = [];
  /** The index of the first copy's row. */
  #start = 0;
  #mounted = new Set<HTMLElement>();
  #match?: HTMLElement;
  #version = -1;
  #build = 0;

  constructor(host: Host, driver: ListDriver, runway: HTMLElement) {
    this.#host = host;
    this.#driver = driver;
    this.#runway = runway;
  }

  /** Indexes `data` a slice at a time; without any, drops the index. */
  rebuild(data: ListData | undefined, textOf: (item: unknown, index: number) => unknown): void {
    const build = ++this.#build;
    this.#forgetMatch();
    if (!data) {
      this.#box?.remove();
      this.#box = this.pending = undefined;
      this.#copies = [];
      return;
    }
    if (data.size > MAX_SEARCHABLE) {
      warn(
        this.#host,
        `searchable covers ${MAX_SEARCHABLE} rows; the browser's find misses the rest.`,
      );
    }
    const count = Math.min(data.size, MAX_SEARCHABLE);
    this.#start = Math.max(
      data.range.start,
      Math.min(data.range.end - count, -Math.floor(count / 2)),
    );
    for (const copy of this.#copies.splice(count)) copy.remove();

    this.pending = (async () => {
      for (let at = 0; at < count;) {
        await new Promise((resolve) => setTimeout(resolve));
        if (build !== this.#build) return;
        for (
          const deadline = performance.now() + SLICE_MS;
          at < count && performance.now() < deadline;
          at++
        ) {
          const index = this.#start + at;
          const text = String(
            guard(this.#host, 'textOf', () => textOf(data.itemAt(index), index)) ?? '',
          );
          const copy = (this.#copies[at] ??= this.#createCopy(at));
          if (copy.textContent !== text) copy.textContent = text;
        }
        this.#version = -1;
        this.update();
      }
      this.pending = undefined;
    })();
  }

  /** Takes mounted rows out of the index, so that nothing is found twice. */
  update(): void {
    if (!this.#box) return;
    const { stage, layout } = this.#driver;
    if (this.#match) {
      const place = stage.mounted.order.placeOf(this.#start + this.#copies.indexOf(this.#match));
      const edge = `inset-${NAMES[this.#host.axis].logical}-start`;
      if (layout.rows.has(place))
        this.#box.style.setProperty(edge, `${layout.rows.startOf(place)}px`);
      else this.#forgetMatch();
    }
    if (stage.version === this.#version) return;
    this.#version = stage.version;

    const rows = stage.mounted.rows.filter(({ box }) => box);
    const mounted = new Set(
      rows.map(({ index }) => this.#copies[index - this.#start]).filter(Boolean),
    );
    // The browser's find goes on from its last match, so that one stays.
    mounted.delete(this.#match!);
    for (const copy of this.#mounted) if (!mounted.has(copy)) copy.style.display = '';
    for (const copy of mounted) copy.style.display = 'none';
    this.#mounted = mounted;
  }

  #createCopy(at: number): HTMLElement {
    if (!this.#box) {
      this.#box = this.#runway.appendChild(createPart(this.#host, 'search'));
      this.#box.ariaHidden = 'true';
      this.#box.addEventListener('beforematch', ({ target }) =>
        this.#matched(target as HTMLElement),
      );
    }
    const hiddenIn = (parent: Element): HTMLElement => {
      const element = parent.appendChild(this.#host.ownerDocument.createElement('div'));
      element.setAttribute('hidden', 'until-found');
      return element;
    };
    return hiddenIn(this.#box.children[Math.floor(at / GROUP)] ?? hiddenIn(this.#box));
  }

  #matched(copy: HTMLElement): void {
    const at = this.#copies.indexOf(copy);
    if (at < 0) return;
    this.#forgetMatch(copy.parentElement);
    this.#match = copy;
    this.#host.toggleSection(this.#start + at, false);
    this.#host.scrollToIndex(this.#start + at, { align: 'center' });
  }

  /** `group` is being revealed for the next match, and must not be hidden again. */
  #forgetMatch(group?: Element | null): void {
    for (const element of [this.#match, this.#match?.parentElement]) {
      if (element !== group) element?.setAttribute('hidden', 'until-found');
    }
    this.#match = undefined;
    this.#version = -1;
    this.#box?.removeAttribute('style');
  }
}
