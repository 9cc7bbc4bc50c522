// The form controls within a `<list-query>`.
import { unquote } from '../../core/element/converters.js';
import { isInList } from '../../core/scroll/find-scroller.js';
import type { Query, RemoteQuery } from '../sources/list-query.js';
import { fieldOfSort } from './sorting.js';

export const SEARCH_BOX = 'input[type="search" i]';

export interface ParamNames {
  searchParam?: string;
  sortParam?: string;
  orderParam?: string;
}

type Control = HTMLInputElement | HTMLSelectElement;

/** Leaves out what lies in the list's rows, or in another query. */
export function controlsIn<T extends Element = Control>(host: Element, selector: string): T[] {
  const isOwn = (control: Element): boolean =>
    control.parentElement!.closest(host.localName) === host &&
    !(isInList(control) && host.contains(control.closest('[data-index]')));
  return [...host.querySelectorAll<T>(selector)].filter(isOwn);
}

/** An option with no value is "all". A checkbox with none asks for any value. */
function chosenIn(control: Control): (string | true)[] {
  if ('selectedOptions' in control)
    return [...control.selectedOptions].map(({ value }) => value).filter(Boolean);
  const isToggle = /^(checkbox|radio)$/.test(control.type);
  if (isToggle && !control.checked) return [];
  return isToggle && !control.hasAttribute('value') ? [true] : [control.value].filter(Boolean);
}

/** The query, its parameters, and the parts of it that have none. */
export function readQuery(
  host: Element & ParamNames,
  sort: string,
): RemoteQuery & { unnamed: string[] } {
  const params: RemoteQuery['params'] = [];
  const unnamed: string[] = [];
  const send = (name: string | undefined, value: string, remedy: string): unknown =>
    name ? params.push([name, value]) : unnamed.push(remedy);

  const boxes = controlsIn(host, `${SEARCH_BOX}:not([data-filter])`);
  const search = boxes
    .map(({ value }) => value.trim())
    .join(' ')
    .trim();
  if (search) send(host.searchParam || boxes[0].name, search, 'search-param');

  const filters = new Map<string, (string | true)[]>();
  for (const control of controlsIn(host, ':is(input, select)[data-filter]:enabled')) {
    const field = unquote(control.dataset.filter!);
    for (const value of chosenIn(control)) {
      filters.set(field, [...(filters.get(field) ?? []), value]);
      send(control.name, String(value), `a name on the filter for "${field}"`);
    }
  }

  const sorting = sortParams(host, sort);
  return {
    query: { search, filters: Object.fromEntries(filters), sort },
    params: [...params, ...sorting.params],
    unnamed: [...unnamed, ...sorting.unnamed],
  };
}

export function sortParams(
  { sortParam, orderParam }: ParamNames,
  sort: string,
): { params: RemoteQuery['params']; unnamed: string[] } {
  if (!sort || !sortParam) return { params: [], unnamed: sort ? ['sort-param'] : [] };
  const field = fieldOfSort(sort);
  const params: RemoteQuery['params'] = [[sortParam, orderParam ? field : sort]];
  if (orderParam) params.push([orderParam, sort === field ? 'asc' : 'desc']);
  return { params, unnamed: [] };
}

export const isEmpty = ({ search, filters, sort }: Query): boolean =>
  !search && !sort && !Object.keys(filters).length;

/** What a press on a button asks for: its own order, or if the list is sorted by its field, the reverse. */
export function sortAfterPress(own: string, sort: string): string {
  if (!own || fieldOfSort(own) !== fieldOfSort(sort)) return own;
  return sort === fieldOfSort(sort) ? `-${sort}` : fieldOfSort(sort);
}

export function markSortControls(host: Element, sort: string): void {
  for (const control of controlsIn<HTMLElement>(host, '[data-sort]')) {
    if (control.localName === 'select') {
      const select = control as HTMLSelectElement;
      if ([...select.options].some(({ value }) => value === sort)) select.value = sort;
      continue;
    }
    const isOn = fieldOfSort(unquote(control.dataset.sort!)) === fieldOfSort(sort);
    if (control.matches('button, [role=button]')) control.ariaPressed = String(isOn);
    if (isOn && sort)
      control.dataset.sorted = sort === fieldOfSort(sort) ? 'ascending' : 'descending';
    else delete control.dataset.sorted;
  }
}
