// StickyGrid, StickyTable and levels, in each framework.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { onFixture, settle } from './support.mjs';

const rectsOf = (page, selector) =>
  page.$$eval(selector, (all) => all.map((element) => element.getBoundingClientRect().toJSON()));
const textsOf = (page, selector) =>
  page.$$eval(selector, (all) => all.map(({ textContent }) => textContent));

const ITEMS = Array.from({ length: 300 }, (_, id) => ({
  id,
  kind: `Kind ${Math.floor(id / 100)}`,
  price: id / 2,
}));

const CASES = {
  async 'a grid has lines under headers of two levels'(page) {
    await page.evaluate(() =>
      window.showGrid(
        { count: 1e6, columns: 3, groupBy: [100, 10].map((size) => (at) => Math.floor(at / size)) },
        String,
        (_, index, level) => `${level}: ${index}`,
      ),
    );
    await page.$eval('sticky-infinite-grid', (grid) => grid.scrollToIndex(5515));
    await settle(page);
    assert.deepEqual(await textsOf(page, '[data-sticky]'), ['1: 5500', '2: 5510']);
    const cells = await rectsOf(
      page,
      [5513, 5515, 5516].map((at) => `[data-index="${at}"]`).join(),
    );
    assert.deepEqual(
      cells.map(({ top, left }) => [top === cells[0].top, left === cells[0].left]),
      [
        [true, true],
        [true, false],
        [false, true],
      ],
    );
  },

  async 'a table mixes its own cells with the framework’s, and sorts'(page) {
    await page.evaluate((items) => {
      const columns = [
        { field: 'id', label: 'Id', renderCell: ({ id }) => window.h('b', null, `#${id}`) },
        { field: 'price', format: 'currency:EUR', sortable: true },
      ];
      const onSortChange = ({ detail }) => (window.sorted = detail.sort);
      window.showTable({ items, keyOf: 'id', groupBy: 'kind', lang: 'en', onSortChange }, columns);
    }, ITEMS);
    await page.waitForSelector('[data-index="1"] ::-p-text(€0.50)');
    await settle(page);
    assert.deepEqual(await textsOf(page, '[data-index="1"] > [role=cell]'), ['#1', '€0.50']);
    assert.deepEqual(await textsOf(page, '[role=rowheader]'), ['Kind 0']);
    const lefts = async (selector) => (await rectsOf(page, selector)).map(({ left }) => left);
    assert.deepEqual(await lefts('[data-index="1"] > *'), await lefts('>>> [part=column]'));
    for (const sort of ['price', '-price']) {
      await page.click('>>> button[part=label]');
      await page.waitForFunction((wanted) => window.sorted === wanted, {}, sort);
      await settle(page);
    }
    assert.deepEqual(await textsOf(page, '[data-index="0"] > *'), ['#99', '€49.50']);
  },

  async 'a cell’s input keeps its text when a column before it goes'(page) {
    const show = (fields, hidden) =>
      page.evaluate(
        (items, all, left) => {
          const column = (field) => ({
            field,
            hidden: field === left,
            renderCell: () => window.h('input', { name: field }),
          });
          window.showTable({ items, keyOf: 'id' }, all.map(column));
        },
        ITEMS,
        fields,
        hidden,
      );
    const typed = async () => {
      await settle(page);
      return page.$$eval('[data-index="0"] input', (all) =>
        all.map(({ name, value }) => name + value),
      );
    };
    await show(['price', 'id', 'kind']);
    await settle(page);
    await page.type('[name=price]', '999');
    await page.type('[name=kind]', '7');
    await show(['price', 'id', 'kind'], 'price');
    assert.deepEqual(await typed(), ['id', 'kind7']);
    await show(['kind', 'id']);
    assert.deepEqual(await typed(), ['kind7', 'id']);
  },

  async 'a table renders labels, and details that keep their state through sorting'(page) {
    await page.evaluate((items) => {
      const { h, showTable } = window;
      const renderDetail = ({ id }) => h('input', { id: `note${id}` });
      const onDetailToggle = ({ detail }) => (window.toggled = `${detail.item.id} ${detail.open}`);
      const props = { items: items.slice(0, 4), keyOf: 'id', renderDetail, onDetailToggle };
      window.showNotes = (columns) => showTable(props, columns);
      window.showNotes([
        { field: 'id', renderCell: ({ id }) => `#${id}` },
        { field: 'price', sortable: true, renderLabel: () => h('b', null, 'Cost') },
      ]);
    }, ITEMS);
    await (await page.waitForSelector('[data-index="1"] [data-detail-toggle]')).click();
    await (await page.waitForSelector('[data-index="1"] #note1')).type('hi');
    assert.equal(await page.evaluate(() => window.toggled), '1 true');
    for (const index of [1, 2]) {
      await page.click('b');
      await settle(page);
      assert.equal(await page.$eval(`[data-index="${index}"] #note1`, ({ value }) => value), 'hi');
    }
    await page.evaluate(() => window.showNotes([{ field: 'id' }]));
    await page.waitForSelector('b', { hidden: true });
    await settle(page);
    assert.equal(await page.$eval('#note1', ({ value }) => value), 'hi');
    await page.click('[data-index="2"] [data-detail-toggle]');
    await page.waitForSelector('#note1', { hidden: true });
  },

  async 'a list tells when it stops following'(page) {
    await page.evaluate(() => {
      const onFollowChange = ({ detail }) => (window.following = detail.following);
      window.show({ count: 500, follow: true, onFollowChange }, String);
    });
    await settle(page);
    await page.mouse.move(100, 100);
    await page.mouse.wheel({ deltaY: -300 });
    await page.waitForFunction(() => window.following === false);
  },

  async 'a table with no columns has its data’s, until it is given some'(page) {
    for (const [columns, texts] of [
      [undefined, ['2', 'Kind 0', '1']],
      [[{ field: 'kind' }], ['Kind 0']],
      [
        [{ field: 'kind' }, { field: 'id', isCustom: true }],
        ['Kind 0', 'Custom'],
      ],
      [undefined, ['2', 'Kind 0', '1']],
    ]) {
      await page.evaluate(
        (items, all) =>
          window.showTable(
            { items, keyOf: 'id' },
            all?.map(({ field, isCustom }) => ({
              field,
              renderCell: isCustom && (() => 'Custom'),
            })),
          ),
        ITEMS,
        columns,
      );
      await settle(page);
      assert.deepEqual(await textsOf(page, '[data-index="2"] > [role=cell]'), texts);
    }
  },
};

/** `world[folderName]` has the package and the framework installed. */
export function describeLayouts(framework, name, world, folderName) {
  describe(`the other layouts in ${framework}`, () => {
    for (const [title, use] of Object.entries(CASES))
      it(title, async () => onFixture(world.browser, await world[folderName], name, use));

    it('are left out of an app that has only a list', async () => {
      const entry = join(await world[folderName], `only-${name}-list.js`);
      writeFileSync(entry, `export { StickyList } from 'scrollwork/${name}';`);
      const outfile = `${entry}.out.js`;
      await build({ entryPoints: [entry], bundle: true, format: 'esm', outfile });
      const code = readFileSync(outfile, 'utf8');
      assert.match(code, /sticky-infinite-list/);
      assert.doesNotMatch(code, /minItemSize|columnheader/);
    });
  });
}
