import { shared } from '../../core/page/shared.js';

const ID = 'scrollwork-rows-';
/** A copy of the DOM does not copy this. */
const LIVE = Symbol.for('scrollwork.row-container');

const created = shared('row-containers', () => ({ count: 0 }));

/** The one child that holds the rows that a list renders. */
export function createRowContainer(): HTMLElement {
  const container = document.createElement('div');
  // A morph does not take an element with an id for another, and Turbo's leaves this one alone.
  container.toggleAttribute('data-turbo-permanent');
  return Object.assign(container, { id: ID + ++created.count, slot: 'rows', [LIVE]: true });
}

/** Removes the rows of the list that this one is a copy of. */
export function dropCopiedRows(list: Element): void {
  for (const child of list.querySelectorAll(`:scope > [id^=${ID}]`))
    if (!(LIVE in child)) child.remove();
}
