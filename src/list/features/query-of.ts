import { StoreQuery } from '../data/query/store-query.js';
import type { QueryInput } from '../data/steps.js';
import type { ListPort } from '../dom/list-port.js';
import { resultsStart } from './results-start.js';

/** A list's query. Whoever first needs one brings it, so that a plain list has no such code. */
export function queryOf(store: QueryInput, list: ListPort): StoreQuery {
  if (!store.query) {
    const query = (store.query = new StoreQuery(store));
    list.plugIn(resultsStart(store.host, list, query), new AbortController().signal);
  }
  return store.query as StoreQuery;
}
