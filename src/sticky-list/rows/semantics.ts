import type { ListData } from '../data/list-data.js';
import type { StickyListHeader } from '../headers/sticky-list-header.js';
import type { Row, Section } from './row.js';

const CHILD_ROLES: Record<string, string> = {
  list: 'listitem',
  listbox: 'option',
  feed: 'article',
  menu: 'menuitem',
  tree: 'treeitem',
};

const COUNTED_ROLES = new Set(Object.values(CHILD_ROLES));

export interface SemanticsHost extends HTMLElement {
  itemRole?: string;
  reverse: boolean;
  foldable: boolean;
}

function setAttribute(element: Element, name: string, value: unknown): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

/** The role of whatever else sits among the rows: a list may hold nothing but list items. */
export const extraRole = (host: Element): string | undefined =>
  host.getAttribute('role') === 'list' ? 'listitem' : undefined;

/** Tells assistive technology where a row is among all of them, mounted or not. */
export function describeRow(host: SemanticsHost, data: ListData, { element, index }: Row): void {
  if (!element) return;
  const role = host.itemRole ?? CHILD_ROLES[host.getAttribute('role') ?? ''];
  const counted = COUNTED_ROLES.has(role);
  const position = host.reverse ? data.range.end - index : index - data.range.start + 1;
  setAttribute(element, 'role', role);
  setAttribute(element, 'aria-posinset', counted && position < Infinity ? position : undefined);
  setAttribute(
    element,
    'aria-setsize',
    counted ? (data.size < Infinity ? data.size : -1) : undefined,
  );
}

/** A foldable header is a button, unless it has one of its own. */
export function describeHeader(host: SemanticsHost, section: Section): void {
  const { element, frame, folded } = section;
  setAttribute(frame.holder, 'role', element && extraRole(host));
  if (!element) return;
  setHeaderState(section, 'folded', folded);
  const button = element.matches('button') ? element : element.querySelector('button');
  if (host.foldable || element.hasAttribute('data-foldable')) {
    const isButton = host.foldable && !button;
    element.toggleAttribute('data-foldable', host.foldable);
    element.style.cursor = host.foldable ? 'pointer' : '';
    setAttribute(element, 'role', isButton ? 'button' : undefined);
    setAttribute(element, 'tabindex', isButton ? 0 : undefined);
    setAttribute(button ?? element, 'aria-expanded', host.foldable ? !folded : undefined);
  }
}

/** A state is also an attribute, because a header that the host renders cannot have states. */
export function setHeaderState({ element }: Section, name: string, on: boolean): void {
  if (!element || element.hasAttribute(`data-${name}`) === on) return;
  element.toggleAttribute(`data-${name}`, on);
  (element as Partial<StickyListHeader>).setHeaderState?.(name, on);
}
