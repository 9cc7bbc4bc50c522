import { css } from 'lit';
import { CONTROLS, focusedIn, styleOf } from '../../core/page/dom.js';
import type { Axis } from '../../core/scroll/axis.js';
import { viewportOf } from '../../core/scroll/viewport.js';
import { createSlot } from '../dom/create-part.js';
import type { ListFeature, ListHandle } from '../dom/list-handle.js';
import { findListScroller } from '../dom/list-scroller.js';
import type { ListParts } from '../dom/parts.js';
import { sizeOf } from '../model/item-source.js';

interface Host extends HTMLElement {
  axis: Axis;
  controlled: boolean;
  count?: number;
  follow: boolean;
  items?: readonly unknown[];
  renderItem?: unknown;
  reverse: boolean;
}

interface Place {
  index: number;
  depth: number;
}

const WRITTEN = ':is([data-index], [data-header-index]):not([slot])';

export const writtenStyles = css`
  /* Until its first layout, a list that scrolls itself must keep what the reader has scrolled. */
  :host(:state(written)) {
    overflow: auto;
  }
  /* Their margins must not collapse, as those of the list's own rows do not. */
  .has-written {
    --_display: flex;
  }
  /* For good: the margins of its slots did not collapse with the page's before it started. */
  .had-written:not(.horizontal) {
    display: flow-root;
  }
  .written {
    display: none;
  }
  .has-written .written {
    display: flex;
    flex-flow: var(--_direction);
    gap: var(--_gap);
  }
  .written::slotted(:not([data-index], [data-header-index])) {
    display: none !important;
  }
  .written::slotted(*) {
    flex: none;
  }
  /* No gap lies between a header and its first row. */
  .written::slotted([data-header-index]) {
    margin-block-end: calc(-1 * var(--_gap));
  }
  .horizontal .written::slotted([data-header-index]) {
    margin-block-end: 0;
    margin-inline-end: calc(-1 * var(--_gap));
  }
`;

/** The first rows, written into the page by its server. They show until the list has its data. */
export class WrittenRows implements ListFeature {
  /** Whether they still stand in for the list's own rows. */
  shown = false;

  #host: Host;
  #list: ListHandle;
  #parts: ListParts;
  #letScroll: (scrolls: boolean) => void;
  #hasData = false;
  #place?: Place;
  /** The row that had the focus, and which of its controls. */
  #focus?: { selector: string; nth: number };

  constructor(
    host: Host,
    list: ListHandle,
    parts: ListParts,
    letScroll: (scrolls: boolean) => void,
  ) {
    this.#host = host;
    this.#list = list;
    this.#parts = parts;
    this.#letScroll = letScroll;
    parts.runway.before(Object.assign(createSlot(host, ''), { className: 'written' }));
  }

  connect(): void {
    this.#read();
  }

  willUpdate(_: unknown, childrenChanged: boolean): void {
    if (childrenChanged || !this.#hasData) this.#read();
    // This update may be the one that takes them away.
    this.#place = this.shown ? this.#readPlace() : undefined;
  }

  updated(): void {
    const { items, count } = this.#host;
    if (this.#hasData) return;
    const { source } = this.#list.content;
    this.#hasData = sizeOf(source) > 0 || (!source.growth && (Boolean(items) || count === 0));
    if (!this.#hasData || !this.shown) return;
    if (this.#place && !this.#list.layout.awaitsTarget) {
      const { index, depth } = this.#place;
      this.#list.restore({ index, key: undefined, offset: 0, top: ({ start }) => start - depth });
    }
    if (!this.#host.controlled) this.#noteFocus();
    this.#show(false);
    this.#read();
  }

  afterLayout(): void {
    if (!this.#focus || !this.#list.layout.rows.length) return;
    const { selector, nth } = this.#focus;
    this.#focus = undefined;
    const controls = this.#host.querySelector(selector)?.querySelectorAll<HTMLElement>(CONTROLS);
    controls?.[nth]?.focus({ preventScroll: true });
  }

  /** The rows of a `controlled` list may be in its `<div slot="rows">` from the start. */
  get #written(): HTMLElement[] {
    const within = this.#host.controlled ? `, :scope > [slot=rows] > ${WRITTEN}` : '';
    return [...this.#host.querySelectorAll<HTMLElement>(`:scope > ${WRITTEN}${within}`)];
  }

  /** Rows may still be parsed after the data has come. Those of a host that renders rows are its own. */
  #read(): void {
    const host = this.#host;
    if (!this.#hasData) this.#show(this.#written.length > 0);
    else if (!host.controlled && (host.renderItem || host.querySelector(':scope > template')))
      for (const child of this.#written) child.remove();
  }

  #show(shown: boolean): void {
    if (shown === this.shown) return;
    const host = this.#host;
    this.#parts.content.classList.add('had-written');
    this.#parts.content.classList.toggle('has-written', (this.shown = shown));
    this.#letScroll(shown);
    // With no size of its own, it must not look like a scroller to the tags around it.
    if (shown) this.#letScroll(findListScroller(host, this.#parts)?.scroller === host);
  }

  /** The first row in view and its px into the viewport, if the reader has scrolled into the rows. */
  #readPlace(): Place | undefined {
    const host = this.#host;
    if (host.follow || host.reverse) return undefined;
    // Looking for the scroller resizes the list, which may scroll it.
    const boxes = this.#written.map((child) => ({
      index: Number(child.dataset.index || NaN),
      rect: child.getBoundingClientRect(),
    }));
    const scroller = findListScroller(host, this.#parts)?.scroller;
    if (!scroller) return undefined;
    const view = viewportOf(scroller);
    const isRtl = styleOf(host).direction === 'rtl';
    const places = boxes.map(({ index, rect: { top, left, right } }) => {
      const across = isRtl ? view.right - right : left - view.left;
      return { index, depth: host.axis === 'vertical' ? top - view.top : across };
    });
    const rows = places.filter(({ index }) => Number.isSafeInteger(index));
    return places[0].depth < 0 ? (rows.find(({ depth }) => depth >= 0) ?? rows.at(-1)) : undefined;
  }

  #noteFocus(): void {
    const focused = focusedIn(this.#host.getRootNode() as Document);
    const child = this.#written.find((element) => element.contains(focused));
    if (!child) return;
    const name = child.dataset.index ? 'data-index' : 'data-header-index';
    this.#focus = {
      selector: `[${name}="${Number(child.getAttribute(name))}"]`,
      nth: [...child.querySelectorAll(CONTROLS)].indexOf(focused!),
    };
  }
}
