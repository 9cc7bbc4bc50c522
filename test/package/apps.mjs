import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, it } from 'node:test';
import { exec, heightIs, npm, settle, visit } from './support.mjs';

/** Builds for development, where the frameworks warn of most. */
export async function prepareApps(folder, tarball) {
  const filter = (path) => !['node_modules', 'dist', 'out', '.next'].includes(basename(path));
  cpSync('examples', folder, { recursive: true, filter });
  cpSync('test/package/fixtures/types.tsx', join(folder, 'react/types.tsx'));
  cpSync('test/package/fixtures/Types.vue', join(folder, 'vue/Types.vue'));
  await npm(folder, 'install', '--include=dev', '--ignore-scripts', tarball);
  await exec(folder, 'npm', ['run', 'build'], { NODE_ENV: 'development' });
  return folder;
}

/** Runs in the page: from now on, notes each painted frame that has a gap among its rows. */
function watchFrames() {
  const list = document.querySelector('sticky-infinite-list');
  const probe = document.body.appendChild(document.createElement('div'));
  probe.style.cssText = 'position: fixed; height: 1px';
  const seen = (window.seen = { frames: 0, gaps: [] });

  function inspect() {
    const view = document.querySelector('appbar-connection').getBoundingClientRect();
    const boxes = [...document.querySelectorAll('app-bar, [data-index], [data-header-index]')]
      .map((element) => element.getBoundingClientRect())
      .sort((a, b) => a.top - b.top);
    let covered = view.top;
    for (const { top, bottom } of boxes)
      if (top <= covered + 2) covered = Math.max(covered, bottom);
    seen.frames++;
    if (covered < view.bottom - 2) seen.gaps.push({ row: list.visibleRange.first, covered });
  }

  // The newest observer is called last, which is the last moment before the paint.
  new ResizeObserver(inspect).observe(probe);
  (function everyFrame() {
    probe.style.width = `${1 + (seen.frames % 2)}px`;
    requestAnimationFrame(everyFrame);
  })();
}

const topOf = (page, selector) =>
  page.$eval(selector, (element) => element.getBoundingClientRect().top);
const isAbove = (page, ...pair) =>
  page.waitForFunction(
    (selectors) => {
      const [upper, lower] = selectors.map((s) =>
        document.querySelector(s)?.getBoundingClientRect(),
      );
      return upper?.height && lower?.height && upper.top < lower.top;
    },
    {},
    pair,
  );
const birdsAre = (page, id, count) =>
  page.waitForFunction(
    (selector, text) => document.querySelector(selector).textContent.trim() === text,
    {},
    `#plot-${id} button`,
    `Birds: ${count}`,
  );

async function scrolls(page) {
  await heightIs(page, '#title', 140);
  await page.evaluate(watchFrames);
  await page.mouse.move(400, 400);
  for (const deltaY of [...Array(10).fill(450), 20_000, ...Array(6).fill(-450)]) {
    await page.mouse.wheel({ deltaY });
    await settle(page);
  }
  await heightIs(page, '#title', 56);
  await page.waitForFunction(() => document.querySelector('output').textContent > 100);
  const { frames, gaps } = await page.evaluate(() => window.seen);
  assert.ok(frames > 17);
  assert.deepEqual(gaps, []);

  await page.click('#jump');
  await page.waitForSelector('#plot-4010');
  await settle(page);
  const header = await page.$eval('[data-header-index="4000"]', (element) => ({
    text: element.textContent,
    bottom: element.getBoundingClientRect().bottom,
  }));
  assert.equal(header.text, 'Field 161');
  assert.ok(Math.abs((await topOf(page, '#plot-4010')) - header.bottom) <= 1);
}

async function changes(page) {
  await page.click('#plot-2 button');
  await birdsAre(page, 2, 1);
  await page.click('#rows');
  await isAbove(page, '#plot-3', '#plot-2');
  await birdsAre(page, 2, 1);
  await birdsAre(page, 3, 0);

  await page.click('#bars');
  await isAbove(page, '#season', '#title');
  await page.click('#tips');
  await isAbove(page, '#title', '#tip');
  await isAbove(page, '[slot="before"]', '#plot-1');
  await page.click('#tips');
  await page.waitForFunction(() => !document.querySelector('#tip, [slot="before"]'));
  await birdsAre(page, 2, 1);

  await page.click('#list');
  await page.waitForFunction(() => !document.querySelector('sticky-infinite-list'));
  await page.click('#list');
  await isAbove(page, '#plot-1', '#plot-0');
  await page.mouse.move(400, 400);
  await page.mouse.wheel({ deltaY: 1000 });
  await heightIs(page, '#title', 56);
}

async function hydrates(page) {
  assert.ok(await page.evaluate(() => window.served[0]?.isConnected), 'The server’s list is kept.');
  await changes(page);
}

export function describeApps(world) {
  describe('its types', () => {
    it('accept the apps and refuse mistakes', async () =>
      exec(await world.apps, 'npm', ['run', 'check']));
  });

  for (const name of ['React', 'Vue', 'Svelte', 'Angular']) {
    const on = (file, use) => async () =>
      visit(
        world.browser,
        join(await world.apps, 'dist'),
        `${name.toLowerCase()}/${file}`,
        async (page) => {
          await page.waitForSelector('#plot-0');
          await settle(page);
          await use(page);
        },
      );

    describe(`in ${name}`, () => {
      it('scrolls a grouped list under bars with no blank frame', on('index.html', scrolls));
      it('toggles and reorders children, and rows keep their state', on('index.html', changes));
      it('hydrates a server-rendered page', on('rendered.html', hydrates));
    });
  }
}
