// Builds tables, and reads them as a user would see them.
import '../../src/list/elements/sticky-infinite-table.define.ts';
import { rectOf } from '../support/page.js';
import { createList, OWN, rowOf } from '../sticky-list/harness.js';

export const asTable = (markup, children = '') =>
  markup
    .replace('<sticky-infinite-list', '<sticky-infinite-table aria-label="Products" lang="en"')
    .replace('</sticky-infinite-list>', `${children}</sticky-infinite-table>`);

export const createTable = (properties, children = '', markup = OWN) =>
  createList(properties, asTable(markup, children));

export const products = (count) =>
  Array.from({ length: count }, (_, id) => ({
    name: `Item ${id}`,
    kind: `Kind ${Math.floor(id / 20)}`,
    price: (id * 37) % 100,
  }));

/** Eight columns of 100 px, the first two and the last of them pinned. */
export const WIDE = ['start', 'start', '', '', '', '', '', 'end']
  .map(
    (pin) =>
      `<table-column field="name" width="${pin ? 70 : 100}" ${pin && `pinned="${pin}"`}></table-column>`,
  )
  .join('');

export const headOf = (table) => table.shadowRoot.querySelector('[part=head]');
export const labelsOf = (table) => [...table.shadowRoot.querySelectorAll('[part=column]')];
export const cellsOf = (table, index) => [...rowOf(table, index).querySelectorAll('[role$=cell]')];
export const textsOf = (cells) => cells.map(({ textContent }) => textContent.trim());
export const leftsOf = (cells) => cells.map((cell) => Math.round(rectOf(cell).left));
export const widthsOf = (cells) => cells.map((cell) => Math.round(rectOf(cell).width));

/** The rectangle of an element's text. */
export function textRectOf(element) {
  const range = new Range();
  range.selectNodeContents(element);
  return range.getBoundingClientRect();
}
