export { StickyGrid, type StickyGridProps } from './vue/sticky-grid.js';
export { StickyList, type StickyListProps, type StickyListSlots } from './vue/sticky-list.js';
export {
  StickyTable,
  type StickyTableColumn,
  type StickyTableProps,
  type StickyTableSlots,
} from './vue/sticky-table.js';
