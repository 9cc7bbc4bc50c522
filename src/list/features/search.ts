import { css } from 'lit';
import { NAMES, type Axis } from '../../core/scroll/axis.js';
import { warn } from '../../core/element/report.js';
import { adoptSheet } from '../../core/page/adopt-sheet.js';
import { nextTask, slicer } from '../../core/page/slicer.js';
import { createPart } from '../dom/create-part.js';
import type { ListFeature, ListHandle } from '../dom/list-handle.js';
import type { ListContent } from '../dom/row.js';
import { contains } from '../model/order.js';
import { extentAt, type RowWindow } from '../model/row-window.js';
import { MISSING, type ItemSource } from '../model/item-source.js';
import type { StickyContext } from './context.js';
import type { Templates } from './templates/templates.js';

/** Each row costs two nodes, and a find lays them all out. */
const MAX_SEARCHABLE = 100_000;
/** Rows are hidden in groups, so that the browser skips them until someone searches. */
const GROUP = 250;

const styles = css`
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
  searchable: boolean;
  toggleSection(index: number, folded: boolean, level: number): unknown;
  scrollToIndex(index: number, options: { align: 'center' }): unknown;
}

export function searchIndex({ host, list, templates }: StickyContext<Host>): ListFeature {
  // The rows may be there already, and are indexed with the next revision.
  list.revise();
  return new SearchIndex(host, list, list.parts.runway, templates);
}

/**
 * An unseen copy of the text of the rows that are not mounted, as `hidden="until-found"`. When the
 * browser's find or a text fragment matches one, the real row is scrolled to where the copy is.
 */
class SearchIndex implements ListFeature {
  busy = false;

  #host: Host;
  #list: ListHandle;
  #runway: HTMLElement;
  #templates: Templates;
  #box?: HTMLElement;
  #copies: HTMLElement[] = [];
  /** The index of the first copy's row. */
  #start = 0;
  #mounted = new Set<HTMLElement>();
  #match?: HTMLElement;
  /** The window whose rows have been taken out of the index. */
  #window?: RowWindow;
  #source?: ItemSource;

  constructor(host: Host, list: ListHandle, runway: HTMLElement, templates: Templates) {
    this.#host = host;
    this.#list = list;
    this.#runway = runway;
    this.#templates = templates;
  }

  connect(signal: AbortSignal): void {
    adoptSheet(this.#host.shadowRoot!, styles.cssText, signal);
  }

  updated(_: unknown, revised?: ListContent): void {
    if (!revised) return;
    this.#forgetMatch();
    // A browser without `beforematch` treats the copies as plainly hidden.
    const isSearchable = this.#host.searchable && 'onbeforematch' in this.#host;
    this.#source = isSearchable ? revised.source : undefined;
    this.busy = false;
    if (this.#source) return void this.#build(this.#source);
    this.#box?.remove();
    this.#box = undefined;
    this.#copies = [];
  }

  /** Takes mounted rows out of the index, so that nothing is found twice. */
  afterLayout(): void {
    if (!this.#box) return;
    const { position, content, rows } = this.#list.layout;
    const { window, windowStart } = position;
    if (this.#match) {
      const place = content.shape.order.placeOf(this.#start + this.#copies.indexOf(this.#match));
      const edge = `inset-${NAMES[this.#host.axis].logical}-start`;
      if (contains(window, place))
        this.#box.style.setProperty(edge, `${windowStart + extentAt(window, place).start}px`);
      else this.#forgetMatch();
    }
    if (window === this.#window) return;
    this.#window = window;

    const mounted = new Set(
      rows.flatMap(({ box, index }) => (box && this.#copies[index - this.#start]) ?? []),
    );
    // The browser's find goes on from its last match, so that one stays.
    mounted.delete(this.#match!);
    for (const copy of this.#mounted) if (!mounted.has(copy)) copy.style.display = '';
    for (const copy of mounted) copy.style.display = 'none';
    this.#mounted = mounted;
  }

  /** Indexes a slice at a time, until it is done or there is newer data. */
  async #build(source: ItemSource): Promise<void> {
    const host = this.#host;
    const { start, end } = source.range;
    if (end - start > MAX_SEARCHABLE)
      warn(host, `searchable covers ${MAX_SEARCHABLE} rows; the browser's find misses the rest.`);
    const count = Math.min(end - start, MAX_SEARCHABLE);
    this.#start = Math.max(start, Math.min(end - count, -Math.floor(count / 2)));
    for (const copy of this.#copies.splice(count)) copy.remove();

    this.busy = count > 0;
    await nextTask();
    const slice = slicer();
    for (let at = 0; source === this.#source && (this.busy = at < count); at++) {
      const index = this.#start + at;
      const item = source.itemAt(index);
      const text = item === MISSING ? '' : this.#templates.textOf(item, index);
      const copy = (this.#copies[at] ??= this.#createCopy(at));
      if (copy.textContent !== text) copy.textContent = text;
      const pause = slice();
      if (!pause && at < count - 1) continue;
      this.#window = undefined;
      this.afterLayout();
      await pause;
    }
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
    this.#source?.sections?.levels.forEach((_, depth) =>
      this.#host.toggleSection(this.#start + at, false, depth + 1),
    );
    this.#host.scrollToIndex(this.#start + at, { align: 'center' });
  }

  /** `group` is being revealed for the next match, and must not be hidden again. */
  #forgetMatch(group?: Element | null): void {
    for (const element of [this.#match, this.#match?.parentElement]) {
      if (element !== group) element?.setAttribute('hidden', 'until-found');
    }
    this.#match = undefined;
    this.#window = undefined;
    this.#box?.removeAttribute('style');
  }
}
