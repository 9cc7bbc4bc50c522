import { mountBlocks } from '../page/blocks.js';
import { rowElement } from '../page/rows.js';

export const mount = (stage, { items, heavy }) =>
  mountBlocks(stage, items, { render: (id) => rowElement(id, heavy), size: 16 });
