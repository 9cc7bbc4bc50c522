// The components of scrollwork/react, in each major version of React.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { entries } from '../../scripts/entries.mjs';
import { describeAdapter } from './adapters.mjs';
import { describeHydration } from './hydration.mjs';
import { installPacked } from './installs.mjs';
import { describeLayouts } from './layouts.mjs';
import { onFixture, settle } from './support.mjs';

const TAGS = Object.keys(entries()).filter((name) => name !== 'scrollwork');

export const installReact18 = (folder, tarball) =>
  installPacked(folder, tarball, 'react@18.3.1', 'react-dom@18.3.1', '@types/react@18.3');

/** Runs in the page: `count` rows, each with an input that its parent's state controls. */
function showEditor(count, name, isTable) {
  const { h, render, components, useState } = window;
  function Editor() {
    const [items, setItems] = useState(() =>
      Array.from({ length: count }, (_, id) => ({ id, name, rank: count - id })),
    );
    const input = (item) =>
      h('input', {
        value: item.name,
        onChange: ({ target }) => setItems(items.with(item.id, { ...item, name: target.value })),
      });
    const props = { items, keyOf: 'id', style: { height: 300 } };
    const columns = [{ field: 'name', renderCell: input }, { field: 'rank' }];
    return isTable
      ? h(components.StickyTable, { ...props, columns, sortBy: 'rank' })
      : h(components.StickyList, { ...props, renderItem: input });
  }
  render(h(Editor));
}

async function typeInRow(page, text) {
  await (await page.waitForSelector('[data-index="1"] input', { visible: true })).click();
  await page.keyboard.press('Home');
  await page.keyboard.type(text);
  return page.$eval('[data-index="1"] input', ({ value }) => value);
}

const CASES = {
  async 'keeps the caret of a controlled input in a row'(page) {
    await page.evaluate(showEditor, 100, 'abc', false);
    assert.equal(await typeInRow(page, '123'), '123abc');
  },

  async 'loses no keystroke in a sorted table of 100,000 rows'(page) {
    await page.evaluate(showEditor, 100_000, '', true);
    assert.equal(await typeInRow(page, 'hello world'), 'hello world');
  },

  async 'has a selection that follows a parent which rejects a change'(page) {
    await page.evaluate(() => {
      const { h, render, components, useState } = window;
      function AtMostTwo() {
        const [selected, setSelected] = useState([]);
        const onSelectionChange = ({ detail }) => detail.count > 2 || setSelected(detail.selected);
        const renderItem = () => h('input', { type: 'checkbox', 'data-select': '' });
        const list = h(components.StickyList, { items: [...'abcd'], renderItem });
        return h(components.ListSelection, { mode: 'multiple', selected, onSelectionChange }, list);
      }
      render(h(AtMostTwo));
    });
    await page.waitForSelector('[aria-label=Select]');
    for (const index of [0, 1, 3]) await page.click(`[data-index="${index}"] input`);
    await settle(page);
    const shown = await page.$eval('list-selection', (selection) => [
      selection.selected.join(''),
      [...selection.querySelectorAll('input')].map(({ checked }) => checked),
    ]);
    assert.deepEqual(shown, ['ab', [true, true, false, false]]);
  },

  async 'has a running component for every tag'(page) {
    const running = await page.evaluate(() => {
      const { h, render, components } = window;
      const names = Object.keys(components).filter(
        (name) => !/^Sticky(List|Grid|Table)$/.test(name),
      );
      // A bar warns outside a connection.
      const all = names.map((key) => h(components[key], { key, className: 'made' }));
      render(h(components.AppbarConnection, null, all));
      return [...document.querySelectorAll('.made')]
        .filter(({ shadowRoot }) => shadowRoot)
        .map(({ localName }) => localName);
    });
    assert.deepEqual(running.sort(), TAGS.toSorted());
  },

  async 'sets, changes and resets settings, and gives a ref'(page) {
    const read = (props) =>
      page.evaluate((given) => {
        const { h, render, components } = window;
        const ref = {};
        const bar = h(components.AppBar, { ...given, ref: (element) => (ref.bar ??= element) });
        render(h(components.AppbarConnection, null, bar));
        const { minExtent, alwaysScrolling, floating, hidden } = ref.bar;
        return [minExtent, alwaysScrolling, floating, hidden];
      }, props);
    const given = { minExtent: 40, alwaysScrolling: false, floating: true, hidden: true };
    assert.deepEqual(await read(given), [40, false, true, true]);
    const changed = { minExtent: 50, alwaysScrolling: true, floating: false, hidden: false };
    assert.deepEqual(await read(changed), [50, true, false, false]);
    assert.deepEqual(await read({}), [0, true, false, false]);
  },

  async 'hears a first event, from within too, and then calls the newest handler'(page) {
    const show = (name) =>
      page.evaluate((label) => {
        const { h, render, components } = window;
        const note = ({ detail }) => (window.heard ??= []).push(`${label} ${detail.atTop}`);
        const tall = h('div', { style: { height: 2000 } });
        const detector = h(components.DetectScroll, null, tall);
        render(h(components.ScrollConfiguration, { onScrollMetricsChange: note }, detector));
      }, name);
    await show('first');
    await page.waitForFunction(() => window.heard?.[0] === 'first true');
    await show('second');
    await page.mouse.move(200, 200);
    await page.mouse.wheel({ deltaY: 200 });
    await page.waitForFunction(() => window.heard.includes('second false'));
    assert.ok(!(await page.evaluate(() => window.heard.includes('first false'))));
  },

  async 'shows a list under a bar in a portal to another window'(page) {
    const opened = new Promise((resolve) => page.once('popup', resolve));
    await page.evaluate(() => {
      const { h, render, components, createPortal } = window;
      const { AppBar, AppbarConnection, StickyList } = components;
      const other = window.open('', '', 'width=500,height=500');
      const content = h(
        AppbarConnection,
        { style: { height: 300 } },
        h(AppBar, { minExtent: 40, maxExtent: 100 }),
        h(StickyList, { count: 1000, renderItem: (at) => `Row ${at}` }),
      );
      render(createPortal(content, other.document.body));
    });
    const popup = await opened;
    await popup.waitForSelector('[data-index="5"]', { visible: true });
    await popup.mouse.move(100, 200);
    await popup.mouse.wheel({ deltaY: 2000 });
    await popup.waitForSelector('[data-index="110"]', { visible: true });
    await popup.waitForFunction(() => document.querySelector('app-bar').position.extent === 40);
    await popup.close();
  },
};

async function mountsInViewTransition(page) {
  const outcome = await page.evaluate(async () => {
    const { React, h, render, components, useState } = window;
    let show;
    function Page() {
      const [isShown, setShown] = useState(false);
      show = () => React.startTransition(() => setShown(true));
      const list = h(components.StickyList, {
        count: 99,
        renderItem: String,
        style: { height: 300 },
      });
      return isShown && h(React.ViewTransition, null, list);
    }
    render(h(Page));
    const start = document.startViewTransition.bind(document);
    const { promise, resolve } = Promise.withResolvers();
    let wasSkipped = false;
    document.startViewTransition = (options) => {
      const transition = start(options);
      const { skipTransition } = transition;
      transition.skipTransition = () => ((wasSkipped = true), skipTransition.call(transition));
      resolve({ transition });
      return transition;
    };
    show();
    const { transition } = await promise;
    await transition.ready;
    await transition.finished;
    return { wasSkipped, hasRows: Boolean(document.querySelector('[data-index="5"]')) };
  });
  assert.deepEqual(outcome, { wasSkipped: false, hasRows: true });
}

export function describeReact(world) {
  describe('a list that is mounted in React’s <ViewTransition>', () => {
    it('lets the transition run', async () =>
      onFixture(world.browser, await world.apps, 'react', mountsInViewTransition));
  });
  for (const [title, folderName] of [
    ['React 18', 'react18'],
    ['React 19', 'apps'],
  ]) {
    describeAdapter(title, 'react', world, folderName);
    describeLayouts(title, 'react', world, folderName);
    describeHydration(title, 'react', world, folderName);
    describe(`the tags' components in ${title}`, () => {
      for (const [name, use] of Object.entries(CASES))
        it(name, async () => onFixture(world.browser, await world[folderName], 'react', use));
    });
  }
}
