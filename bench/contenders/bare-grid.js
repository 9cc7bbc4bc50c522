import { mountBlocks } from '../page/blocks.js';
import { tileElement } from '../page/cells.js';

export const mount = (stage, { items }) =>
  mountBlocks(stage, items, { render: tileElement, size: 40, className: 'tiles' });
