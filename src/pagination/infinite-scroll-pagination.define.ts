import { InfiniteScrollPagination } from './infinite-scroll-pagination.js';

InfiniteScrollPagination.define();

export { InfiniteScrollPagination };
