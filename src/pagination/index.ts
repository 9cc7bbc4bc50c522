export type { LoadMoreDetail, PaginationState } from './edge-loader.js';
export { InfiniteScrollPagination } from './infinite-scroll-pagination.js';
