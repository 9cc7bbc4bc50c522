import { StickyInfiniteTable } from './sticky-infinite-table.js';

StickyInfiniteTable.define();

export { StickyInfiniteTable };
