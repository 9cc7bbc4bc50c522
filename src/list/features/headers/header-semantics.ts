import { hasTabbable } from '../../dom/focus.js';
import {
  childRoleOf,
  extraRole,
  hasCells,
  hasGroups,
  updateAttribute,
} from '../../dom/semantics.js';
import { lineageOf, type Section } from './section.js';
import type { StickyListHeader } from './sticky-list-header.js';

type Host = Element & { foldable: boolean };

/**
 * A listbox, menu or tree holds only items and groups of them. There a header names its group, and
 * is itself hidden, or an item if it can be operated.
 */
export function describeHeader(host: Host, section: Section): void {
  const { element, frame, folded, level, levels } = section;
  const { box, holder } = frame;
  const isGroup = element && hasGroups(host);
  // Groups cannot nest there, so the innermost is named by every level.
  const names =
    isGroup &&
    (folded || level === levels) &&
    lineageOf(section)
      .flatMap(({ element }) => element ?? [])
      .reverse();
  const isButton = element && describeFolding(host, element, folded);
  const isOperable = isGroup && hasTabbable(element);
  if (isGroup || box.role) {
    updateAttribute(box, 'role', names ? 'group' : undefined);
    // The reference keeps up with the header's text, in a browser that has it.
    updateAttribute(
      box,
      'aria-label',
      names ? names.map(({ textContent }) => textContent!.trim()).join(' ') : undefined,
    );
    box.ariaLabelledByElements = names || null;
    updateAttribute(holder, 'aria-hidden', (isGroup && !isOperable) || undefined);
  }
  const itemRole = isOperable && !isButton ? childRoleOf(host) : undefined;
  updateAttribute(holder, 'role', isGroup ? itemRole : element && extraRole(host, holder));
  setHeaderState(section, 'folded', folded);
}

/** A foldable header acts as a button, unless it has one of its own. Returns whether it does. */
function describeFolding(host: Host, element: HTMLElement, folded: boolean): boolean {
  const { foldable } = host;
  const cellRole = hasCells(host) ? 'rowheader' : undefined;
  if (!foldable && !cellRole && !element.hasAttribute('data-foldable')) return false;
  const button = element.matches('button') ? element : element.querySelector('button');
  const isButton = foldable && !button;
  const role =
    cellRole ?? (isButton ? (hasGroups(host) ? childRoleOf(host) : 'button') : undefined);
  element.toggleAttribute('data-foldable', foldable);
  element.style.cursor = foldable ? 'pointer' : '';
  updateAttribute(element, 'role', role);
  updateAttribute(element, 'tabindex', isButton ? 0 : undefined);
  // ARIA has no such state for an option.
  updateAttribute(
    button ?? element,
    'aria-expanded',
    foldable && role !== 'option' ? !folded : undefined,
  );
  return isButton;
}

/** A state is also an attribute, because a header that the host renders cannot have states. */
export function setHeaderState({ element }: Section, name: string, on: boolean): void {
  if (!element || element.hasAttribute(`data-${name}`) === on) return;
  element.toggleAttribute(`data-${name}`, on);
  (element as Partial<StickyListHeader>).setHeaderState?.(name, on);
}
