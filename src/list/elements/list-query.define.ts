import { ListQuery } from './list-query.js';

ListQuery.define();

export { ListQuery };
