// Keeps the query in the address, or else with the history entry, and puts it back from there.
import { listen } from '../../../core/element/events.js';
import { windowOf } from '../../../core/page/dom.js';
import {
  currentEntry,
  loadRecord,
  saveRecord,
  timingOf,
  type EntryRecord,
} from '../../../core/page/history-entry.js';
import { encoded } from '../../data/fields/field.js';
import { controlsIn } from '../../data/query/controls.js';
import type { Tool, ToolContext } from './context.js';
import {
  madeCheckbox,
  paramOf,
  queryControlsIn,
  setValues,
  valuesOf,
  type Control,
} from './control-values.js';

/** Safari refuses more than 100 changes of the address in 10 seconds. */
const WRITE_MS = 200;

interface Stored extends EntryRecord {
  version: 1;
  /** As they would stand in the address. */
  params: string;
}

const sorted = (search: string): string => [...new URLSearchParams(search)].sort().join('&');

export function keptQuery(context: ToolContext): Tool {
  const { element, host, query, signal } = context;
  const view = windowOf(element);
  const { location, history } = view;
  const root = element.getRootNode() as ParentNode;
  const place = [...root.querySelectorAll(element.localName)].indexOf(element);
  // Several queries on one page must not read each other's parameters.
  const rank = [...root.querySelectorAll(`${element.localName}[update-url]`)].indexOf(element);
  const prefix = rank > 0 ? `${element.id || rank + 1}.` : '';
  const recordName = `scrollwork:query:${place}:${location.pathname}`;
  const [sortControl] = controlsIn(element, 'select[data-sort]');
  const sortParam = sortControl?.name || `${prefix}sort`;
  const isFirst = !query.restarts;
  const defaultSort = isFirst
    ? (element.sortBy ?? (sortControl && valuesOf(sortControl, true)[0]) ?? host.sortBy ?? '')
    : undefined;
  const nameOf = (control: Control): string => (control.name ? '' : prefix) + paramOf(control);
  let { pathname } = location;
  let params = new URLSearchParams();
  let written = '';
  let timer: number | undefined;

  /** The values under each name, where they are not what the markup gives. An empty one undoes a default. */
  function changedValues(): Map<string, string[]> {
    const byName = new Map<string, [now: string[], initial: string[]]>([
      [sortParam, [[query.value.sort], [defaultSort ?? '\0']]],
    ]);
    for (const control of queryControlsIn(element)) {
      const [now = [], initial = []] = byName.get(nameOf(control)) ?? [];
      byName.set(nameOf(control), [
        [...now, ...valuesOf(control)],
        [...initial, ...valuesOf(control, true)],
      ]);
    }
    return new Map(
      [...byName].map(([name, [now, initial]]) => [
        name,
        now.join() === initial.join() ? [] : now.length ? now : [''],
      ]),
    );
  }

  function write(): void {
    timer = void clearTimeout(timer);
    const values = changedValues();
    const pairs = [...values].flatMap(([name, all]) =>
      all.map((value) => `${encoded(name)}=${encoded(value)}`),
    );
    // A router may have moved on to another page meanwhile.
    if (written === (written = pairs.join('&')) || pathname !== location.pathname) return;
    const old = element.updateUrl ? location.search.slice(1) : `${params}`;
    const others = old
      .split('&')
      .filter((pair) => pair && !values.has([...new URLSearchParams(pair).keys()][0]));
    const search = [...others, ...pairs].join('&');
    params = new URLSearchParams(search);
    // Reordering the parameters would make another address, which has no saved position.
    if (element.updateUrl && sorted(search) === sorted(old)) return;
    if (element.updateUrl)
      history.replaceState(history.state, '', Object.assign(new URL(location.href), { search }));
    else saveRecord(view, recordName, currentEntry(view), { version: 1, params: search } as Stored);
  }

  function fill(control: Element): void {
    const name = nameOf(control as Control);
    const values = params.getAll(name);
    if (!control.matches('fieldset'))
      return setValues(
        control as Control,
        params.has(name) ? values : valuesOf(control as Control, true),
      );
    for (const value of values)
      if (value && ![...control.querySelectorAll('input')].some((input) => input.value === value))
        control.append(madeCheckbox(control as HTMLFieldSetElement, value));
  }

  function restore(search: string): void {
    params = new URLSearchParams(search);
    controlsIn<Element>(element, 'fieldset[data-options][data-filter]').forEach(fill);
    queryControlsIn(element).forEach(fill);
    const sort = params.get(sortParam) ?? defaultSort;
    if (sort !== undefined && sort !== (query.value.sort || defaultSort)) {
      element.sortBy = sort;
      if ('sortBy' in host) host.sortBy = sort;
    }
    context.read();
  }

  context.kept = {
    fill: (control) => params.has(nameOf(control as Control)) && fill(control),
    has: (field) => ['', '-min', '-max'].some((end) => params.has(prefix + field + end)),
  };
  const isBack = isFirst && timingOf(view)?.type === 'back_forward';
  const stored = isBack ? loadRecord<Stored>(view, recordName) : undefined;
  const search = element.updateUrl ? location.search : stored?.version === 1 && stored.params;
  if (search) restore(search);
  // Controls that the parser reaches after the list get their values too.
  listen(
    view.document,
    'DOMContentLoaded',
    () => queryControlsIn(element).forEach(context.kept!.fill),
    signal,
    { capture: true },
  );
  listen(
    view,
    'popstate',
    () => {
      timer = void clearTimeout(timer);
      if (element.updateUrl && pathname === location.pathname) restore(location.search);
    },
    signal,
  );
  // A link that is followed must find the entry up to date.
  listen(view, 'pointerdown change pagehide', () => timer && write(), signal, { capture: true });
  signal.addEventListener('abort', () => clearTimeout(timer));

  let last: unknown;
  return {
    update() {
      if (last === (last = query.value)) return;
      ({ pathname } = location);
      timer ??= setTimeout(write, WRITE_MS);
    },
  };
}
