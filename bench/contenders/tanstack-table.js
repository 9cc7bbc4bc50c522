import { cellClass, cellText, COLUMNS, ROW_HEIGHT } from '../page/cells.js';
import { mountRows } from '../page/tanstack-rows.js';

const blank = Object.assign(document.createElement('div'), { className: 'row cells' });
blank.innerHTML = COLUMNS.map((column) => `<div class="${cellClass(column)}"></div>`).join('');

function rowElement(id) {
  const row = blank.cloneNode(true);
  row.dataset.id = id;
  for (const column of COLUMNS) row.children[column].textContent = cellText(id, column);
  return row;
}

export function mount(stage, { items }) {
  const list = mountRows(stage, items, rowElement, ROW_HEIGHT);
  list.scroller().prepend(Object.assign(rowElement(0), { className: 'cells label head' }));
  return list;
}
