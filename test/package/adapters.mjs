import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { exec, onFixture, settle } from './support.mjs';

/** The text of each row and header, from the top down. */
async function shown(page) {
  await settle(page);
  return page.$$eval('[data-index], [data-header-index]', (all) =>
    all
      .map((element) => [element.getBoundingClientRect(), element.textContent])
      .filter(([box]) => box.height)
      .sort(([a], [b]) => a.top - b.top)
      .map(([, text]) => text),
  );
}

const CASES = {
  async 'shows items that repeat, or are objects with no key'(page) {
    await page.evaluate(() => window.show({ items: ['a', 'a', 1, '1'] }, String));
    assert.deepEqual(await shown(page), ['a', 'a', '1', '1']);
    await page.evaluate(() => window.show({ items: [{ n: 'b' }, { n: 'c' }] }, ({ n }) => n));
    assert.deepEqual(await shown(page), ['b', 'c']);
  },

  async 'never asks a renderer for an index that has gone'(page) {
    for (const words of [['a', 'b', 'c'], ['d']]) {
      await page.evaluate(
        (all) => window.show({ count: all.length }, (at) => all[at].trim()),
        words,
      );
      assert.deepEqual(await shown(page), words);
    }
  },

  async 'gives each item a header unless it is null, and resets a setting that is left out'(page) {
    const show = (props) =>
      page.evaluate(
        (more) => window.show({ count: 2, ...more }, String, (at) => (at ? null : 'h')),
        props,
      );
    await show({ reverse: true });
    assert.deepEqual(await shown(page), ['1', 'h', '0']);
    await show({});
    assert.deepEqual(await shown(page), ['h', '0', '1']);
  },

  async 'moves as far as it is scrolled, into rows that are larger than those seen'(page) {
    await page.addStyleTag({
      content: `[data-index] { height: 100px }
        ${Array.from({ length: 20 }, (_, at) => `[data-index="${at}"]`)} { height: 20px }`,
    });
    await page.evaluate(() => window.show({ count: 1000 }, String));
    await settle(page);
    const position = await page.$eval('sticky-infinite-list', async (list) => {
      await list.layoutComplete;
      list.scrollBy(0, 1000);
      await list.layoutComplete;
      return list.position;
    });
    assert.deepEqual(position, { index: 26, offset: 0 });
  },

  async 'has every row in place by the time that window.print() lays the page out'(page) {
    await page.evaluate(() => window.show({ count: 200 }, (at) => `Row ${at}`));
    await settle(page);
    const printed = await page.evaluate(() => {
      dispatchEvent(new Event('beforeprint'));
      return [...document.querySelectorAll('[data-index]')].filter((row) => row.offsetHeight)
        .length;
    });
    assert.equal(printed, 200);
    await page.evaluate(() => dispatchEvent(new Event('afterprint')));
    await page.waitForSelector('[data-index="199"]', { hidden: true });
  },

  async 'keeps a row that was typed in through a prepend, and shows the top after a refresh'(page) {
    const show = (first) =>
      page.evaluate((from) => {
        const items = Array.from({ length: 300 - from }, (_, at) => from + at);
        window.show({ items }, (item) => window.h('input', { id: `field${item}` }));
      }, first);
    await show(0);
    await page.type('#field1', 'hi');
    await page.$eval('sticky-infinite-list', (list) => (list.focus(), list.scrollToIndex(200)));
    await show(-3);
    await settle(page);
    assert.equal(await page.$eval('#field1', ({ value }) => value), 'hi');
    await page.evaluate(() =>
      document.body.dispatchEvent(
        new CustomEvent('refresh', { detail: { finished: new Promise(() => {}) } }),
      ),
    );
    await show(-6);
    await settle(page);
    assert.deepEqual(await page.$eval('sticky-infinite-list', (list) => list.position), {
      index: 0,
      offset: 0,
    });
  },

  async 'renders a row once while it scrolls'(page) {
    await page.evaluate(() => {
      window.rendered = [];
      window.show({ count: 1000 }, (at) => (window.rendered.push(at), `Row ${at}`));
    });
    await page.mouse.move(100, 100);
    for (let step = 0; step < 6; step++) {
      await settle(page);
      await page.mouse.wheel({ deltaY: 200 });
    }
    await page.waitForSelector('[data-index="70"]');
    const rendered = await page.evaluate(() => window.rendered);
    assert.deepEqual(rendered, [...new Set(rendered)]);
  },
};

/** `world[folderName]` has the package and the framework installed. */
export function describeAdapter(framework, name, world, folderName) {
  describe(`StickyList in ${framework}`, () => {
    it('imports in bare Node', async () => {
      const code = `import { StickyList } from 'scrollwork/${name}'; import 'scrollwork/types/${name}'; console.log(StickyList.name);`;
      const output = await exec(await world[folderName], process.execPath, [
        '--input-type=module',
        '--eval',
        code,
      ]);
      assert.equal(output.trim(), 'StickyList');
    });
    for (const [title, use] of Object.entries(CASES))
      it(title, async () => onFixture(world.browser, await world[folderName], name, use));
  });
}
