// The components of scrollwork/vue.
import { describe, it } from 'node:test';
import { describeAdapter } from './adapters.mjs';
import { describeHydration } from './hydration.mjs';
import { describeLayouts } from './layouts.mjs';
import { onFixture } from './support.mjs';

const textIs = (page, selector, text) =>
  page.waitForFunction(
    (wanted, words) => document.querySelector(wanted)?.textContent === words,
    { timeout: 10_000 },
    selector,
    text,
  );

/** Runs in the page. */
function showRows(props) {
  window.rows = window.reactive(
    ['Ash', 'Elm', 'Oak'].map((name, id) => ({ id, name, kind: 'Tree' })),
  );
  window.showTable({ items: window.rows, keyOf: 'id', ...props }, [{ field: 'name' }]);
}

const CASES = {
  async 'updates plain cells and group headers'(page) {
    await page.evaluate(showRows, { groupBy: 'kind' });
    await textIs(page, '[data-index="0"]', 'Ash');
    await page.evaluate(() => (window.rows[0].name = 'Box'));
    await textIs(page, '[data-index="0"]', 'Box');
    await page.evaluate(() => (window.rows[0].kind = 'Shrub'));
    await textIs(page, '[data-header-index="0"]', 'Shrub');
    await textIs(page, '[data-header-index="1"]', 'Tree');
  },

  async 'moves the row in a sorted table'(page) {
    await page.evaluate(showRows, { sortBy: 'name' });
    await textIs(page, '[data-index="0"]', 'Ash');
    await page.evaluate(() => (window.rows[0].name = 'Yew'));
    await textIs(page, '[data-index="2"]', 'Yew');
    await textIs(page, '[data-index="0"]', 'Elm');
  },
};

export function describeVue(world) {
  describeAdapter('Vue', 'vue', world, 'apps');
  describeLayouts('Vue', 'vue', world, 'apps');
  describeHydration('Vue', 'vue', world, 'apps');
  describe('a change within a reactive item in Vue', () => {
    for (const [title, use] of Object.entries(CASES))
      it(title, async () => onFixture(world.browser, await world.apps, 'vue', use));
  });
}
