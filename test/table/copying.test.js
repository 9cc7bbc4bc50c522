import { copied } from '../support/clipboard.js';
import { mouse, press } from '../support/input.js';
import { expect, frames, recordWarnings } from '../support/page.js';
import { OWN } from '../sticky-list/harness.js';
import { cellsOf, createTable, products, textRectOf } from './harness.js';

const select = (from, to) => getSelection().setBaseAndExtent(from, 0, to, to.childNodes.length);

describe('a selection in a table', () => {
  afterEach(() => getSelection().removeAllRanges());

  it('copies as tab-separated cells that stay in their columns', async () => {
    const table = await createTable({ items: products(100), groupBy: (_, index) => index > 1 });
    const [from, to] = [cellsOf(table, 1)[1], cellsOf(table, 3)[1]].map(textRectOf);
    await mouse.drag({ x: from.left - 2, y: from.top + 5 }, { x: to.right + 3, y: to.top + 5 });
    await mouse.up();
    expect(await copied()).to.equal('\tKind 0\t37\nItem 2\tKind 0\t74\nItem 3\tKind 0\t');
  });

  it('keeps formulas as text, and cells whole', async () => {
    const values = [
      '=1+1',
      '+SUM(A1)',
      '-2+3',
      '-A$1',
      '@cmd',
      '-5',
      '+3.5%',
      '"a" b',
      'two\nlines',
    ];
    const table = await createTable(
      { items: values.map((value) => ({ value })) },
      '',
      `<style>[role=cell] { white-space: pre }</style>${OWN}`,
    );
    table.focus();
    select(cellsOf(table, 0)[0], cellsOf(table, 8)[0]);
    expect(await copied()).to.equal(
      `'=1+1\n'+SUM(A1)\n'-2+3\n'-A$1\n'@cmd\n-5\n+3.5%\n"""a"" b"\n"two\nlines"`,
    );
    table.focus();
    select(cellsOf(table, 0)[0], cellsOf(table, 0)[0]);
    expect(await copied()).to.equal(`'=1+1`);
  });

  it('has the rows that are not mounted, between its ends', async () => {
    const table = await createTable({ items: products(9000) });
    const [first] = cellsOf(table, 0);
    table.focus();
    select(first, first);
    await frames(2);
    await table.scrollToIndex(4000);
    select(first, cellsOf(table, 4000)[2]);
    const lines = (await copied()).split('\n');
    expect([lines.length, lines[2000]]).to.deep.equal([4001, 'Item 2000\tKind 100\t0']);
  });

  it('of the whole table has its labels, and says where it stops', async () => {
    const warnings = recordWarnings();
    const table = await createTable(
      { count: 1e6 },
      '<table-column field="$index" label="N"></table-column>',
    );
    getSelection().selectAllChildren(table.parentElement);
    const clipboardData = { setData: (_, text) => (clipboardData.lines = text.split('\n')) };
    table.dispatchEvent(Object.assign(new Event('copy', { bubbles: true }), { clipboardData }));
    expect([clipboardData.lines.length, ...clipboardData.lines.slice(0, 2)]).to.deep.equal([
      100_001,
      'N',
      '0',
    ]);
    expect(warnings.join()).to.include('only 100000');
  });

  it('is left to the browser within a cell', async () => {
    const table = await createTable({ items: products(3) });
    const { firstChild: text } = cellsOf(table, 1)[0];
    table.focus();
    getSelection().setBaseAndExtent(text, 1, text, 4);
    expect(await copied()).to.equal('tem');
  });
});

describe('a selection that reaches beyond a table', () => {
  afterEach(() => getSelection().removeAllRanges());

  const rows = (count) => Array.from({ length: count }, (_, at) => ({ a: `=A${at}`, b: at }));
  const linesOf = (count) => ['a\tb', ...rows(count).map(({ a, b }) => `'${a}\t${b}`)];

  it('has the text that shows around it, and every row of each table', async () => {
    const page = `<div><h1>Prices</h1><style>h1 {}</style>${OWN}<p>Stock</p><p>End</p></div>`;
    const first = await createTable({ items: rows(4000) }, '', page);
    const second = await createTable({ items: rows(2) });
    first.nextSibling.after(second);
    await second.layoutComplete;
    first.focus();
    getSelection().selectAllChildren(first.parentElement);
    expect((await copied()).split('\n')).to.deep.equal([
      'Prices',
      ...linesOf(4000),
      'Stock',
      ...linesOf(2),
      'End',
    ]);
  });

  it('may end in a row, and is as it was after the copy', async () => {
    const table = await createTable({ items: rows(3) }, '', `<div><p>Prices</p>${OWN}</div>`);
    const [anchor, focus] = [cellsOf(table, 1)[0].firstChild, table.previousSibling.firstChild];
    table.focus();
    getSelection().setBaseAndExtent(anchor, 3, focus, 1);
    await frames(2);
    await press('Control', 'c');
    const { anchorNode, anchorOffset, focusNode, focusOffset } = getSelection();
    expect([anchorNode === anchor, anchorOffset, focusNode === focus, focusOffset]).to.deep.equal([
      true,
      3,
      true,
      1,
    ]);
    expect(await copied()).to.equal(`rices\na\tb\n'=A0\t0\n'=A1\t`);
  });
});
