import '../../dist/list/elements/sticky-infinite-table.define.js';
import { cellText, COLUMN_WIDTH, COLUMNS, PINNED } from '../page/cells.js';

export function mount(stage, { items, count }) {
  const table = document.createElement('sticky-infinite-table');
  table.style.height = '100%';
  for (const at of COLUMNS)
    Object.assign(table.appendChild(document.createElement('table-column')), {
      label: `C${at}`,
      width: COLUMN_WIDTH,
      pinned: at < PINNED ? 'start' : undefined,
      renderCell: (id) => cellText(id, at),
    });
  stage.append(Object.assign(table, items ? { items } : { count }));
  return { scroller: () => table, scrollToIndex: (index) => table.scrollToIndex(index) };
}
