import { InfiniteList } from './infinite-list.js';

InfiniteList.define();

export { InfiniteList };
