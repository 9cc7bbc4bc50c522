import { html } from 'lit';
import { evenRows, listIn, OWN, rowOf } from '../sticky-list/harness.js';
import { describeTouch, devtools, engine, mouse, press, touch, type } from '../support/input.js';
import { afterTest, expect, insert, record, recordWarnings, until } from '../support/page.js';
import {
  activeOf,
  clickRow,
  createSelection,
  enterSelection,
  expectActiveInView,
  markedIn,
  span,
  thingRows,
  things,
  trail,
  wrapped,
} from './harness.js';

const MULTIPLE = 'mode="multiple"';
const THINGS = () => ({ items: things(1000, 100), ...thingRows });
const shift = (key) => ['Shift', key];

describe('selecting one row', () => {
  it('takes Space, Enter and a click, and activates on the last two', async () => {
    const [selection, list] = await enterSelection(THINGS());
    const [changes, activated] = ['selection-change', 'item-activate'].map((type) =>
      record(selection, type),
    );
    const keys = [' ', ' ', shift('ArrowDown'), 'Enter', ['Control', 'a'], ['Control', ' ']];
    expect(await trail(keys, () => selection.selected.join())).to.deep.equal([
      '100',
      '100',
      '100',
      '101',
      '101',
      '',
    ]);
    getSelection().removeAllRanges();
    await clickRow(list, 4);
    expect([markedIn(list), selection.selectedItems]).to.deep.equal([[4], [list.items[4]]]);
    expect([3, 4].map((index) => rowOf(list, index).ariaSelected)).to.deep.equal(['false', 'true']);
    expect(getComputedStyle(rowOf(list, 4)).backgroundColor).not.to.equal('rgba(0, 0, 0, 0)');
    expect([selection.matches(':state(selected)'), changes.at(-1).selected]).to.deep.equal([
      true,
      [104],
    ]);
    await clickRow(list, 4, 'Control');
    selection.selectAll();
    expect(changes.map(({ count }) => count)).to.deep.equal([1, 1, 0, 1, 0]);
    expect(activated.map(({ index }) => index)).to.deep.equal([1, 4]);
  });

  it('keeps the first of several keys', async () => {
    const [selection] = await createSelection(THINGS(), `${MULTIPLE} selected="103, 101"`);
    expect(selection.selected).to.deep.equal([103, 101]);
    selection.mode = 'single';
    await selection.updateComplete;
    expect(selection.selected).to.deep.equal([103]);
  });
});

describe('selecting many', () => {
  for (const [name, data] of Object.entries({
    items: () => ({ items: things(1000), ...thingRows }),
    'a count': () => ({ count: 1000, ...evenRows(40) }),
  })) {
    it(`toggles and extends by key, with ${name}`, async () => {
      const [selection, list] = await enterSelection(data(), MULTIPLE);
      // As a framework does.
      selection.addEventListener(
        'selection-change',
        ({ detail }) => (selection.selected = detail.selected),
      );
      const [up, down] = ['ArrowUp', 'ArrowDown'];
      const steps = [
        [shift(down), '0,1'],
        [down, '0,1'],
        [down, '0,1'],
        [' ', '0,1,3'],
        [shift(down), '0,1,3,4'],
        [shift(down), '0,1,3,4,5'],
        [shift(up), '0,1,3,4'],
        [' ', '0,1,3'],
        [down, '0,1,3'],
        [down, '0,1,3'],
        [shift(' '), '0,1,3,4,5,6'],
        ['Enter', '0,1,3,4,5,6'],
      ];
      expect(
        await trail(
          steps.map(([key]) => key),
          () => markedIn(list).join(),
        ),
      ).to.deep.equal(steps.map(([, marked]) => marked));
      await press('Shift', 'End');
      expect(selection.selected.toSorted((a, b) => a - b)).to.deep.equal([0, 1, ...span(3, 1000)]);
      expect([selection.selectedCount, selection.selectedItems.length]).to.deep.equal([999, 999]);
      expect(list.ariaMultiSelectable).to.equal('true');
    });

    it(`takes clicks with Ctrl and Shift, across rows that are not mounted, with ${name}`, async () => {
      const [selection, list] = await createSelection(data(), MULTIPLE);
      const activated = record(selection, 'item-activate');
      await clickRow(list, 1, 'Shift');
      await clickRow(list, 6);
      await clickRow(list, 2, 'Control');
      await clickRow(list, 4, 'Control');
      await clickRow(list, 6, 'Control');
      expect(markedIn(list)).to.deep.equal([2, 4]);
      await list.scrollToIndex(500);
      await clickRow(list, 505, 'Shift');
      await clickRow(list, 502, 'Shift');
      expect(selection.selected).to.deep.equal([2, 4, ...span(6, 503)]);
      expect([String(getSelection()), document.activeElement, activated]).to.deep.equal([
        '',
        list,
        [],
      ]);
      rowOf(list, 501).dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
      expect(activated.map(({ index }) => index)).to.deep.equal([501]);
    });
  }

  it('selects a billion rows without reading them, and lists 100,000', async () => {
    const warnings = recordWarnings();
    const [selection, list] = await enterSelection({ count: 1e9, ...evenRows() }, MULTIPLE);
    await trail([' ', ['Control', 'a'], 'ArrowDown', ' '], () => {});
    expect([selection.selectedCount, markedIn(list).slice(0, 3)]).to.deep.equal([
      1e9 - 1,
      [0, 2, 3],
    ]);
    expect([String(getSelection()), warnings]).to.deep.equal(['', []]);
    const { selected } = selection;
    expect([selected.length, selected[1], selected.at(-1)]).to.deep.equal([100_000, 2, 100_000]);
    expect(warnings.join()).to.include('selected lacks rows');
    list.count = 100_001;
    await list.layoutComplete;
    expect([selection.selectedCount, selection.selected.length]).to.deep.equal([1e5, 1e5]);
    selection.clear();
    expect([selection.selectedCount, markedIn(list)]).to.deep.equal([0, []]);
  });

  it('selects all of an endless list', async () => {
    const [selection, list] = await enterSelection({ direction: 'multi', ...evenRows() }, MULTIPLE);
    selection.selectAll();
    expect([selection.selectedCount, rowOf(list, 3).ariaSelected]).to.deep.equal([
      Infinity,
      'true',
    ]);
  });
});

describeTouch('a finger', () => {
  it('toggles rows by a tap, and selects none by scrolling', async () => {
    const [, list] = await createSelection(THINGS(), MULTIPLE);
    for (const [index, marked] of [
      [1, '1'],
      [5, '1,5'],
      [1, '5'],
    ]) {
      await touch.down(rowOf(list, index));
      await touch.up();
      await until(() => markedIn(list).join() === marked);
    }
    await touch.down(rowOf(list, 7));
    await touch.moveBy(0, -100);
    await touch.up();
    expect([list.scrollTop > 50, markedIn(list)]).to.deep.equal([true, [5]]);
  });
});

describe('controls in a row', () => {
  it('keep their own clicks and keys', async () => {
    const renderItem = () => html`<button>Go</button> <input /> <b>Text</b>`;
    const [selection, list] = await createSelection({ count: 100, renderItem }, MULTIPLE);
    const [button, field, text] = rowOf(list, 2).children;
    const clicks = record(button, 'click');
    await mouse.click(button);
    button.focus();
    await press(' ');
    await mouse.click(field);
    await type('a b');
    await press('Home');
    expect([clicks.length, field.value, field.selectionStart]).to.deep.equal([2, 'a b', 0]);
    expect([selection.selectedCount, selection.activeIndex]).to.deep.equal([0, undefined]);
    await mouse.click(text);
    expect(selection.selected).to.deep.equal([2]);
  });
});

describe('a selection', () => {
  it('survives sorting, filtering and reloading, and so does the active row', async () => {
    const list = listIn(`<list-query><input type="search">${wrapped(MULTIPLE)}</list-query>`);
    const [query, selection] = ['list-query', 'list-selection'].map((tag) => list.closest(tag));
    await Object.assign(list, { items: things(300), ...thingRows }).layoutComplete;
    await clickRow(list, 2);
    await clickRow(list, 4, 'Control');
    query.sortBy = '-id';
    await until(() => selection.activeIndex === 295);
    await press('Shift', 'ArrowUp');
    await list.layoutComplete;
    expect([activeOf(list).textContent, markedIn(list)]).to.deep.equal([
      'Thing 5',
      [294, 295, 297],
    ]);

    query.firstChild.focus();
    await type('29');
    await until(() => query.count === 13);
    selection.selectAll();
    expect([selection.selectedCount, selection.selectedItems.length]).to.deep.equal([16, 16]);
    expect(selection.activeIndex).to.equal(undefined);
    await trail(['Backspace', 'Backspace'], () => {});
    await until(() => selection.activeIndex === 294);

    list.items = things(300);
    await list.layoutComplete;
    await list.scrollToIndex(0);
    expect(markedIn(list)).to.deep.equal([...span(0, 10), 294]);
    expect(selection.selectedCount).to.equal(16);
    expect(selection.selectedItems[0]).to.equal(list.items[2]);
  });

  it('hands the keyboard to the next row when the active one is removed', async () => {
    const [selection, list] = await enterSelection(THINGS());
    await press('ArrowDown');
    list.items = list.items.toSpliced(1, 1);
    await list.layoutComplete;
    expect([selection.activeIndex, activeOf(list).textContent]).to.deep.equal([1, 'Thing 102']);
    await list.scrollToIndex(800);
    list.items = list.items.toSpliced(1, 1);
    await list.layoutComplete;
    expect([list.position.index, activeOf(list).textContent]).to.deep.equal([799, 'Thing 103']);
  });

  it('takes its keys and its active index before there is a list, and another list later', async () => {
    const selection = insert('<list-selection></list-selection>');
    const changes = record(selection, 'selection-change');
    Object.assign(selection, { selected: ['600'], activeIndex: 500 });
    for (let turn = 0; turn < 2; turn++) {
      selection.innerHTML = `<div>${OWN}</div>`;
      const list = selection.querySelector('sticky-infinite-list');
      await list.layoutComplete;
      await Object.assign(list, THINGS()).layoutComplete;
      expect([markedIn(list), selection.selected, changes]).to.deep.equal([[500], [600], []]);
      expectActiveInView(list);
      selection.activeIndex = undefined;
      expect(activeOf(list)).to.equal(null);
      selection.activeIndex = 5000;
      list.remove();
      selection.activeIndex = 500;
    }
  });

  it('stays through a move in the page', async () => {
    const [selection, list] = await enterSelection(THINGS());
    await press(' ');
    insert('<div></div>').append(selection);
    await list.layoutComplete;
    expect([list.role, markedIn(list)]).to.deep.equal(['listbox', [0]]);
    await clickRow(list, 3);
    expect(selection.selected).to.deep.equal([103]);
  });

  it('lets go of a list that is moved out from deep within it', async () => {
    const list = listIn(`<list-selection><div>${OWN}</div></list-selection>`);
    await Object.assign(list, THINGS()).layoutComplete;
    insert('<div></div>').append(list);
    await list.layoutComplete;
    await clickRow(list, 1);
    expect([list.role, rowOf(list, 1).role, markedIn(list)]).to.deep.equal([
      'list',
      'listitem',
      [],
    ]);
  });

  (engine === 'chromium' ? it : it.skip)('shows in forced colours', async () => {
    const [, list] = await createSelection(THINGS(), 'selected="101"');
    await devtools('Emulation.setEmulatedMedia', {
      features: [{ name: 'forced-colors', value: 'active' }],
    });
    afterTest(() => devtools('Emulation.setEmulatedMedia', { features: [] }));
    const sample = insert(
      '<p style="forced-color-adjust: none; background: SelectedItem; color: SelectedItemText"></p>',
    );
    const coloursOf = (element) =>
      ['color', 'backgroundColor'].map((name) => getComputedStyle(element)[name]);
    expect(coloursOf(rowOf(list, 1))).to.deep.equal(coloursOf(sample));
  });

  it('starts afresh in a copy of the DOM', async () => {
    const [original] = await enterSelection({}, MULTIPLE, OWN.replace('style', 'count="50" style'));
    await press(' ');
    const selection = insert(original.outerHTML);
    original.remove();
    selection.mode = 'single';
    const list = selection.firstElementChild;
    await list.layoutComplete;
    expect([markedIn(list), list.ariaMultiSelectable]).to.deep.equal([[], null]);
    expect(list.hasAttribute('aria-activedescendant')).to.equal(false);
    await clickRow(list, 2);
    expect(activeOf(list).textContent).to.equal('2');
  });

  it('marks the rows of a host that uses its elements again', async () => {
    const list = listIn(wrapped('selected="1"'));
    list.addEventListener('range-change', ({ detail: { rows } }) => {
      while (list.children.length > rows.length) list.lastChild.remove();
      rows.forEach(({ index }, at) => {
        const row = list.children[at] ?? list.appendChild(document.createElement('div'));
        Object.assign(row, { textContent: `Row ${index}` }).dataset.index = index;
      });
    });
    await Object.assign(list, { count: 1000, controlled: true }).layoutComplete;
    expect(markedIn(list)).to.deep.equal([1]);
    await clickRow(list, 2);
    // The row with the caret would stay mounted.
    getSelection().removeAllRanges();
    await press('End');
    await until(() => activeOf(list)?.textContent === 'Row 999');
    await list.layoutComplete;
    expect([markedIn(list), list.querySelectorAll('[data-active]').length]).to.deep.equal([[], 1]);
    expectActiveInView(list);
  });
});
