export type { LoadMoreDetail, PaginationState } from './edge-loader.js';
export type { PageLoadDetail } from './linked-pages.js';
export { InfiniteScrollPagination } from './infinite-scroll-pagination.js';
