import { TableColumn } from './table-column.js';

TableColumn.define();

export { TableColumn };
