// Server-rendered lists, whose script has loaded and which hydrate only when the test says so.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { bundleFixture, settle, visit } from './support.mjs';

const HEAD = `<!doctype html><link rel="icon" href="data:,">
  <link rel="stylesheet" href="../node_modules/scrollwork/dist/cdn/scrollwork.css">
  <style>
    .bounded > * { height: 400px }
    .gapped { --list-gap: 6px }
    [data-size='1'] { height: 50px }
    h3 { background: Canvas }
  </style>`;

/** Where each row that shows lies. */
const places = (page) =>
  page.$$eval('p[id]', (rows) => {
    const view = document.querySelector('#root > *').getBoundingClientRect();
    return rows
      .map((row) => [row.id, row.getBoundingClientRect()])
      .filter(([, box]) => box.bottom > Math.max(view.top, 0) && box.right > view.left)
      .filter(([, box]) => box.top < Math.min(view.bottom, 600) && box.left < view.right)
      .map(([id, { top, left }]) => `${id} ${Math.round(top)} ${Math.round(left)}`);
  });

const CASES = [
  ['in a box of its own', 'bounded', { groupBy: 'group' }],
  ['in the page', '', { groupBy: 'group' }],
  ['with gaps', 'bounded gapped', { groupBy: 'group' }],
  ['with a header for each row', 'bounded', {}],
  ['sideways', 'bounded', { groupBy: 'group', axis: 'horizontal' }],
  ['at the end that it follows', 'bounded', { groupBy: 'group', follow: true }],
  ['reversed', 'bounded', { groupBy: 'group', reverse: true }],
  ['with levels', 'bounded', { groupBy: 'part, group' }],
  ['as a grid', 'bounded gapped', { groupBy: 'group', isGrid: true, minItemSize: 240 }],
  ['as a grid in the page', '', { groupBy: 'part, group', isGrid: true, columns: 2 }],
  ['scrolled in its own box', 'bounded', { groupBy: 'group' }, 610],
  ['scrolled in the page', '', { groupBy: 'group' }, 610],
  ['scrolled under a bar', 'bounded', { groupBy: 'group', inBars: true }, 610],
];

export function describeHydration(title, name, world, folderName) {
  const built = {};
  const bundle = (file, options) =>
    (built[file] ??= world[folderName].then((folder) =>
      bundleFixture(folder, `${name}-hydration`, { file, ...options }),
    ));

  async function markupOf(props) {
    const server = await bundle(`${name}-server.mjs`, { format: 'esm', packages: 'external' });
    return (await import(pathToFileURL(server))).render(props);
  }

  async function onPage(className, props, use) {
    const folder = await world[folderName];
    await bundle(`${name}-client.js`, { globalName: 'app' });
    writeFileSync(
      join(folder, `fixture/${name}-served.html`),
      `${HEAD}<div id="root" class="${className}">${await markupOf(props)}</div>
       <script src="${name}-client.js"></script>`,
    );
    await visit(world.browser, folder, `fixture/${name}-served.html`, (page) =>
      use(page, async () => {
        await page.$eval('#root', (root, given) => void window.app.hydrate(root, given), props);
        await page.waitForFunction(() => !document.querySelector('[defer-hydration]'));
        await settle(page);
      }),
    );
  }

  describe(`a list that ${title} rendered on the server`, () => {
    it('has its first rows and headers in order, and no empty slot', async () => {
      const markup = await markupOf({ groupBy: 'group', serverRows: 8 });
      const rows = Array.from({ length: 7 }, (_, at) => `Row ${at}`);
      assert.deepEqual(markup.match(/(Row|Group) \d+|Nothing/g), [
        'Group 0',
        ...rows,
        'Group 1',
        'Row 7',
      ]);
      assert.match(await markupOf({ items: [] }), /Nothing/);
    });

    for (const [how, className, props, deltaY] of CASES)
      it(`hydrates in place ${how}`, () =>
        onPage(className, props, async (page, hydrate) => {
          if (deltaY) {
            await page.evaluate(() =>
              addEventListener('scrollend', () => (window.rests = true), true),
            );
            await page.mouse.move(200, 200);
            await page.mouse.wheel({ deltaY });
            await page.waitForFunction(() => window.rests);
            assert.ok(!(await places(page))[0].startsWith('row0 '));
          }
          const before = await places(page);
          assert.ok(before.length > 1);
          const row = await page.$(`#${before[1].split(' ')[0]}`);
          await hydrate();
          assert.deepEqual(await places(page), before);
          assert.ok(await row.evaluate(({ isConnected }) => isConnected));
        }));

    it('keeps what was typed, and the focus, and goes on past the server’s rows', () =>
      onPage('bounded', { groupBy: 'group' }, async (page, hydrate) => {
        await page.type('#row2 input', 'he');
        await hydrate();
        await page.keyboard.type('ron');
        assert.equal(await page.$eval('#row2 input', ({ value }) => value), 'heron');
        await page.mouse.move(200, 200);
        await page.mouse.wheel({ deltaY: 4000 });
        await page.waitForFunction(
          () => document.querySelector('sticky-infinite-list').visibleRange.first > 30,
        );
      }));
  });
}
