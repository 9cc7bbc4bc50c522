// Builds grids, and reads their lines from the rectangles of their cells.
import '../../src/list/elements/sticky-infinite-grid.define.ts';
import { rectOf } from '../support/page.js';
import { createList, mountedRows, OWN, spanOf } from '../sticky-list/harness.js';

export const asGrid = (markup) => markup.replaceAll('sticky-infinite-list', 'sticky-infinite-grid');

export const createGrid = (properties, markup = OWN) => createList(properties, asGrid(markup));

/** The mounted cells, line by line. */
export function linesOf(grid) {
  const lines = [];
  for (const element of mountedRows(grid)) {
    const rect = rectOf(element);
    if (!rect.width) continue;
    const cell = { element, rect, index: Number(element.dataset.index), ...spanOf(grid, element) };
    if (Math.abs(lines.at(-1)?.[0].start - cell.start) < 0.5) lines.at(-1).push(cell);
    else lines.push([cell]);
  }
  return lines;
}

export const indicesOf = (grid) => linesOf(grid).map((line) => line.map(({ index }) => index));

export const lineWith = (grid, index) => indicesOf(grid).find((line) => line.includes(index));
