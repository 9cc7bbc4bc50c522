import '../../src/list/elements/list-query.define.ts';
import { mouse, press, type } from '../support/input.js';
import { expect, insert, record, until } from '../support/page.js';
import { OWN, rowOf } from '../sticky-list/harness.js';
import { serve, serveStream } from '../sticky-list/replies.js';
import { cellsOf, createTable, labelsOf, products, textsOf } from './harness.js';

const firstIs = (table, name) =>
  until(() => rowOf(table, 0) && textsOf(cellsOf(table, 0))[0] === name, `${name} comes first`);
const sorts = (table) => labelsOf(table).map(({ ariaSort }) => ariaSort ?? '');
const IN_QUERY = `<list-query><input type="search"><button data-sort="-name">Z to A</button>${OWN}</list-query>`;

describe('a table by itself', () => {
  it('sorts by a click or a key on a label, and starts at the top', async () => {
    const items = products(100);
    const table = await createTable({ items });
    const changes = record(table, 'sort-change');
    await table.scrollToIndex(50);
    await mouse.click(labelsOf(table)[2]);
    await until(() => rowOf(table, 1) && textsOf(cellsOf(table, 1))[2] === '1');
    expect([table.position.index, ...sorts(table)]).to.deep.equal([0, '', '', 'ascending']);
    labelsOf(table)[2].firstChild.focus();
    await press('Enter');
    await firstIs(table, 'Item 27');
    expect(table.shadowRoot.activeElement).to.equal(labelsOf(table)[2].firstChild);
    expect([changes, table.items]).to.deep.equal([[{ sort: 'price' }, { sort: '-price' }], items]);
    table.sortBy = undefined;
    await firstIs(table, 'Item 0');
    expect(sorts(table)).to.deep.equal(['', '', '']);
  });

  it('starts at the top when it is sorted while a place waits for its row', async () => {
    const lines = (start, end) =>
      Array.from({ length: end - start }, (_, at) => `{"id": ${start + at}}\n`).join('');
    const stream = serveStream();
    const table = insert(
      '<sticky-infinite-table src="/mock" style="height: 300px"></sticky-infinite-table>',
    );
    table.position = { index: 500, offset: 0 };
    stream.send(lines(0, 100));
    await firstIs(table, '0');
    labelsOf(table)[0].firstChild.click();
    stream.send(lines(100, 900));
    stream.end();
    await until(() => table.items.length === 900);
    await table.layoutComplete;
    expect([table.position.index, ...sorts(table)]).to.deep.equal([0, 'ascending']);
  });

  it('has buttons only for the columns that sort, and sorts new items', async () => {
    const table = await createTable(
      { items: products(30) },
      '<table-column field="name" data-sort="-price"></table-column><table-column field="kind"></table-column>',
    );
    expect(labelsOf(table).map((label) => Boolean(label.querySelector('button')))).to.deep.equal([
      true,
      false,
    ]);
    await mouse.click(labelsOf(table)[0]);
    await firstIs(table, 'Item 27');
    table.items = products(10);
    await firstIs(table, 'Item 8');
  });

  it('asks a server, and offers no sort of a part', async () => {
    const requests = serve(({ offset, limit, by }) => {
      const all = by ? products(500).reverse() : products(500);
      return Response.json(all.slice(offset, +offset + +limit), {
        headers: { 'X-Total-Count': 500 },
      });
    });
    const table = await createTable({ src: '/mock', offsetParam: 'offset', limitParam: 'limit' });
    await firstIs(table, 'Item 0');
    expect(table.shadowRoot.querySelector('[part=column] button')).to.equal(null);
    Object.assign(table, { sortParam: 'by', orderParam: 'way' });
    await table.layoutComplete;
    await mouse.click(labelsOf(table)[0]);
    await firstIs(table, 'Item 499');
    expect(requests.at(-1).params).to.include({ by: 'name', way: 'asc' });
  });

  it('leaves the order to the author if it has only a count', async () => {
    const table = await createTable(
      { count: 50 },
      '<table-column field="$index" sortable></table-column>',
    );
    await mouse.click(labelsOf(table)[0]);
    await until(() => sorts(table)[0] === 'ascending');
    expect(textsOf(cellsOf(table, 3))).to.deep.equal(['3']);
  });
});

describe('a table in a <list-query>', () => {
  it('keeps its rows through a sort if it has only a count', async () => {
    const columns = '<table-column field="$index" sortable></table-column>';
    const table = await createTable({ count: 50 }, columns, IN_QUERY);
    await mouse.click(labelsOf(table)[0]);
    await until(() => sorts(table)[0] === 'ascending');
    await table.layoutComplete;
    expect(textsOf(cellsOf(table, 3))).to.deep.equal(['3']);
  });

  it('shares its order, and is searched by what its columns show', async () => {
    const table = await createTable(
      { items: products(100), sortBy: '-price' },
      '<table-column field="name" sortable></table-column><table-column field="price" format="currency:EUR" sortable></table-column>',
      IN_QUERY,
    );
    const query = table.parentElement;
    await firstIs(table, 'Item 27');
    await mouse.click(query.querySelector('button'));
    await firstIs(table, 'Item 99');
    expect(sorts(table)).to.deep.equal(['descending', '']);
    await mouse.click(query.querySelector('input'));
    await type('4.00');
    await until(() => query.count === 10);
    await mouse.click(labelsOf(table)[1]);
    await firstIs(table, 'Item 92');
    expect([query.sortBy, query.count, ...sorts(table)]).to.deep.equal([
      'price',
      10,
      '',
      'ascending',
    ]);
  });

  it('keeps its order as it moves into one and out again', async () => {
    const table = await createTable({ items: products(100), sortBy: '-price' });
    const { parentElement } = table;
    const query = insert('<list-query></list-query>');
    query.append(table);
    await until(() => query.sortBy === '-price');
    await firstIs(table, 'Item 27');
    parentElement.append(table);
    await table.layoutComplete;
    await firstIs(table, 'Item 27');
    await mouse.click(labelsOf(table)[2]);
    await firstIs(table, 'Item 0');
  });
});
