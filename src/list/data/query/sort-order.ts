// An order is written as a field's name, with `-` before it if it descends.
import type { RemoteQuery } from '../fetch/remote-query.js';

export interface SortParamNames {
  sortParam?: string;
  orderParam?: string;
  sortFormat?: string;
}

export const fieldOfSort = (sort: string): string => sort.replace(/^-/, '');

/** The fields of an order such as `a, -b`, with their dashes. A comma in the name of an item's field divides nothing. */
export function keysOfSort(sort: string, [item]: readonly unknown[] = []): string[] {
  const parts = sort.split(',');
  const keyOf = (length: number): string => parts.slice(0, length).join().trim();
  const keys: string[] = [];
  while (parts.length) {
    const length =
      parts.findLastIndex((_, at) => fieldOfSort(keyOf(at + 1)) in Object(item)) + 1 || 1;
    keys.push(keyOf(length));
    parts.splice(0, length);
  }
  // A name with a stray space stays as it is.
  return keys.length > 1 ? keys.filter(Boolean) : [sort];
}

/**
 * What a press on a button asks for: its own order, or if the list is sorted by its field, the
 * reverse. If the press `adds`, the other `keys` stay.
 */
export function sortAfterPress(own: string, keys: string[], adds: boolean): string {
  const at = keys.findIndex((key) => fieldOfSort(key) === fieldOfSort(own));
  const key =
    !own || at < 0 ? own : keys[at] === fieldOfSort(own) ? `-${keys[at]}` : fieldOfSort(own);
  return adds
    ? keys
        .toSpliced(at < 0 ? keys.length : at, 1, key)
        .filter(Boolean)
        .join(', ')
    : key;
}

export function sortParams(
  { sortParam, orderParam, sortFormat }: SortParamNames,
  sort: string,
): RemoteQuery['params'] {
  if (!sort || !sortParam) return [];
  const parts = keysOfSort(sort).map((key): Record<string, string> => {
    const order = key === fieldOfSort(key) ? 'asc' : 'desc';
    return { field: fieldOfSort(key).replace(/^\$item\./, ''), order, ORDER: order.toUpperCase() };
  });
  const values = parts.map((part) =>
    (sortFormat ?? (orderParam || part.order === 'asc' ? '{field}' : '-{field}')).replace(
      /\{(field|order|ORDER)}/g,
      (_, name: string) => part[name],
    ),
  );
  // A format with a comma of its own, as Spring's, takes a parameter for each field.
  const params = (sortFormat?.includes(',') ? values : [values.join()]).map(
    (value): [string, string] => [sortParam, value],
  );
  return orderParam ? [...params, [orderParam, parts.map(({ order }) => order).join()]] : params;
}
