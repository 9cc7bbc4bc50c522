import { extraRole, writeAttribute } from '../../dom/semantics.js';
import type { Section } from './section.js';
import type { StickyListHeader } from './sticky-list-header.js';

function setAttribute(element: Element, name: string, value: unknown): void {
  if (element.getAttribute(name) !== String(value)) writeAttribute(element, name, value);
}

/** A foldable header is a button, unless it has one of its own. */
export function describeHeader(host: Element & { foldable: boolean }, section: Section): void {
  const { element, frame, folded } = section;
  const { foldable } = host;
  setAttribute(frame.holder, 'role', element && extraRole(host));
  if (!element) return;
  setHeaderState(section, 'folded', folded);
  if (!foldable && !element.hasAttribute('data-foldable')) return;
  const button = element.matches('button') ? element : element.querySelector('button');
  const isButton = foldable && !button;
  element.toggleAttribute('data-foldable', foldable);
  element.style.cursor = foldable ? 'pointer' : '';
  setAttribute(element, 'role', isButton ? 'button' : undefined);
  setAttribute(element, 'tabindex', isButton ? 0 : undefined);
  setAttribute(button ?? element, 'aria-expanded', foldable ? !folded : undefined);
}

/** A state is also an attribute, because a header that the host renders cannot have states. */
export function setHeaderState({ element }: Section, name: string, on: boolean): void {
  if (!element || element.hasAttribute(`data-${name}`) === on) return;
  element.toggleAttribute(`data-${name}`, on);
  (element as Partial<StickyListHeader>).setHeaderState?.(name, on);
}
