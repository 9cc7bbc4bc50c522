// It also leaves out the columns that are scrolled out of view.
import { createElement as h, createRef } from 'react';
import { VGrid } from 'virtua';
import { cellText, COLUMN_WIDTH, COLUMNS, PINNED } from '../page/cells.js';
import { rendererFor } from '../page/react-rows.js';

function cell(row, column) {
  if (!row) return h('div', { className: 'cell label' }, `C${column}`);
  const className = `${column ? '' : 'row '}cell${column < PINNED ? ' opaque' : ''}`;
  return h(
    'div',
    { className, 'data-id': column ? undefined : row - 1 },
    cellText(row - 1, column),
  );
}

export function mount(stage, { items }) {
  const ref = createRef();
  const sizes = {
    rows: items.length + 1,
    cols: COLUMNS.length,
    rowHeight: 'auto',
    colWidth: COLUMN_WIDTH,
  };
  rendererFor(stage)(h(VGrid, { ref, ...sizes, headerRows: 1, headerCols: PINNED }, cell));
  return {
    scroller: () => stage.firstChild,
    scrollToIndex: (index) => ref.current.scrollToIndex({ rowIndex: index + 1 }),
  };
}
