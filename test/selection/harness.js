// Builds lists within a selection, and reads them as a user would see them.
import '../../src/list/elements/list-query.define.ts';
import '../../src/list/elements/list-selection.define.ts';
import {
  box,
  createList,
  mountedRows,
  OWN,
  rowOf,
  sizeOf,
  spanOf,
} from '../sticky-list/harness.js';
import { holding, mouse, press } from '../support/input.js';
import { expect } from '../support/page.js';

export const wrapped = (attributes = '', markup = OWN) =>
  markup
    .replace(/<((?:sticky-)?infinite-\w+)/, `<list-selection ${attributes}><$1 aria-label="Rows"`)
    .replace(/<\/(sticky-)?infinite-\w+>/, '$&</list-selection>');

export const things = (count, first = 0) =>
  Array.from({ length: count }, (_, at) => ({ id: first + at, name: `Thing ${first + at}` }));

export const thingRows = { keyOf: 'id', renderItem: ({ name }) => box(40, name) };

/** Resolves to the selection and its list. */
export async function createSelection(properties, attributes, markup) {
  const list = await createList(properties, wrapped(attributes, markup));
  return [list.closest('list-selection'), list];
}

/** The same, with the keyboard on the first row. */
export async function enterSelection(...settings) {
  const [selection, list] = await createSelection(...settings);
  selection.activeIndex = 0;
  list.focus({ preventScroll: true });
  await list.layoutComplete;
  return [selection, list];
}

/** What a screen reader is told is active. */
export const activeOf = (owner) =>
  document.getElementById(owner.getAttribute('aria-activedescendant'));

export const markedIn = (list) =>
  mountedRows(list)
    .filter((row) => row.hasAttribute('data-selected'))
    .map((row) => Number(row.dataset.index));

/** Presses each key, or array of keys, and returns what `read` gave after each. */
export async function trail(keys, read) {
  const values = [];
  for (const key of keys) {
    await press(...[key].flat());
    values.push(read());
  }
  return values;
}

export function clickRow(list, index, modifier) {
  const click = () => mouse.click(rowOf(list, index));
  return modifier ? holding(modifier, click) : click();
}

export function expectActiveInView(list, cover = 0) {
  const { start, end } = spanOf(list, list.querySelector('[data-active]'));
  expect(start).to.be.above(cover - 1);
  expect(end).to.be.below(sizeOf(list) + 1);
}

export const span = (start, end) => Array.from({ length: end - start }, (_, at) => start + at);
