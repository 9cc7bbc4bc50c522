import { StickyInfiniteGrid } from './sticky-infinite-grid.js';

StickyInfiniteGrid.define();

export { StickyInfiniteGrid };
