export type { ListEntry, ListRange, RangeChangeDetail } from './dom/range-change.js';
export { InfiniteList, type ScrollToIndexOptions } from './elements/infinite-list.js';
export { StickyInfiniteList } from './elements/sticky-infinite-list.js';
export { StickyListItem } from './elements/sticky-list-item.js';
export type { ListPosition } from './engine/targets.js';
export type { StickyState } from './model/sticky-geometry.js';
export { ListQuery, type QueryChangeDetail } from './elements/list-query.js';
export type { Query } from './sources/list-query.js';
export type { RangeRequest } from './sources/range-fetcher.js';
