import type { StickyContext } from './context.js';
import { queryOf } from './query-of.js';

/** A query does the gathering, so a list that has none is given one. */
export function gathering({ store, list }: StickyContext): [] {
  queryOf(store, list);
  return [];
}
