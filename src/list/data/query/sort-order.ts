// An order is written as a field's name, with `-` before it if it descends.
import type { RemoteQuery } from '../fetch/remote-query.js';

export interface SortParamNames {
  sortParam?: string;
  orderParam?: string;
}

export const fieldOfSort = (sort: string): string => sort.replace(/^-/, '');

/** What a press on a button asks for: its own order, or if the list is sorted by its field, the reverse. */
export function sortAfterPress(own: string, sort: string): string {
  if (!own || fieldOfSort(own) !== fieldOfSort(sort)) return own;
  return sort === fieldOfSort(sort) ? `-${sort}` : fieldOfSort(sort);
}

export function sortParams(
  { sortParam, orderParam }: SortParamNames,
  sort: string,
): RemoteQuery['params'] {
  if (!sort || !sortParam) return [];
  if (!orderParam) return [[sortParam, sort]];
  const field = fieldOfSort(sort);
  return [
    [sortParam, field],
    [orderParam, sort === field ? 'asc' : 'desc'],
  ];
}
