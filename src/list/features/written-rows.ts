import { css } from 'lit';
import type { Axis } from '../../core/scroll/axis.js';
import { createSlot } from '../dom/create-part.js';
import type { ListFeature, ListHandle } from '../dom/list-handle.js';
import { findListScroller } from '../dom/list-scroller.js';
import type { ListParts } from '../dom/parts.js';
import { sizeOf } from '../model/item-source.js';

interface Host extends HTMLElement {
  axis: Axis;
  controlled: boolean;
  count?: number;
  items?: readonly unknown[];
  renderItem?: unknown;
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
  /* Keep flow-root after the server's rows go, or the margins of the slots would collapse and shift. */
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
  beforeLeaving?: () => void;

  #host: Host;
  #list: ListHandle;
  #parts: ListParts;
  #letScroll: (scrolls: boolean) => void;
  #hasData = false;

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
  }

  updated(): void {
    const { items, count } = this.#host;
    if (this.#hasData) return;
    const { source } = this.#list.content;
    this.#hasData = sizeOf(source) > 0 || (!source.growth && (Boolean(items) || count === 0));
    if (!this.#hasData || !this.shown) return;
    this.beforeLeaving?.();
    this.#show(false);
    this.#read();
  }

  /** The rows of a `controlled` list may be in its `<div slot="rows">` from the start. */
  get elements(): HTMLElement[] {
    const within = this.#host.controlled ? `, :scope > [slot=rows] > ${WRITTEN}` : '';
    return [...this.#host.querySelectorAll<HTMLElement>(`:scope > ${WRITTEN}${within}`)];
  }

  /** Rows may still be parsed after the data has come. Those of a host that renders rows are its own. */
  #read(): void {
    const host = this.#host;
    if (!this.#hasData) this.#show(this.elements.length > 0);
    else if (!host.controlled && (host.renderItem || host.querySelector(':scope > template')))
      for (const child of this.elements) child.remove();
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
}
