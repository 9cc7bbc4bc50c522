import { html } from 'lit';
import { mouse, press, type, wheel } from '../support/input.js';
import {
  afterTest,
  expect,
  frames,
  insert,
  recordWarnings,
  rectOf,
  steady,
  until,
} from '../support/page.js';
import {
  box,
  createList,
  evenRows,
  expectCovered,
  headers,
  mountedRows,
  OWN,
  records,
  rowOf,
  sectionsOf,
  spanOf,
  startOf,
  unevenRows,
} from './harness.js';

const focusedIndex = () => Number(document.activeElement.closest('[data-index]')?.dataset.index);
const fields = { renderItem: () => html`<div style="height: 50px"><input /></div>` };
const attributes = (element) =>
  ['role', 'aria-posinset', 'aria-setsize'].map((name) => element.getAttribute(name));

describe('a list for people', () => {
  it('keeps the DOM in reading order', async () => {
    const list = await createList({ count: 1000, ...unevenRows, ...headers(), ...sectionsOf(7) });
    await list.scrollToIndex(500);
    for (const step of [-300, -300, 200, 500, -900]) {
      list.scrollTop += step;
      await frames(1);
      const order = [...list.querySelectorAll('[data-index], [data-header-index]')].map(
        ({ dataset }) => Number(dataset.index ?? dataset.headerIndex - 0.5),
      );
      expect(order).to.deep.equal(order.toSorted((a, b) => a - b));
    }
  });

  it('says where each row is in the whole list', async () => {
    const list = await createList({ items: records(1000), ...evenRows() });
    await list.scrollToIndex(500);
    expect([list.role, ...attributes(rowOf(list, 500))]).to.deep.equal([
      'list',
      'listitem',
      '501',
      '1000',
    ]);
    await Object.assign(list, { items: [...records(5), ...list.items] }).updateComplete;
    expect(attributes(rowOf(list, 505))).to.deep.equal(['listitem', '506', '1005']);
    await Object.assign(list, { items: undefined }).updateComplete;
    expect(attributes(rowOf(list, 505))).to.deep.equal(['listitem', '506', '-1']);
  });

  it('lets the roles be overridden', async () => {
    const list = await createList(
      { count: 9, ...evenRows() },
      OWN.replace('style', 'role="listbox" style'),
    );
    expect([list.role, ...attributes(rowOf(list, 0))]).to.deep.equal([
      'listbox',
      'option',
      '1',
      '9',
    ]);
    list.role = 'log';
    await list.layoutComplete;
    expect(attributes(rowOf(list, 0))).to.deep.equal([null, null, null]);
    await Object.assign(list, { itemRole: 'article' }).updateComplete;
    expect(attributes(rowOf(list, 0))).to.deep.equal(['article', '1', '9']);
  });

  it('keeps the focused row and its input, and comes back to it on typing', async () => {
    const list = await createList({ count: 1e6, ...fields });
    const input = rowOf(list, 2).querySelector('input');
    await mouse.click(input);
    await type('ab');
    await list.scrollToIndex(500_000);
    expect(document.activeElement === input).to.equal(true);
    expectCovered(list);
    await type('c');
    await list.layoutComplete;
    expect(input.value).to.equal('abc');
    expect(startOf(list, 2)).to.be.within(-1, 350);

    const untouched = rowOf(list, 3).querySelector('input');
    untouched.focus();
    await list.scrollToIndex(500_000);
    await mouse.click({ x: 600, y: 500 });
    await until(() => !untouched.isConnected);
    expect([input.isConnected, input.value]).to.deep.equal([true, 'abc']);
  });

  it('scrolls by keys while the focus is in a row far away', async () => {
    const renderItem = (index) =>
      html`<a href="#" style="display: block; height: 50px">${index}</a>`;
    const list = await createList({ count: 1e6, renderItem });
    rowOf(list, 2).querySelector('a').focus();
    await list.scrollToIndex(500_000);
    await list.layoutComplete;
    await press('End');
    await until(() => list.visibleRange.last === 999_999);
    expect(focusedIndex()).to.equal(2);
  });

  it('keeps the focus through a reorder, also in a row made as a Node', async () => {
    const renderItem = (_, index) =>
      Object.assign(document.createElement('input'), {
        title: index,
        style: 'display: block; height: 40px',
      });
    const list = await createList({ items: records(8), renderItem });
    const input = rowOf(list, 2).firstChild;
    await mouse.click(input);
    await type('a');
    await Object.assign(list, { items: list.items.toReversed() }).layoutComplete;
    await type('b');
    expect([input.value, focusedIndex(), rowOf(list, 0).firstChild.title]).to.deep.equal([
      'ab',
      5,
      '0',
    ]);
  });

  it('lets no state leak from one row to another', async () => {
    const list = await createList({ count: 1000, ...fields });
    for (const input of list.querySelectorAll('input')) input.value = 'typed';
    await list.scrollToIndex(500);
    expect([...list.querySelectorAll('input')].filter(({ value }) => value)).to.have.length(0);
  });

  it('tabs through unmounted rows, clear of the stuck header', async () => {
    const list = await createList({ count: 1000, ...fields, ...headers(60), ...sectionsOf(100) });
    await list.scrollToIndex(550);
    await mouse.click(rowOf(list, 550).querySelector('input'));
    for (let index = 549; index > 535; index--) {
      await press('Shift', 'Tab');
      expect(focusedIndex()).to.equal(index);
      await until(() => spanOf(list, document.activeElement).start >= 59);
    }
    await list.scrollToIndex(900);
    await press('Tab');
    expect(focusedIndex()).to.equal(537);
  });

  it('tabs to a control that is far from the last', async () => {
    const renderItem = (index) =>
      index % 200 ? box(50, index) : html`<button style="height: 50px">${index}</button>`;
    const list = await createList({ count: 1000, renderItem });
    rowOf(list, 0).querySelector('button').focus();
    await press('Tab');
    expect(focusedIndex()).to.equal(200);
    await until(() => mountedRows(list).length < 100);
    await steady(() => list.position);
    expect(startOf(list, 200)).to.be.within(-1, 351);
  });

  it('mounts the rest of its rows for a selection that runs on past it', async () => {
    const list = await createList({ count: 200, ...evenRows(50) });
    const after = insert('<p>After</p>');
    afterTest(() => getSelection().removeAllRanges());
    getSelection().setBaseAndExtent(rowOf(list, 2), 0, after, 1);
    await until(() => rowOf(list, 199));
    expect(String(getSelection()).match(/\d+/g)).to.have.length(198);
  });

  for (const inShadow of [false, true]) {
    it(`copies a selection dragged across many screens${inShadow ? ', in shadow DOM' : ''}`, async () => {
      const parent = inShadow ? insert('<div></div>').attachShadow({ mode: 'open' }) : undefined;
      const list = await createList({ count: 1e6, ...evenRows(50) }, OWN, parent);
      const area = insert('<textarea></textarea>');
      await mouse.drag({ x: 1, y: 60 }, { x: 300, y: 260 });
      await frames(2);
      await list.scrollToIndex(300);
      await mouse.move({ x: 300, y: 110 });
      await mouse.move({ x: 310, y: 112 });
      await mouse.up();
      await press('Control', 'c');
      await mouse.click(area);
      await press('Control', 'v');
      await until(() => area.value);
      expect(area.value.match(/\d+/g).map(Number)).to.deep.equal(
        Array.from({ length: 302 }, (_, at) => at + 1),
      );
      await wheel(list, 120);
      await until(() => mountedRows(list).length < 100);
    });
  }
});

describe('searchable', () => {
  const names = Array.from({ length: 50_000 }, (_, at) => ({ name: `Island${at}x` }));
  const searchable = { searchable: true, renderItem: ({ name }) => box(40, name) };

  /** Text fragments need a user's click. */
  async function follow(text) {
    const link = insert(
      `<a style="position: fixed; right: 40px; top: 0" href="#:~:text=${text}">Find</a>`,
    );
    afterTest(() => history.replaceState(null, '', location.pathname + location.search));
    await mouse.click(link);
    link.remove();
  }

  it('lets text fragments reveal rows among 50,000, whatever the page does to [hidden]', async () => {
    const list = await createList(
      { items: names, ...searchable },
      `<style>[hidden] { display: none !important }</style>${OWN}`,
    );
    for (const index of [43_210, 43_100, 777]) {
      await follow(`Island${index}x`);
      await until(() => rowOf(list, index));
      await steady(() => list.position);
      expect(rectOf(rowOf(list, index)).top).to.be.within(-1, 361);
    }
  });

  it('follows the data and textOf, and unfolds the section of a match', async () => {
    const list = await createList({
      items: names.slice(0, 500),
      ...searchable,
      ...headers(),
      ...sectionsOf(100),
    });
    list.toggleSection(400, true);
    list.textOf = ({ name }) => name.replace('Island', 'Atoll');
    await list.layoutComplete;
    await follow('Atoll450x');
    await until(() => rowOf(list, 450));
  });

  it('searches what a template shows, and finds a row again after it has left', async () => {
    const template =
      '><template data-item><p data-text="name" data-bind-title="$index"></p></template><';
    const items = names.slice(0, 500);
    const list = await createList({ items, searchable: true }, OWN.replace('><', template));
    for (const text of ['Island450x', 'island450X']) {
      await follow(text);
      await until(() => rowOf(list, 450));
      await steady(() => list.position);
      await list.scrollToIndex(0);
      await list.layoutComplete;
    }
    expect(list.shadowRoot.textContent).to.contain('Island450xIsland451x');
  });

  it('offers each row to the find once: mounted or not', async () => {
    const list = await createList({ items: names.slice(0, 1000), ...searchable });
    await list.scrollToIndex(500);
    await list.layoutComplete;
    const copies = [
      ...list.shadowRoot.querySelectorAll('[hidden=until-found] > [hidden=until-found]'),
    ];
    const offered = [
      ...copies.filter(({ style }) => style.display !== 'none'),
      ...mountedRows(list),
    ];
    expect(offered.map(({ textContent }) => textContent).sort()).to.deep.equal(
      list.items.map(({ name }) => name).sort(),
    );
    await Object.assign(list, { searchable: false }).updateComplete;
    expect(list.shadowRoot.querySelector('[hidden=until-found]')).to.equal(null);
  });

  it('warns beyond its limit', async () => {
    const warnings = recordWarnings();
    const list = await createList({ count: 5, ...evenRows(), searchable: true });
    await Object.assign(list, { count: 100_001 }).updateComplete;
    list.searchable = false;
    expect(warnings.join()).to.include('searchable covers 100000 rows');
  });
});
