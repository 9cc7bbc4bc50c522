// The form controls within a `<list-query>`.
import { unquote } from '../../../core/element/converters.js';
import { isInList } from '../../../core/scroll/find-scroller.js';
import type { RemoteQuery } from '../fetch/remote-query.js';
import { fieldOfSort } from './sort-order.js';
import type { Controls } from './store-query.js';

export const SEARCH_BOX = 'input[type="search" i]';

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

/** The search and the filters, their parameters, and the parts of them that have none. `settled` overrides the boxes' text. */
export function readControls(
  host: Controls['element'] & { fields?: string },
  settled: Map<Element, string>,
): Controls {
  const params: RemoteQuery['params'] = [];
  const unnamed: string[] = [];
  const send = (name: string | undefined, value: string, remedy: string): unknown =>
    name ? params.push([name, value]) : unnamed.push(remedy);

  const boxes = controlsIn<HTMLInputElement>(host, `${SEARCH_BOX}:not([data-filter])`);
  const search = boxes
    .map((box) => (settled.get(box) ?? box.value).trim())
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

  return {
    element: host,
    search,
    filters: Object.fromEntries(filters),
    params,
    unnamed,
    searchedFields: host.fields || undefined,
    hasSearchBox: boxes.length > 0,
  };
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
