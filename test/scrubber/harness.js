// Builds a list in a scrubber, and reads both as a user would see them.
import '../../src/list/elements/scroll-scrubber.define.ts';
import { box, listIn, viewportOf } from '../sticky-list/harness.js';
import { frames, rectOf, until, untilNear } from '../support/page.js';

export const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/** `rows` people for each letter. */
export const people = (rows = 20, letters = LETTERS) =>
  letters.flatMap((letter) =>
    Array.from({ length: rows }, (_, at) => ({ name: `${letter}${at}`, letter })),
  );

export const wrapped = (size = 'height: 500px', own = '', tag = 'sticky-infinite-list') =>
  `<scroll-scrubber ${own}><${tag} aria-label="People" style="width: 400px; ${size}"></${tag}></scroll-scrubber>`;

/** What a test needs of the scrubber around a list. */
export function partsOf(list) {
  const scrubber = list.closest('scroll-scrubber');
  const part = (name) => scrubber.shadowRoot.querySelector(`[part~=${name}]`);
  const slider = () => scrubber.shadowRoot.querySelector('[role=slider]');
  const labels = () => [...scrubber.shadowRoot.querySelectorAll('[part~=label]')];
  return {
    list,
    scrubber,
    part,
    slider,
    labels,
    texts: () => labels().map((label) => label.textContent),
    label: (text) => labels().find((label) => label.textContent === text),
    value: () => slider().ariaValueText,
    rect: () => rectOf(slider()),
    shows: () => Boolean(slider()?.checkVisibility({ visibilityProperty: true })),
    bubble: () => getComputedStyle(part('bubble')).opacity === '1' && part('bubble').textContent,
  };
}

/** Does not wait for the scrubber to show. */
export async function build(markup = wrapped(), properties = {}, own = {}) {
  const list = Object.assign(listIn(markup), {
    items: people(),
    groupBy: 'letter',
    renderItem: (item) => box(40, item.name ?? item),
    renderHeader: (item) => box(30, item.letter ?? item, 'header'),
    ...properties,
  });
  const parts = partsOf(list);
  Object.assign(parts.scrubber, own);
  await list.layoutComplete;
  await frames(2);
  return parts;
}

export async function create(...args) {
  const parts = await build(...args);
  await until(parts.shows, 'the scrubber shows');
  return parts;
}

export const header = (list, text) =>
  [...list.querySelectorAll('[data-header-index]')].find((each) => each.textContent === text);

/** Waits until a section begins `inset` px below the viewport's top. */
export async function untilAtTop(list, letter, inset = 0) {
  const first = () =>
    [...list.querySelectorAll('.row')].find((row) => row.textContent === `${letter}0`);
  await until(first, `the first row of ${letter}`);
  await untilNear(() => rectOf(first()).top - viewportOf(list).top, inset + 30);
  await list.layoutComplete;
}
