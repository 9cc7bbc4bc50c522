import { styleOf } from '../../../core/page/dom.js';
import { labelOf } from '../../../core/words/label.js';
import { LONG_TEXT } from './cells.js';
import { createPart, createSlot } from '../../dom/create-part.js';
import type { ListFeature, ListHandle } from '../../dom/list-handle.js';
import type { ListParts } from '../../dom/parts.js';
import { writeAttribute } from '../../dom/semantics.js';
import { fieldOfSort } from '../../data/query/sort-order.js';
import { stickySurroundings } from '../headers/sticky-surroundings.js';
import { giveLook, type Look } from './cell-look.js';
import { createResizer, showWidth, type ResizerOwner } from './resizer.js';

interface HeadOwner extends ResizerOwner {
  /** A column's button has been pressed. */
  sortBy(sort: string, adds: boolean): void;
}

/** The row of labels that sticks above a table, with the controls that sort and resize its columns. */
export class TableHead implements ListFeature {
  readonly box: HTMLElement;
  readonly row: HTMLElement;

  #host: HTMLElement & { resizeLabel: string };
  #list: ListHandle;
  #owner: HeadOwner;
  #looks: Look[] = [];
  #sort: string[] = [];
  #surroundings?: ReturnType<typeof stickySurroundings> & { restyles: number; size: number };
  #top?: number;

  constructor(
    host: HTMLElement & { resizeLabel: string },
    list: ListHandle,
    parts: ListParts,
    owner: HeadOwner,
  ) {
    this.#host = host;
    this.#list = list;
    this.#owner = owner;
    this.row = Object.assign(createPart(host, 'columns'), { role: 'row', ariaRowIndex: '1' });
    this.box = Object.assign(createPart(host, 'head', this.row), { part: 'head' });
    parts.watched.push((parts.head = this.box));
  }

  /** Cells stay through a change of settings, and so does the focus in them. */
  show(looks: Look[]): void {
    const { row } = this;
    this.#looks = looks;
    this.box.hidden = !looks.length;
    while (row.children.length > looks.length) row.lastChild!.remove();
    looks.forEach((look, at) => {
      const cell = (row.children[at] as HTMLElement) ?? row.appendChild(this.#createCell(at));
      const tag = look.sort ? 'button' : 'span';
      if (cell.firstElementChild!.localName !== tag)
        cell.firstChild!.replaceWith(this.#createLabel(tag, at));
      // `renderLabel` and the frameworks fill this slot.
      const slot = createSlot(row, `label-${at}`);
      slot.append(look.labelTemplate?.content.cloneNode(true) ?? look.label);
      cell.firstElementChild!.replaceChildren(slot);
      cell.title = look.label.length > LONG_TEXT ? look.label : '';
      // Otherwise the resizer's name would be read as part of the column's.
      cell.ariaLabel = look.label || null;
      cell.lastElementChild!.ariaLabel =
        `${labelOf(this.#host, 'resizeLabel')} ${look.label}`.trim();
      giveLook(cell, look, at);
    });
    this.showSort(this.#sort);
  }

  showSort(keys: string[]): void {
    const looks = this.#looks;
    const places = (this.#sort = keys).map((key) =>
      looks.findIndex(({ sort }) => sort && fieldOfSort(sort) === fieldOfSort(key)),
    );
    [...this.row.children].forEach((cell, at) => {
      const key = keys[places.indexOf(at)];
      writeAttribute(
        cell,
        'aria-sort',
        key && (key === fieldOfSort(key) ? 'ascending' : 'descending'),
      );
    });
  }

  showWidths(widths: number[]): void {
    [...this.row.children].forEach((cell, at) => showWidth(cell.lastElementChild!, widths[at]));
  }

  afterLayout(): void {
    const { position, scroll, restyles } = this.#list.layout;
    const { start, inset } = position.reading;
    const { style } = this.box;
    if (this.#surroundings?.restyles !== restyles) {
      const around = stickySurroundings(this.#host, scroll!, 'vertical');
      const size = parseFloat(styleOf(this.box).height) || 0;
      this.#surroundings = { ...around, restyles, size };
      style.position = around.native ? '' : 'relative';
    }
    const { native, padding, size } = this.#surroundings;
    // The inset that the rows see includes the head itself.
    const top = native
      ? inset - size - padding.start
      : Math.max(0, Math.min(start + inset, position.total));
    if (!(Math.abs(top - this.#top!) < 0.05)) style.top = `${(this.#top = top)}px`;
  }

  #createCell(at: number): HTMLElement {
    const host = this.#host;
    const resizer = createResizer(host, at, this.#owner);
    const cell = createPart(host, '', this.#createLabel('span', at), resizer);
    return Object.assign(cell, { role: 'columnheader', part: 'column' });
  }

  #createLabel(tag: string, at: number): HTMLElement {
    const label = Object.assign(this.#host.ownerDocument.createElement(tag), { part: 'label' });
    if (tag === 'button')
      label.onclick = ({ shiftKey }) => this.#owner.sortBy(this.#looks[at].sort!, shiftKey);
    return label;
  }
}
