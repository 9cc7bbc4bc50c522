import { shared } from '../../core/page/shared.js';

const ID = 'scrollwork-rows-';
/** The list that made a container. A copy has none, and Turbo may move the original into a list's copy. */
const OWNER = Symbol.for('scrollwork.row-container');

const created = shared('row-containers', () => ({ count: 0 }));

/** The one child that holds the rows that a list renders. */
export function createRowContainer(list: Element): HTMLElement {
  const container = document.createElement('div');
  // The id stops a morph from reusing this element for another, and the attribute makes Turbo skip it.
  container.toggleAttribute('data-turbo-permanent');
  return Object.assign(container, { id: ID + ++created.count, slot: 'rows', [OWNER]: list });
}

/** Removes the rows of the list that this one is a copy of. */
export function dropCopiedRows(list: Element): void {
  for (const child of list.querySelectorAll(`:scope > [id^=${ID}]`))
    if (Reflect.get(child, OWNER) !== list) child.remove();
}
