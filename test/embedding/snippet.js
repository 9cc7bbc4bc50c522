// A snippet of nested tags, and pages to paste it into.
import { wheel } from '../support/input.js';
import { expect, frames, openPage, rectOf, steady, until, untilNear } from '../support/page.js';

export const ITEMS = JSON.stringify(
  Array.from({ length: 400 }, (_, at) => ({
    name: `Bird ${at}`,
    family: `Family ${Math.floor(at / 100)}`,
  })),
);
export const SNIPPET = `<scroll-configuration scrollbars="thin" overscroll="stretch" auto-scroll>
<detect-scroll>
<appbar-connection>
<app-bar min-extent="56" max-extent="160"><h1>Birds</h1></app-bar>
<refresh-indicator>
<sticky-infinite-list group-by="family">
<template data-header><h2 data-text="family"></h2></template>
<template data-item><p data-text="name"></p></template>
<script type="application/json">${ITEMS}</script>
</sticky-infinite-list>
</refresh-indicator>
</appbar-connection>
</detect-scroll>
</scroll-configuration>`;
const STYLE = '<link rel="stylesheet" href="/test/embedding/snippet.css">';

/** Streams the parts into a new page, a few frames apart. */
export async function pageOf(
  parts,
  start = '<!doctype html>',
  url = '/test/sticky-list/pages/blank.html',
) {
  const page = await openPage(url);
  page.open();
  const view = page.defaultView;
  view.problems = [];
  view.console.warn = (message) => view.problems.push(message);
  view.console.error = (message) => view.problems.push(message);
  view.addEventListener('error', ({ message }) => view.problems.push(message));
  page.addEventListener('securitypolicyviolation', (event) =>
    view.problems.push(`${event.violatedDirective} ${event.sample}`),
  );
  page.write(start + STYLE);
  for (const part of parts) {
    page.write(part);
    if (part.includes('iife') && parts.length > 1) await until(() => view.Scrollwork);
    await frames(2);
  }
  page.close();
  await until(() => page.readyState === 'complete');
  await until(() => [...page.querySelectorAll('link')].every(({ sheet }) => sheet));
  return page;
}

export async function expectWorking(page) {
  const [list, bar, detector] = ['sticky-infinite-list', 'app-bar', 'detect-scroll'].map((tag) =>
    page.querySelector(tag),
  );
  await until(() => list.querySelector('[data-index="0"]')?.textContent === 'Bird 0');
  await list.layoutComplete;
  const top = rectOf(list.scroller).top;
  expect([list.scroller.localName, detector.canScrollY]).to.deep.equal(['appbar-connection', true]);
  expect(rectOf(bar).height).to.equal(160);

  for (let turn = 0; turn < 6; turn++) await wheel({ x: 300, y: top + 300 }, 120);
  await untilNear(() => rectOf(bar).bottom - top, 56);
  await steady(() => list.position);
  await list.scrollToIndex(250);
  const header = list.querySelector('[data-header-index="200"]');
  expect(rectOf(header).top - top).to.be.closeTo(56, 1);
  expect(rectOf(list.querySelector('[data-index="250"]')).top).to.be.closeTo(
    rectOf(header).bottom,
    1,
  );
  expect(page.defaultView.problems).to.deep.equal([]);
}
