import { html, render } from 'lit';
import { asGrid } from '../grid/harness.js';
import { box, evenRows, headerOf, listIn, OWN, PAGE, rowOf } from '../sticky-list/harness.js';
import { violations } from '../support/axe.js';
import { mouse, press } from '../support/input.js';
import { expect, rectOf, until } from '../support/page.js';
import { asTable, cellsOf, headOf, products, WIDE } from '../table/harness.js';
import {
  activeOf,
  enterSelection,
  expectActiveInView,
  markedIn,
  trail,
  wrapped,
} from './harness.js';

const LEVELS = {
  count: 1000,
  foldable: true,
  groupBy: [(index) => Math.floor(index / 6), (index) => Math.floor(index / 3)],
  ...evenRows(30),
  renderHeader: (_, index, level) => box(20, `H${level} ${index}`),
};
const [UP, DOWN, LEFT, RIGHT] = ['Up', 'Down', 'Left', 'Right'].map((way) => `Arrow${way}`);

function reader(list) {
  return () => {
    const { textContent, ariaExpanded } = activeOf(list);
    return textContent + (ariaExpanded === 'false' ? ' folded' : '');
  };
}

/** The item or row around a header, which may lie in the list's shadow tree. */
const holderOf = (header) => (header.assignedSlot ?? header).parentElement;

describe('a tree', () => {
  it('has its headers among the arrows’ stops, and folds by left and right', async () => {
    const [selection, list] = await enterSelection(LEVELS);
    const steps = [
      [UP, 'H2 0'],
      [UP, 'H1 0'],
      [RIGHT, 'H2 0'],
      [RIGHT, 'Row 0'],
      [RIGHT, 'Row 0'],
      [DOWN, 'Row 1'],
      [LEFT, 'H2 0'],
      [LEFT, 'H2 0 folded'],
      [DOWN, 'H2 3'],
      [UP, 'H2 0 folded'],
      [LEFT, 'H1 0'],
      [LEFT, 'H1 0 folded'],
      [LEFT, 'H1 0 folded'],
      [DOWN, 'H1 6'],
      ['Home', 'H1 0 folded'],
      [RIGHT, 'H1 0'],
      [DOWN, 'H2 0 folded'],
      ['Enter', 'H2 0'],
      [' ', 'H2 0 folded'],
      ['End', 'Row 999'],
    ];
    expect(
      await trail(
        steps.map(([key]) => key),
        reader(list),
      ),
    ).to.deep.equal(steps.map(([, text]) => text));
    expect(selection.selectedCount).to.equal(0);
    expectActiveInView(list, 40);
  });

  it('has one tab stop, levels and counts, until it is no tree', async () => {
    const [, list] = await enterSelection(LEVELS);
    const row = rowOf(list, 4);
    const described = () => [list.role, row.role, row.ariaLevel, row.ariaPosInSet, row.ariaSetSize];
    expect(described()).to.deep.equal(['tree', 'treeitem', '3', '2', '3']);
    const header = () => [headerOf(list, 3).ariaLevel, headerOf(list, 3).ariaSetSize];
    expect(header()).to.deep.equal(['2', '-1']);
    expect(list.querySelectorAll('[tabindex]').length).to.equal(0);
    expect(await violations(list)).to.deep.equal([]);
    list.foldable = false;
    await list.layoutComplete;
    expect(described()).to.deep.equal(['listbox', 'option', null, '5', '1000']);
    expect(header()).to.deep.equal([null, null]);
    expect(await violations(list)).to.deep.equal([]);
  });

  it('gives the header the place of a row that is folded away, and of a click', async () => {
    const [selection, list] = await enterSelection(LEVELS);
    list.toggleSection(0, true, 2);
    expect([reader(list)(), selection.activeIndex]).to.deep.equal(['H2 0 folded', undefined]);
    await mouse.click(headerOf(list, 3));
    expect([reader(list)(), document.activeElement]).to.deep.equal(['H2 3 folded', list]);
  });

  it('keeps an active header while it is scrolled away, folded or not', async () => {
    const [, list] = await enterSelection(LEVELS);
    for (const [key, text] of [
      [LEFT, 'H2 0'],
      [LEFT, 'H2 0 folded'],
    ]) {
      await press(key);
      await list.scrollToIndex(800);
      list.refresh();
      expect([reader(list)(), list.position.index]).to.deep.equal([text, 800]);
    }
    await press(DOWN);
    expect(reader(list)()).to.equal('H2 3');
    expectActiveInView(list);
  });

  it('stays one if the author says so', async () => {
    const markup = OWN.replace('style', 'role="tree" style');
    const [, list] = await enterSelection({ count: 9, ...evenRows() }, '', markup);
    expect([list.role, activeOf(list).role]).to.deep.equal(['tree', 'treeitem']);
  });

  it('names a header’s own button as active', async () => {
    const renderHeader = () =>
      Object.assign(document.createElement('button'), { textContent: 'H' });
    const [, list] = await enterSelection({ ...LEVELS, renderHeader });
    expect(await trail([UP, LEFT], reader(list))).to.deep.equal(['H', 'H folded']);
  });

  it('gives a level to the item around a header that has its own button', async () => {
    const renderHeader = () => html`<button>H</button>`;
    const [, list] = await enterSelection({ ...LEVELS, renderHeader });
    const holder = holderOf(headerOf(list, 3));
    expect([holder.role, holder.ariaLevel]).to.deep.equal(['treeitem', '2']);
    await Object.assign(list, { foldable: false }).layoutComplete;
    expect(holder.ariaLevel).to.equal(null);
  });

  it('is crossed line by line in a grid', async () => {
    const [, grid] = await enterSelection({ ...LEVELS, columns: 2 }, '', asGrid(OWN));
    expect(await trail([RIGHT, DOWN, DOWN, DOWN, LEFT, LEFT], reader(grid))).to.deep.equal([
      'Row 1',
      'Row 2',
      'H2 3',
      'Row 4',
      'Row 3',
      'H2 3',
    ]);
  });
});

describe('a table', () => {
  const items = products(500);
  const cellOf = (table) => {
    const cell = activeOf(table);
    return [
      Number(cell.parentElement.dataset.index),
      [...cell.parentElement.children].indexOf(cell),
    ];
  };

  for (const [name, markup, dir] of [
    ['its own scroller', OWN, 'ltr'],
    ['its own scroller', OWN, 'rtl'],
    ['the page', PAGE, 'ltr'],
  ])
    it(`moves from cell to cell, clear of its head and pinned columns, in ${name}, ${dir}`, async () => {
      const [, table] = await enterSelection({ items, dir }, '', asTable(markup, WIDE));
      const [back, on] = dir === 'rtl' ? [RIGHT, LEFT] : [LEFT, RIGHT];
      for (const [key, ...cell] of [
        [back, 0, 0],
        ...[1, 2, 3, 4, 5, 6].map((column) => [on, 0, column]),
        [DOWN, 1, 6],
        [['Control', 'End'], 499, 7],
        [back, 499, 6],
        ['End', 499, 7],
        [on, 499, 7],
        ...[6, 5, 4, 3, 2].map((column) => [back, 499, column]),
        ['Home', 499, 0],
        [on, 499, 1],
        [['Control', 'Home'], 0, 0],
      ]) {
        await press(...[key].flat());
        expect(cellOf(table)).to.deep.equal(cell);
        const { left, right, top } = rectOf(activeOf(table));
        // An overlay scrollbar takes the hits at the table's edges.
        for (const x of [Math.max(left + 2, 25), Math.min(right - 2, 375)])
          expect(
            document.elementFromPoint(x, top + 5) === activeOf(table),
            `${cell} at ${x}`,
          ).to.equal(true);
        expect(top).to.be.at.least(rectOf(headOf(table)).bottom - 1);
      }
      expect([...table.querySelectorAll('[data-active-cell]')]).to.deep.equal([activeOf(table)]);
    });

  it('is a grid whose rows are selected, pinned cells and all, until the selection goes', async () => {
    const [selection, table] = await enterSelection({ items }, '', asTable(OWN, WIDE));
    const cells = [...rowOf(table, 2).children];
    await mouse.click(cells[2]);
    expect([table.role, cells[0].role, rowOf(table, 2).ariaSelected]).to.deep.equal([
      'grid',
      'gridcell',
      'true',
    ]);
    expect([cellOf(table), markedIn(table)]).to.deep.equal([[2, 2], [2]]);
    const colourOf = (element) => getComputedStyle(element).backgroundColor;
    expect(colourOf(cells[0])).to.equal(colourOf(rowOf(table, 2)));
    expect(colourOf(cells[0])).not.to.equal(colourOf(rowOf(table, 3).firstChild));
    expect(await violations(table)).to.deep.equal([]);

    selection.replaceWith(table);
    await table.layoutComplete;
    expect([table.role, cellsOf(table, 2).length]).to.deep.equal(['table', 8]);
    expect(table.querySelector('[aria-selected], [data-selected], [data-active-cell]')).to.equal(
      null,
    );
    expect(table.hasAttribute('aria-activedescendant')).to.equal(false);
  });

  it('goes to the last cell at Ctrl+End, though a host has yet to render that row', async () => {
    const table = listIn(wrapped('', asTable(OWN)));
    const row = ({ index }) => html`<div data-index=${index} data-auto></div>`;
    table.addEventListener('range-change', ({ detail }) =>
      queueMicrotask(() => render(detail.rows.map(row), table)),
    );
    await Object.assign(table, { items, controlled: true }).layoutComplete;
    table.focus();
    await press('Control', 'End');
    await until(() => rowOf(table, items.length - 1));
    await table.layoutComplete;
    const cells = [...rowOf(table, items.length - 1).children];
    expect(cells.findIndex((cell) => cell.hasAttribute('data-active-cell'))).to.equal(
      cells.length - 1,
    );
  });

  for (const controlled of [false, true])
    it(`gives ${controlled ? 'a host’s' : 'its own'} group rows a level while it is a tree grid`, async () => {
      const table = listIn(wrapped('', asTable(OWN)));
      const header = ({ index }) => html`<div data-header-index=${index} data-auto></div>`;
      const row = ({ index }) => html`<div data-index=${index} data-auto></div>`;
      if (controlled)
        table.addEventListener('range-change', ({ detail: { rows, headers } }) =>
          render([headers.map(header), rows.map(row)], table),
        );
      Object.assign(table, { items, groupBy: 'kind', foldable: true, controlled });
      await table.layoutComplete;
      const holder = holderOf(headerOf(table, 0));
      const read = () => [holder.role, holder.ariaLevel, rowOf(table, 0).ariaLevel];
      expect(read()).to.deep.equal(['row', '1', '2']);
      await Object.assign(table, { foldable: false }).layoutComplete;
      expect(read()).to.deep.equal(['row', null, null]);
    });

  it('is a tree grid with foldable groups', async () => {
    const settings = { items, groupBy: 'kind', foldable: true, renderDivider: () => box(1, '') };
    const [, table] = await enterSelection(settings, '', asTable(OWN));
    expect([table.role, activeOf(table).parentElement.ariaLevel]).to.deep.equal(['treegrid', '2']);
    expect(await trail([LEFT, LEFT, DOWN, DOWN, RIGHT], reader(table))).to.deep.equal([
      'Kind 0',
      'Kind 0 folded',
      'Kind 1',
      'Item 20',
      'Kind 1',
    ]);
    expect(await violations(table)).to.deep.equal([]);
  });
});
