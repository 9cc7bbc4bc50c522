import { html } from 'lit';
import { violations } from '../support/axe.js';
import { mouse, press, type } from '../support/input.js';
import { expect, frames, record, rectOf, until } from '../support/page.js';
import { box, expectCovered, OWN, rowOf } from '../sticky-list/harness.js';
import { wrapped } from '../selection/harness.js';
import { createTable, labelsOf, products, WIDE, widthsOf } from './harness.js';

const COLUMNS =
  '<table-column field="name"></table-column><table-column field="price" sortable></table-column>';
const DETAIL =
  '<template data-detail><p style="height: 150px; margin: 0" data-text="kind"></p></template>';
const NOTE = '<template data-detail><input aria-label="Note"></template>';

const buttonOf = (table, index) => rowOf(table, index).querySelector('[data-detail-toggle]');
const detailOf = (table, index) => rowOf(table, index).querySelector('[data-detail]');
const openIn = (table) =>
  [...table.querySelectorAll('div[data-detail]')].map(
    (detail) => detail.parentElement.firstElementChild.textContent,
  );

async function createDetailed(properties, children = COLUMNS + DETAIL, markup = OWN) {
  const table = await createTable(
    { items: products(300), keyOf: 'name', ...properties },
    children,
    markup,
  );
  await until(() => buttonOf(table, 0));
  return table;
}

describe('detail rows', () => {
  it('open under their row by its button, push the next row down, and say so', async () => {
    const table = await createDetailed();
    const toggles = record(table, 'detail-toggle');
    await mouse.click(buttonOf(table, 1));
    const [button, detail] = [buttonOf(table, 1), detailOf(table, 1)];
    expect([detail.textContent, button.ariaExpanded, button.ariaLabel]).to.eql([
      'Kind 0',
      'true',
      'Details',
    ]);
    expect(button.getAttribute('aria-controls')).to.equal(detail.id);
    expect(rectOf(detail).height).to.be.at.least(150);
    expect(rectOf(rowOf(table, 2)).top).to.be.closeTo(rectOf(detail).bottom, 1.5);
    expect(await violations(table)).to.eql([]);
    await press('Enter');
    expect([openIn(table), toggles.map(({ index, open }) => `${index} ${open}`)]).to.eql([
      [],
      ['1 true', '1 false'],
    ]);
    expectCovered(table);
  });

  it('stay open by key through scrolling, sorting and new items', async () => {
    const table = await createDetailed();
    expect([table.toggleDetail(1), table.toggleDetail(1, true), table.toggleDetail(300)]).to.eql([
      true,
      true,
      false,
    ]);
    await table.scrollToIndex(200);
    expect(openIn(table)).to.eql([]);
    Object.assign(table, { sortBy: 'price', items: products(300) });
    await table.layoutComplete;
    await table.scrollToIndex(table.shownItems.findIndex(({ name }) => name === 'Item 1'));
    expect(openIn(table)).to.eql(['Item 1']);
    expectCovered(table);
  });

  it('have any height, which may change, and no say in the columns’ widths', async () => {
    const content = box(900, 'A long line of words. '.repeat(30));
    const table = await createDetailed({ renderDetail: () => content }, COLUMNS);
    const widths = widthsOf(labelsOf(table));
    table.toggleDetail(0);
    await table.layoutComplete;
    expect(widthsOf(labelsOf(table))).to.eql(widths);
    content.style.height = '20px';
    await frames(3);
    expectCovered(table);
  });

  it('stay in view when the table scrolls sideways', async () => {
    const table = await createDetailed({}, WIDE + DETAIL);
    table.toggleDetail(0);
    table.scrollLeft = 200;
    await frames(3);
    const { left, width } = rectOf(detailOf(table, 0));
    expect(table.scrollLeft).to.equal(200);
    expect(left).to.be.closeTo(rectOf(table).left + table.clientLeft, 1);
    expect(width).to.be.closeTo(table.clientWidth, 1);
  });

  it('leave a selection alone, and open by the keys of its grid', async () => {
    const table = await createDetailed({}, COLUMNS + DETAIL, wrapped('mode="multiple"'));
    const selection = table.closest('list-selection');
    await mouse.click(buttonOf(table, 1));
    await mouse.click(detailOf(table, 1));
    expect(selection.selectedCount).to.equal(0);
    expect(await violations(selection)).to.eql([]);
    selection.activeIndex = 3;
    table.focus();
    await press('Enter');
    await until(() => detailOf(table, 3) || document.activeElement === buttonOf(table, 3));
    if (!detailOf(table, 3)) await press('Enter');
    expect(openIn(table)).to.eql(['Item 1', 'Item 3']);
  });

  it('keep what was typed when a column is hidden', async () => {
    const table = await createDetailed({}, COLUMNS + NOTE);
    table.toggleDetail(1);
    await mouse.click(detailOf(table, 1).firstElementChild);
    await type('hi');
    table.querySelector('[sortable]').hidden = true;
    await until(() => labelsOf(table).length === 1);
    await table.layoutComplete;
    expect(detailOf(table, 1).firstElementChild.value).to.equal('hi');
  });

  it('of the active row are next in a grid’s tab order', async () => {
    const table = await createDetailed({}, COLUMNS + NOTE, wrapped('mode="multiple"'));
    await until(() => buttonOf(table, 0).tabIndex < 0);
    for (const index of [1, 3]) table.toggleDetail(index);
    table.closest('list-selection').activeIndex = 3;
    table.focus();
    await press('Tab');
    await type('hi');
    expect([1, 3].map((index) => detailOf(table, index).firstElementChild.value)).to.eql([
      '',
      'hi',
    ]);
  });
});

describe('a column', () => {
  it('renders its label, which still sorts', async () => {
    const table = await createTable({ items: products(30) }, COLUMNS);
    const column = table.querySelector('[sortable]');
    column.renderLabel = () => html`<b>Cost</b>`;
    const label = await until(() => table.querySelector('b'));
    await table.layoutComplete;
    expect(rectOf(label).left).to.be.within(rectOf(labelsOf(table)[1]).left, rectOf(table).right);
    await mouse.click(label);
    expect(table.sortBy).to.equal('price');
    column.renderLabel = undefined;
    await until(() => !table.querySelector('b'));
  });

  it('keeps a dragged width when a column before it goes', async () => {
    const table = await createTable(
      { items: products(30) },
      `<table-column field="kind"></table-column>${COLUMNS}`,
    );
    const { right, top } = rectOf(labelsOf(table)[1]);
    await mouse.drag({ x: right - 2, y: top + 10 }, { x: right + 58, y: top + 10 });
    await mouse.up();
    const [, dragged] = widthsOf(labelsOf(table));
    expect(rectOf(labelsOf(table)[1]).right).to.be.closeTo(right + 60, 3);
    table.querySelector('table-column').remove();
    await until(() => labelsOf(table).length === 2);
    await table.layoutComplete;
    expect(widthsOf(labelsOf(table))[0]).to.equal(dragged);
  });
});
