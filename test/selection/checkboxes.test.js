import { html } from 'lit';
import { violations } from '../support/axe.js';
import { holding, mouse, press } from '../support/input.js';
import { expect, frames, record, rectOf, until } from '../support/page.js';
import { OWN, rowOf } from '../sticky-list/harness.js';
import { asTable } from '../table/harness.js';
import { createSelection, span, things } from './harness.js';

const ROW = `<template data-item><div style="height: 40px">
  <input type="checkbox" data-select> <a href="#open" data-text="name"></a>
</div></template>`;
const ALL = '<input type="checkbox" data-select-all>';

async function createInbox(count = 500) {
  const markup = OWN.replace('></', `>${ROW}</`);
  const [selection, list] = await createSelection(
    { items: things(count), keyOf: 'id' },
    'mode="multiple"',
    markup,
  );
  selection.insertAdjacentHTML('afterbegin', ALL);
  await until(() => boxOf(list, 0).ariaLabel);
  return [selection, list, selection.firstElementChild];
}

const boxOf = (list, index) => rowOf(list, index).querySelector('[data-select]');
const tickedIn = (list) =>
  [...list.querySelectorAll('[data-select]:checked')].map((box) =>
    Number(box.closest('[data-index]').dataset.index),
  );
const stateOf = ({ checked, indeterminate }) => (indeterminate ? 'mixed' : checked);

describe('checkboxes in a selection', () => {
  it('tick and untick their own rows, with one event each', async () => {
    const [selection, list] = await createInbox();
    const changes = record(selection, 'selection-change');
    for (const index of [1, 3, 4, 3]) await mouse.click(boxOf(list, index));
    expect([selection.selected, tickedIn(list), changes.length]).to.eql([[1, 4], [1, 4], 4]);
  });

  it('keep a tick that comes before their code', async () => {
    const [selection, list] = await createSelection(
      { keyOf: 'id', items: [] },
      'mode="multiple"',
      OWN.replace('></', `>${ROW}</`),
    );
    const mounts = new MutationObserver(() => {
      if (!rowOf(list, 2)) return;
      mounts.disconnect();
      boxOf(list, 2).click();
    });
    mounts.observe(list, { childList: true, subtree: true });
    list.items = things(50);
    await until(() => selection.selectedCount);
    expect([selection.selected, tickedIn(list)]).to.eql([[2], [2]]);
  });

  it('tick a range with Shift, beyond the mounted rows, and keep the others', async () => {
    const [selection, list] = await createInbox();
    await mouse.click(boxOf(list, 0));
    await mouse.click(boxOf(list, 5));
    await list.scrollToIndex(200);
    await holding('Shift', () => mouse.click(boxOf(list, 202)));
    expect(selection.selected).to.have.members([0, ...span(5, 203)]);
    expect(tickedIn(list).at(-1)).to.equal(202);
  });

  it('leave a click beside the box to activate the row', async () => {
    const [selection, list] = await createInbox();
    const activated = record(selection, 'item-activate');
    await mouse.click(boxOf(list, 1));
    const { right, top } = rectOf(rowOf(list, 3));
    await mouse.click({ x: right - 40, y: top + 20 });
    expect([selection.selected, activated.map(({ index }) => index)]).to.eql([[1], [3]]);
  });

  it('follow Space, script and Escape', async () => {
    const [selection, list] = await createInbox();
    await mouse.click(boxOf(list, 1));
    await press('ArrowDown');
    await press(' ');
    expect(tickedIn(list)).to.eql([1, 2]);
    selection.selected = [5];
    await until(() => String(tickedIn(list)) === '5');
    await press('Escape');
    expect([selection.selectedCount, tickedIn(list)]).to.eql([0, []]);
  });

  it('have a box for all, which shows the mixed state', async () => {
    const [selection, list, all] = await createInbox();
    await mouse.click(boxOf(list, 1));
    expect(stateOf(all)).to.equal('mixed');
    await mouse.click(all);
    expect([stateOf(all), selection.selectedCount]).to.eql([true, 500]);
    await mouse.click(boxOf(list, 2));
    expect([stateOf(all), selection.selectedCount]).to.eql(['mixed', 499]);
    await mouse.click(all);
    await mouse.click(all);
    expect([stateOf(all), selection.selectedCount, tickedIn(list)]).to.eql([false, 0, []]);
  });

  it('give the rows a role that allows their links', async () => {
    const [selection, list] = await createInbox(20);
    await mouse.click(boxOf(list, 1));
    await frames(2);
    expect([list.role, rowOf(list, 1).role]).to.eql(['tree', 'treeitem']);
    expect(await violations(selection)).to.eql([]);
  });

  it('work in a table, with the box for all in its head', async () => {
    const columns = '<table-column></table-column><table-column field="name"></table-column>';
    const [selection, table] = await createSelection(
      { items: things(50), keyOf: 'id' },
      'mode="multiple"',
      asTable(OWN, columns),
    );
    Object.assign(table.querySelector('table-column'), {
      renderLabel: () => html`<input type="checkbox" data-select-all />`,
      renderCell: () => html`<input type="checkbox" data-select />`,
    });
    const all = await until(() => table.querySelector('[data-select-all][aria-label]'));
    await table.layoutComplete;
    await mouse.click(boxOf(table, 2));
    expect([selection.selected, stateOf(all)]).to.eql([[2], 'mixed']);
    await mouse.click(all);
    expect(selection.selectedCount).to.equal(50);
    expect(await violations(selection)).to.eql([]);
  });
});

describe('the box for all in a table’s head', () => {
  const COLUMNS = `<table-column>
    <template data-label>${ALL}</template><template><input type="checkbox" data-select></template>
  </table-column><table-column field="name" width="900"></table-column>`;

  async function createTicked(properties) {
    const [selection, table] = await createSelection(
      { items: things(50), keyOf: 'id', ...properties },
      'mode="multiple"',
      asTable(OWN, COLUMNS),
    );
    const all = await until(() => table.shadowRoot.querySelector('[data-select-all][aria-label]'));
    await table.layoutComplete;
    return [selection, table, all];
  }

  it('is reached by the arrows and not by Tab, and answers Space and Enter', async () => {
    const [selection, table, all] = await createTicked();
    selection.activeIndex = 0;
    table.focus();
    await press('ArrowUp');
    await press(' ');
    expect([selection.selectedCount, stateOf(all), table.scrollTop]).to.eql([50, true, 0]);
    await press('Enter');
    expect([selection.selectedCount, all.tabIndex]).to.eql([0, -1]);
  });

  it('shows above cards', async () => {
    const [selection, table, all] = await createTicked({ narrow: 'stack' });
    await until(() => table.hasAttribute('data-stacked'));
    await frames(2);
    await mouse.click(all);
    expect(selection.selectedCount).to.equal(50);
    expect(rectOf(all.closest('[role=columnheader]')).width).to.be.above(13);
  });
});
