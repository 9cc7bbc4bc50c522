import { ROW_HEIGHT, tableRowElement } from '../page/cells.js';
import { mountRows } from '../page/tanstack-rows.js';

export function mount(stage, { items }) {
  const list = mountRows(stage, items, tableRowElement, ROW_HEIGHT);
  list.scroller().prepend(Object.assign(tableRowElement(0), { className: 'cells label head' }));
  return list;
}
