// An order is written as a field's name, with `-` before it if it descends.
import type { RemoteQuery } from '../fetch/remote-query.js';

export interface SortParamNames {
  sortParam?: string;
  orderParam?: string;
  sortFormat?: string;
}

export const fieldOfSort = (sort: string): string => sort.replace(/^-/, '');

/** What a press on a button asks for: its own order, or if the list is sorted by its field, the reverse. */
export function sortAfterPress(own: string, sort: string): string {
  if (!own || fieldOfSort(own) !== fieldOfSort(sort)) return own;
  return sort === fieldOfSort(sort) ? `-${sort}` : fieldOfSort(sort);
}

export function sortParams(
  { sortParam, orderParam, sortFormat }: SortParamNames,
  sort: string,
): RemoteQuery['params'] {
  if (!sort || !sortParam) return [];
  const field = fieldOfSort(sort).replace(/^\$item\./, '');
  const order = sort === fieldOfSort(sort) ? 'asc' : 'desc';
  const parts: Record<string, string> = { field, order, ORDER: order.toUpperCase() };
  const format = sortFormat ?? (orderParam || order === 'asc' ? '{field}' : '-{field}');
  const params: RemoteQuery['params'] = [
    [sortParam, format.replace(/\{(field|order|ORDER)}/g, (_, part: string) => parts[part])],
  ];
  return orderParam ? [...params, [orderParam, order]] : params;
}
