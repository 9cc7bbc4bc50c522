import { ESTIMATE, rowElement } from '../page/rows.js';
import { mountRows } from '../page/tanstack-rows.js';

export const mount = (stage, { items, heavy }) =>
  mountRows(stage, items, (id) => rowElement(id, heavy), heavy ? 110 : ESTIMATE);
