import '../../src/index.ts';
import { touch } from '../support/input.js';
import { frames, mount, rectOf } from '../support/page.js';

export const rows = (count, from = 0) =>
  Array.from(
    { length: count },
    (_, index) => `<div class="row" style="height: 50px">Row ${from + index}</div>`,
  ).join('');

export const list = (attributes = '', count = 1000) =>
  `<sticky-infinite-list ${count ? `count="${count}"` : ''} ${attributes}>
    <template data-item><div class="row" style="height: 50px" data-text="$item"></div></template>
  </sticky-infinite-list>`;

export const box = (content) =>
  `<div id="box" style="width: 400px; height: 400px; overflow: auto">${content}</div>`;

/** Answers each event of the type with a promise that the test settles. */
export function answer(element, type) {
  const calls = [];
  element.addEventListener(type, ({ detail }) =>
    detail.waitUntil(new Promise((resolve, reject) => calls.push({ ...detail, resolve, reject }))),
  );
  return calls;
}

export const part = (element, selector) => element.shadowRoot.querySelector(selector);

export async function page(markup) {
  const root = await mount(`<div>${markup}</div>`);
  await frames(3);
  const $ = (selector) => root.querySelector(selector);
  return { root, $, top: (selector) => rectOf($(selector)).top };
}

/** The finger stays down. */
export async function drag(from, dy, dx = 0) {
  await touch.down(from);
  await touch.moveBy(dx, dy, 10);
  await frames(2);
}
