import { violations } from '../support/axe.js';
import { html } from 'lit';
import { devtools, engine, press } from '../support/input.js';
import { expect, until } from '../support/page.js';
import { box, createList, evenRows, headerOf, records, rowOf, sectionsOf } from './harness.js';

const listOf = (role, children = '') =>
  `<sticky-infinite-list role="${role}" aria-label="Birds" style="height: 300px">${children}</sticky-infinite-list>`;
const grouped = {
  count: 100,
  ...evenRows(),
  ...sectionsOf(3),
  renderHeader: (index) => html`<h2>Group ${index}</h2>`,
};

describe('headers in a list with another role', () => {
  for (const role of ['listbox', 'menu', 'tree', 'feed']) {
    for (const foldable of [false, true]) {
      it(`are valid in a ${role}${foldable ? ' that folds' : ''}`, async () => {
        const list = await createList(
          { ...grouped, foldable },
          listOf(role, '<h1 slot="before">All</h1>'),
        );
        list.toggleSection(3, foldable);
        await list.layoutComplete;
        expect(await violations(list)).to.deep.equal([]);
        if (role === 'feed') return expect(headerOf(list, 0).parentNode.role).to.equal('article');
        expect(rowOf(list, 1).closest('[role=group]').ariaLabel).to.equal('Group 0');
      });
    }
  }

  it('leave their own controls in reach', async () => {
    const renderHeader = () => html`<a href="#all">All</a>`;
    const list = await createList({ ...grouped, renderHeader }, listOf('menu'));
    expect(await violations(list)).to.deep.equal([]);
    expect(headerOf(list, 0).closest('[aria-hidden]')).to.equal(null);
  });

  it('fold by the keyboard as tree items', async () => {
    const list = await createList({ ...grouped, foldable: true }, listOf('tree'));
    headerOf(list, 0).focus();
    await press('Enter');
    await until(() => headerOf(list, 0).matches('[role=treeitem][aria-expanded=false]'));
  });

  it('follow a change of role', async () => {
    const list = await createList(grouped, listOf('listbox'));
    list.role = 'list';
    await until(
      () => !list.querySelector('[role=group], [aria-label], [aria-labelledby], [aria-hidden]'),
    );
    expect(await violations(list)).to.deep.equal([]);
  });

  (engine === 'chromium' ? it : it.skip)(
    'name their groups to the browser as their text changes',
    async () => {
      const list = await createList(grouped, listOf('listbox'));
      headerOf(list, 0).querySelector('h2').append(' of crows');
      const { nodes } = await devtools('Accessibility.getFullAXTree', {});
      expect(nodes.find(({ role }) => role?.value === 'group').name.value).to.equal(
        'Group 0 of crows',
      );
    },
  );
});

describe('a log', () => {
  function isLive(node) {
    while (!node.ariaLive && node.role !== 'log')
      node = node.assignedSlot ?? node.parentElement ?? node.parentNode.host;
    return node.ariaLive !== 'off';
  }
  const chat = { follow: true, keyOf: 'id', renderItem: ({ id }) => box(50, id) };

  it('announces rows that arrive at its end, and no others', async () => {
    const list = await createList({ items: records(300), ...chat }, listOf('log'));
    async function liveAfter(change, index) {
      await change();
      await list.layoutComplete;
      return isLive(rowOf(list, index));
    }
    expect(isLive(rowOf(list, 299))).to.equal(false);
    expect(await liveAfter(() => (list.items = records(302)), 301)).to.equal(true);
    expect(await liveAfter(() => list.scrollToIndex(0), 0)).to.equal(false);
    expect(await liveAfter(() => (list.items = records(312, -10)), 9)).to.equal(false);
    expect(await liveAfter(() => list.scrollToIndex(311), 311)).to.equal(false);
    expect(await liveAfter(() => (list.items = records(313, -10)), 312)).to.equal(true);
  });

  it('announces its very first message', async () => {
    const list = await createList({ items: [], ...chat }, listOf('log'));
    list.items = records(1);
    await list.layoutComplete;
    expect(isLive(rowOf(list, 0))).to.equal(true);
  });
});
