import { StickyInfiniteList } from './sticky-infinite-list.js';

StickyInfiniteList.define();

export { StickyInfiniteList };
