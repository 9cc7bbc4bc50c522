import '../../src/list/elements/list-selection.define.ts';
import { copied } from '../support/clipboard.js';
import { holding, mouse, press, wheel } from '../support/input.js';
import { expect, frames, rectOf, until } from '../support/page.js';
import { createList, OWN, PAGE, visibleRows } from '../sticky-list/harness.js';
import { listOf, people } from '../sticky-list/replies.js';
import { cellsOf, createTable, labelsOf, products, WIDE } from './harness.js';

const selecting = (markup, attributes = '') =>
  `<form><button type="button" id="before">x</button><list-selection mode="multiple" ${attributes}>${markup}</list-selection><button type="button" id="after">y</button></form>`;
const linesCopied = async () => (await copied()).split('\n');
const noticeOf = (table) =>
  until(() => table.shadowRoot.querySelector('[part=notice]:popover-open')?.textContent);
const RANGES = { count: 1000, loadRange: ({ start, end }) => people(start, end) };

describe('a copy of a table’s text', () => {
  afterEach(() => getSelection().removeAllRanges());

  it('has every row after Ctrl+A, and two lines of a cell the same whether it is mounted or not', async () => {
    const table = await createTable({ items: Array(192).fill({ a: 'one  x\ntwo', b: 'y' }) });
    await mouse.click(cellsOf(table, 1)[0]);
    await press('Control', 'a');
    expect((await copied()).split('"one  x\ntwo"\ty')).to.have.length(193);
  });

  it('runs from a click to a Shift-click far below it', async () => {
    const table = await createTable({ items: products(500) });
    const { left, top } = rectOf(cellsOf(table, 2)[0]);
    await mouse.click({ x: left + 3, y: top + 15 });
    await wheel(table, 2000);
    await until(() => table.scrollTop > 1900);
    await table.layoutComplete;
    const { index } = visibleRows(table)[4];
    await holding('Shift', () => mouse.click(cellsOf(table, index)[1]));
    const lines = await linesCopied();
    expect([lines.length, lines[0]]).to.eql([index - 1, 'Item 2\tKind 0\t74']);
  });

  it('says so if a server has the rest', async () => {
    const table = await createTable(RANGES);
    await mouse.click(cellsOf(table, 1)[1]);
    await press('Control', 'a');
    await frames(2);
    await press('Control', 'c');
    expect(await noticeOf(table)).to.match(/^Only \d+ of the 1,000 selected rows were copied/);
  });
});

describe('a copy of selected rows', () => {
  it('has a table’s cells, in the order shown', async () => {
    const table = await createTable({ items: products(300) }, '', selecting(OWN));
    await mouse.click(cellsOf(table, 3)[0]);
    await holding('Control', () => mouse.click(cellsOf(table, 1)[0]));
    expect(await linesCopied()).to.eql(['Item 1\tKind 0\t37', 'Item 3\tKind 0\t11']);
    await mouse.click(cellsOf(table, 3)[0]);
    await press('Control', 'a');
    expect(await linesCopied()).to.have.length(300);
  });

  it('has a list’s text, and says so if that is only a part', async () => {
    await import('../../src/list/selection/selection-tools.ts');
    const list = await createList(RANGES, selecting(listOf()));
    await mouse.click(list.querySelector('[data-index]'));
    await press('Control', 'a');
    const lines = await linesCopied();
    expect([lines[1], await noticeOf(list)]).to.eql([
      'P1',
      `Only ${lines.length} of the 1,000 selected rows were copied.`,
    ]);
  });
});

describe('a table within a selection', () => {
  async function open(children = '', markup = OWN, attributes = '') {
    const table = await createTable(
      { items: products(100) },
      children,
      selecting(markup, attributes),
    );
    await until(() => labelsOf(table)[0].lastChild.tabIndex === -1);
    const active = () =>
      table.shadowRoot.activeElement?.textContent ??
      table.querySelector('[data-active-cell]')?.textContent;
    return { table, active };
  }

  for (const [name, children, markup] of [
    ['a table', '', OWN],
    ['a wide table in the page', WIDE, PAGE],
  ])
    it(`is one tab stop: ${name}`, async () => {
      const { table } = await open(children, markup);
      document.querySelector('#before').focus();
      await press('Tab');
      expect([document.activeElement === table, table.shadowRoot.activeElement?.className]).to.eql([
        true,
        undefined,
      ]);
      await press('Tab');
      expect(document.activeElement.id).to.equal('after');
    });

  it('lets Up reach the head, where keys sort and resize, and Down leave it', async () => {
    const { table, active } = await open();
    await mouse.click(cellsOf(table, 0)[1]);
    await press('ArrowUp');
    expect(active()).to.equal('kind');
    const { width } = rectOf(labelsOf(table)[1]);
    await press('Shift', 'ArrowLeft');
    expect(rectOf(labelsOf(table)[1]).width).to.be.closeTo(width - 16, 1);
    await press('ArrowRight');
    await press('Enter');
    await press('Enter');
    await until(() => table.sortBy === '-price');
    await table.layoutComplete;
    await press('ArrowDown');
    expect([active(), document.activeElement === table]).to.eql(['99', true]);
  });

  it('goes to its first and last cell with Ctrl+Home and Ctrl+End', async () => {
    const { table, active } = await open();
    await mouse.click(cellsOf(table, 2)[1]);
    await press('Control', 'End');
    expect(active()).to.equal('63');
    await press('Control', 'Home');
    expect(active()).to.equal('Item 0');
  });

  it('keeps its arrows after a click, when it is wide and scrolls with the page', async () => {
    const { table, active } = await open(WIDE, PAGE);
    await mouse.click(cellsOf(table, 1)[2]);
    await press('ArrowDown');
    expect(active()).to.equal('Item 2');
  });

  it('is marked invalid once required has failed, until a row is selected', async () => {
    const { table } = await open('', OWN, 'required name="row"');
    expect(table.ariaInvalid).to.equal(null);
    table.closest('form').checkValidity();
    expect(table.ariaInvalid).to.equal('true');
    await mouse.click(cellsOf(table, 1)[0]);
    expect(table.ariaInvalid).to.equal(null);
  });
});
