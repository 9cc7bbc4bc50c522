import type { IndexRange } from '../model/order.js';
import type { Row } from './row.js';
import { hasTabbable } from './focus.js';

const CHILD_ROLES: Record<string, string> = {
  list: 'listitem',
  listbox: 'option',
  feed: 'article',
  menu: 'menuitem',
  tree: 'treeitem',
};

const ATTRIBUTES = ['role', 'aria-posinset', 'aria-setsize', 'data-odd'];

export interface SemanticsHost extends HTMLElement {
  itemRole?: string;
  reverse: boolean;
}

/** Undefined removes the attribute. */
export function writeAttribute(element: Element, name: string, value: unknown): void {
  if (value === undefined) element.removeAttribute(name);
  else element.setAttribute(name, String(value));
}

/** The same, but writes nothing that is there already. */
export function updateAttribute(element: Element, name: string, value: unknown): void {
  if (element.getAttribute(name) !== (value === undefined ? null : String(value)))
    writeAttribute(element, name, value);
}

export const childRoleOf = (host: Element): string | undefined =>
  CHILD_ROLES[host.getAttribute('role') ?? ''];

export const hasGroups = (host: Element): boolean =>
  host.matches('[role=listbox], [role=menu], [role=tree]');

/** Whether all that the list shows has to be in cells, as in a table. */
export const hasCells = (host: Element): boolean => 'hasCells' in host;

export const cellRoleOf = (host: Element): string =>
  host.matches('[role$=grid]') ? 'gridcell' : 'cell';

/** The role of a box among the rows, which may be nothing but items. A widget's item would hide its controls. */
export const extraRole = (host: Element, box: Element): string | undefined =>
  hasCells(host) ? 'row' : hasGroups(host) && hasTabbable(box) ? undefined : childRoleOf(host);

/**
 * Tells assistive technology and CSS where rows are among all of them, mounted or not. Only what
 * has changed is written, so a host's own role stays where the list has none to give.
 */
export function describeRows(host: SemanticsHost, { start, end }: IndexRange, rows: Row[]): void {
  const role = host.itemRole ?? childRoleOf(host);
  const counted = Object.values(CHILD_ROLES).includes(role!);
  const size = counted ? (end - start < Infinity ? end - start : -1) : undefined;
  const { reverse } = host;
  for (const row of rows) {
    const { element, index, described } = row;
    if (!element) continue;
    const rank = reverse ? end - index : index - start + 1;
    const values = [
      role,
      counted && rank < Infinity ? rank : undefined,
      size,
      index % 2 ? '' : undefined,
    ];
    // An element that a host has used for another row may still have that row's stripe.
    const old = described?.element === element ? described.values : [];
    if (!old.length) old[3] = element.getAttribute('data-odd') ?? undefined;
    values.forEach(
      (value, at) => value !== old[at] && writeAttribute(element, ATTRIBUTES[at], value),
    );
    row.described = { element, values };
  }
}
