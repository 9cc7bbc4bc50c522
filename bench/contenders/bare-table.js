import { mountBlocks } from '../page/blocks.js';
import { COLUMN_WIDTH, COLUMNS, tableRowElement } from '../page/cells.js';

export const mount = (stage, { items }) =>
  mountBlocks(stage, items, {
    render: tableRowElement,
    size: 16,
    width: `${COLUMNS.length * COLUMN_WIDTH}px`,
  });
