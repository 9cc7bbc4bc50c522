import { html } from 'lit';
import { columnWidths } from '../../src/list/layouts/table.ts';
import { violations } from '../support/axe.js';
import { mouse, press } from '../support/input.js';
import { expect, record, recordErrors, recordWarnings, rectOf, until } from '../support/page.js';
import { box, eachPaint, expectStill, OWN, rowOf, startOf } from '../sticky-list/harness.js';
import { serve } from '../sticky-list/replies.js';
import {
  cellsOf,
  createTable,
  labelsOf,
  leftsOf,
  products,
  textRectOf,
  textsOf,
  widthsOf,
} from './harness.js';

const column = (attributes, content = '') =>
  `<table-column ${attributes}>${content}</table-column>`;
const sides = (cells) =>
  cells.map((cell) => (rectOf(cell).right - textRectOf(cell).right < 16 ? 'end' : 'start'));

describe('a table with no columns of its own', () => {
  it('has a spreadsheet’s, in their order, with numbers at the end', async () => {
    serve(
      () =>
        new Response(
          'Product;Postcode;2026;2025\nTea;01067;1.234,50;n/a\nPot;10115;7,00;-3\nCup;20095;1;2\nJug;50667;2;3',
        ),
    );
    const table = await createTable({ src: '/mock/prices.csv' }, '', OWN.replace('400', '700'));
    expect(textsOf(labelsOf(table))).to.deep.equal(['Product', 'Postcode', '2026', '2025']);
    expect(textsOf(cellsOf(table, 0))).to.deep.equal(['Tea', '01067', '1.234,50', 'n/a']);
    expect(sides(cellsOf(table, 1))).to.deep.equal(['start', 'start', 'end', 'end']);
    expect(rectOf(labelsOf(table)[2].firstChild).right).to.be.closeTo(
      textRectOf(cellsOf(table, 0)[2]).right,
      1,
    );
    expect(widthsOf(cellsOf(table, 0)).reduce((a, b) => a + b)).to.equal(table.clientWidth);
  });

  it('opens at its first row, where a loading slot has been', async () => {
    serve(() => Response.json(products(300)));
    const table = await createTable(
      { src: '/mock' },
      '<p slot="loading">Loading</p>',
      OWN.replace('; height', '; max-height'),
    );
    expect([table.scrollTop, table.position.index]).to.deep.equal([0, 0]);
  });

  it('has the fields of JSON, nested ones too, and follows other data', async () => {
    const items = [
      { a: '<b>1</b>', b: null },
      { a: 2, b: { c: 3 }, d: [4, 5] },
    ];
    const table = await createTable({ items });
    expect(textsOf(labelsOf(table))).to.deep.equal(['a', 'b.c', 'd']);
    expect([0, 1].map((index) => textsOf(cellsOf(table, index)))).to.deep.equal([
      ['<b>1</b>', '', ''],
      ['2', '3', '4, 5'],
    ]);
    table.items = [];
    await table.layoutComplete;
    expect(labelsOf(table)).to.have.length(3);
    table.items = ['word'];
    await table.layoutComplete;
    expect(textsOf(cellsOf(table, 0))).to.deep.equal(['word']);
  });

  it('shows at most 200 fields, and says so', async () => {
    const warnings = recordWarnings();
    const table = await createTable({ items: [Array(201).fill('x')] });
    expect(cellsOf(table, 0)).to.have.length(200);
    expect(warnings.join()).to.include("200 of the data's 201 fields");
  });
});

describe('<table-column>', () => {
  it('gives a label, a format, an alignment, a width and a template', async () => {
    const table = await createTable(
      { items: products(50) },
      column('field="name" align="right" width="5em"', 'Product') +
        column('field="price" label="Cost" format="currency:EUR" width="25%"') +
        column(
          '',
          '<template><a data-text="kind" data-bind-href="price" data-prefix-href="/p/"></a></template>',
        ),
    );
    expect(textsOf(labelsOf(table))).to.deep.equal(['Product', 'Cost', '']);
    expect(textsOf(cellsOf(table, 1))).to.deep.equal(['Item 1', '€37.00', 'Kind 0']);
    expect(sides(cellsOf(table, 1))).to.deep.equal(['end', 'end', 'start']);
    expect(widthsOf(cellsOf(table, 1)).slice(0, 2)).to.deep.equal([
      80,
      Math.round(table.clientWidth / 4),
    ]);
    expect(rowOf(table, 1).querySelector('a').pathname).to.equal('/p/37');
  });

  it('can be changed, added and removed, and the row being read stays', async () => {
    const table = await createTable({ items: products(500) }, column('field="name"'));
    await table.scrollToIndex(200);
    const [first] = table.children;
    const row = rowOf(table, 200);
    Object.assign(first, { label: 'Title', align: 'end' });
    await until(() => textsOf(labelsOf(table))[0] === 'Title');
    expect([rowOf(table, 200), ...sides(cellsOf(table, 200))]).to.deep.equal([row, 'end']);
    await expectStill(
      table,
      () => startOf(table, 200),
      () => first.insertAdjacentHTML('afterend', column('field="kind"')),
    );
    expect(textsOf(cellsOf(table, 200))).to.deep.equal(['Item 200', 'Kind 10']);
    first.remove();
    await table.layoutComplete;
    expect(textsOf(cellsOf(table, 200))).to.deep.equal(['Kind 10']);
  });

  it('renders cells by a function, keeps their nodes, and reports one that throws', async () => {
    const errors = recordErrors();
    const table = await createTable({ items: products(50) }, column('label="A"').repeat(3));
    const [lit, node, broken] = table.querySelectorAll('table-column');
    lit.renderCell = ({ name }, index) => html`<b>${name} ${index}</b>`;
    node.renderCell = () => document.createElement('input');
    broken.renderCell = ({ missing }) => missing.length;
    await until(() => table.querySelector('input'));
    const input = rowOf(table, 1).querySelector('input');
    table.items = [...table.items];
    await table.layoutComplete;
    expect(rowOf(table, 1).querySelector('input')).to.equal(input);
    expect(textsOf(cellsOf(table, 1))).to.deep.equal(['Item 1 1', '', '']);
    expect(errors).to.have.length(1);
    lit.renderCell = () => 'New';
    await until(() => textsOf(cellsOf(table, 1))[0] === 'New');
  });

  it('warns of a field that no item has, a bad width and a horizontal axis', async () => {
    const warnings = recordWarnings();
    const table = await createTable(
      { items: products(5), axis: 'horizontal' },
      column('field="Name" width="wide"'),
    );
    expect(warnings.join())
      .to.match(/"Name".*"name"/)
      .and.match(/width cannot be "wide"/)
      .and.match(/axis cannot/);
    expect(startOf(table, 1)).to.be.above(startOf(table, 0));
  });

  it('describes the cells that renderItem gives, beside dividers', async () => {
    const renderItem = ({ name, price }) => html`<span>${name}</span><span>${price}</span>`;
    const table = await createTable(
      { items: products(50), renderItem, renderDivider: () => box(3, '') },
      column('field="name"') + column('field="price"'),
    );
    expect(leftsOf(cellsOf(table, 3))).to.deep.equal(leftsOf(labelsOf(table)));
    expect(sides(cellsOf(table, 3))).to.deep.equal(['start', 'end']);
    expect(await violations(table)).to.deep.equal([]);
  });
});

describe('the columns’ widths', () => {
  it('share out spare room, then wrap text, then overflow', () => {
    const sizes = [
      { natural: 300, least: 100 },
      { natural: 100, least: 100 },
      { natural: 9, least: 9, fixed: 50 },
    ];
    expect([850, 350, 100].map((room) => columnWidths(sizes, room))).to.deep.equal([
      [600, 200, 50],
      [200, 100, 50],
      [100, 100, 50],
    ]);
  });

  it('are the same in every row and frame, as longer values scroll in', async () => {
    const items = products(3000).map((item, id) => ({
      ...item,
      name: 'word '.repeat(id === 2001 ? 60 : 1),
      price: id ** 2,
    }));
    const table = await createTable({ items });
    const seen = eachPaint(() =>
      [
        labelsOf(table),
        ...[...table.querySelectorAll('[role=row]')].map((row) => [...row.children]),
      ]
        .map(leftsOf)
        .map(String),
    );
    for (const index of [300, 2000, 2999]) await table.scrollToIndex(index, { behavior: 'smooth' });
    expect(new Set(seen.flat()).size).to.equal(1);
    const price = cellsOf(table, 2999)[2];
    expect(price.scrollWidth).to.be.at.most(price.clientWidth);
  });

  it('widen at rest for a number that no sample had, and for a larger font', async () => {
    const table = await createTable(
      { count: 1e12 },
      column('field="$index" label="N"') + column('label="Rest" width="380"'),
    );
    const fits = (index) =>
      ((cell) => cell.scrollWidth <= cell.clientWidth)(cellsOf(table, index)[0]);
    await table.scrollToIndex(9e11);
    await until(() => fits(9e11));
    table.style.fontSize = '30px';
    await table.layoutComplete;
    await until(() => fits(9e11));
    expect(table.position.index).to.equal(9e11);
  });
});

describe('a column’s handle', () => {
  const handleOf = (table, at) => labelsOf(table)[at].querySelector('[part=resizer]');

  for (const dir of ['ltr', 'rtl'])
    it(`follows the pointer and the keys, and leaves the others as they are, ${dir}`, async () => {
      const table = await createTable({ items: products(500), dir });
      const [resizes, sorts] = [record(table, 'column-resize'), record(table, 'sort-change')];
      await table.scrollToIndex(200);
      const widths = () => widthsOf(cellsOf(table, 200));
      const [name, ...others] = widths();
      const handle = handleOf(table, 0);
      const { x, y } = rectOf(handle);
      await mouse.drag(
        { x: x + 5, y: y + 5 },
        { x: x + 5 + (dir === 'rtl' ? -40 : 40), y: y + 30 },
      );
      await mouse.up();
      await until(() => resizes.length);
      expect(widths()).to.deep.equal([name + 40, ...others]);
      handle.focus();
      await press(dir === 'rtl' ? 'ArrowRight' : 'ArrowLeft');
      expect([widths()[0], Number(handle.ariaValueNow)]).to.deep.equal([name + 24, name + 24]);
      await press('Enter');
      expect(widths()).to.deep.equal([name, ...others]);
      expect(resizes).to.deep.equal(
        [40, 24, 0].map((more) => ({ column: 0, field: 'name', width: name + more })),
      );
      expect([sorts.length, table.position.index]).to.deep.equal([0, 200]);
    });

  it('gives way to a width that the author sets later, and to no other setting', async () => {
    const columns = column('field="name" width="100"') + column('field="name" width="150"');
    const table = await createTable({ items: products(5) }, columns);
    const [first, second] = table.querySelectorAll('table-column');
    const widths = async () => (await table.layoutComplete, widthsOf(cellsOf(table, 0)));
    handleOf(table, 0).focus();
    await press('ArrowRight');
    first.label = 'Other';
    second.width = 170;
    expect(await widths()).to.deep.equal([116, 170]);
    first.width = 80;
    expect(await widths()).to.deep.equal([80, 170]);
  });

  it('has a range that holds its value, whatever width the author gives', async () => {
    const widths = [39, 40, 2000, 2001];
    const columns = widths.map((width) => column(`field="name" width="${width}"`));
    const table = await createTable({ items: products(5) }, columns.join(''));
    const rangeAt = (_, at) =>
      ['Min', 'Now', 'Max'].map((name) => Number(handleOf(table, at)[`ariaValue${name}`]));
    expect(widths.map(rangeAt)).to.deep.equal([
      [39, 39, 2000],
      [40, 40, 2000],
      [40, 2000, 2000],
      [40, 2001, 2001],
    ]);
  });

  it('stops at a least width, where the row being read stays though rows wrap', async () => {
    const table = await createTable({ items: products(500), resizeLabel: 'Breite' });
    await table.scrollToIndex(200);
    await expectStill(
      table,
      () => startOf(table, 200),
      async () => {
        await mouse.drag(handleOf(table, 0), { x: 2, y: 20 });
        await mouse.up();
      },
    );
    expect([widthsOf(cellsOf(table, 200))[0], handleOf(table, 0).ariaLabel]).to.deep.equal([
      40,
      'Breite name',
    ]);
  });
});
