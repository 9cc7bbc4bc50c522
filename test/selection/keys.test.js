import '../../src/list/elements/infinite-list.define.ts';
import { asGrid, lineWith } from '../grid/harness.js';
import {
  box,
  evenRows,
  headers,
  OWN,
  PLACEMENTS,
  rowOf,
  sectionsOf,
  unevenRows,
} from '../sticky-list/harness.js';
import { violations } from '../support/axe.js';
import { press, type, wheel } from '../support/input.js';
import { expect, insert, record, rectOf, steady, until } from '../support/page.js';
import {
  activeOf,
  createSelection,
  enterSelection,
  expectActiveInView,
  thingRows,
  things,
  trail,
} from './harness.js';

const around = (markup) => `<div><button>Before</button>${markup}<button>After</button></div>`;

describe('a listbox', () => {
  for (const [name, markup] of Object.entries(PLACEMENTS))
    it(`has one tab stop, and keeps the active row clear of bars and headers, in ${name}`, async () => {
      const [selection, list] = await createSelection(
        { count: 1e9, ...unevenRows, ...headers(), ...sectionsOf(50) },
        '',
        around(markup),
      );
      list.style.setProperty('--scroll-inset-start', '20px');
      document.querySelector('button').focus();
      if (markup.includes('overflow: auto')) list.parentElement.parentElement.tabIndex = -1;
      await press('Tab');
      expect([document.activeElement, activeOf(list)]).to.deep.equal([list, rowOf(list, 0)]);
      for (const [key, index] of [
        ['ArrowUp', 0],
        ['ArrowDown', 1],
        ['End', 1e9 - 1],
        ['ArrowDown', 1e9 - 1],
        ...Array.from({ length: 14 }, (_, at) => ['ArrowUp', 1e9 - 2 - at]),
        ['Home', 0],
      ]) {
        await press(key);
        expect([selection.activeIndex, activeOf(list)]).to.deep.equal([index, rowOf(list, index)]);
        expectActiveInView(list, index ? 50 : 30);
      }
      expect(getComputedStyle(rowOf(list, 0)).outlineStyle).to.equal('solid');
      expect([list.role, selection.selectedCount]).to.deep.equal(['listbox', 0]);
      await press('Tab');
      expect(document.activeElement.textContent).to.equal('After');
      expect(getComputedStyle(rowOf(list, 0)).outlineStyle).to.equal('none');
    });

  it('pages without passing a row unseen, even one taller than the viewport', async () => {
    const [selection, list] = await enterSelection({
      count: 100,
      renderItem: (index) => box(index === 14 ? 900 : 50, `Row ${index}`),
    });
    const keys = ['PageDown', 'PageDown', 'PageDown', 'PageDown', 'PageUp', 'PageUp'];
    expect(await trail(keys, () => selection.activeIndex)).to.deep.equal([7, 14, 15, 22, 15, 14]);
    expect(await violations(list)).to.deep.equal([]);
  });

  it('keeps the active row while it is scrolled away, and goes on from it', async () => {
    const [selection, list] = await enterSelection({ count: 1e5, ...evenRows() });
    await press('ArrowDown');
    const row = activeOf(list);
    await wheel(list, 300);
    await until(() => list.position.index > 2);
    await steady(() => list.scrollTop);
    await list.scrollToIndex(50_000);
    expect(activeOf(list)).to.equal(row);
    await press('ArrowDown');
    expect(selection.activeIndex).to.equal(2);
    expectActiveInView(list);
    await list.scrollToIndex(50_000);
    await press('PageDown');
    expect(selection.activeIndex).to.equal(9);
  });

  it('is entered at the selected row, or at one that shows', async () => {
    for (const [selected, start, expected] of [
      ['700', 0, 700],
      ['5, 302', 300, 302],
      ['', 300, 300],
    ])
      for (const data of [
        { items: things(1000), ...thingRows },
        { count: 1000, ...evenRows() },
      ]) {
        const [selection, list] = await createSelection(
          data,
          `mode="multiple" selected="${selected}"`,
          around(OWN),
        );
        await list.scrollToIndex(start);
        selection.previousElementSibling.focus();
        await press('Tab');
        expect(selection.activeIndex).to.equal(expected);
        expectActiveInView(list);
        selection.parentElement.remove();
      }
  });

  it('brings its active row into the window when it lies partly outside', async () => {
    insert(`<div style="height: ${innerHeight - 100}px"></div>`);
    const [, list] = await enterSelection({ count: 100, ...evenRows() });
    await press('PageDown');
    expect(rectOf(activeOf(list)).bottom).to.be.closeTo(innerHeight, 1);
  });

  for (const [name, settings, keys, expected] of [
    ['reversed', { reverse: true }, ['ArrowUp', 'Home', 'End'], [1, 99, 0]],
    ['horizontal', { axis: 'horizontal' }, ['ArrowRight', 'ArrowDown', 'ArrowLeft'], [1, 1, 0]],
    ['right to left', { axis: 'horizontal', dir: 'rtl' }, ['ArrowLeft', 'ArrowRight'], [1, 0]],
    ['endless', { direction: 'multi', count: undefined }, ['ArrowUp', 'End', 'Home'], [-1, -1, -1]],
  ])
    it(`follows the arrows as a ${name} list shows them`, async () => {
      const size = settings.axis ? 'width' : 'height';
      const [selection, list] = await enterSelection({
        count: 100,
        renderItem: (index) => box(60, `Row ${index}`, 'row', size),
        ...settings,
      });
      expect(await trail(keys, () => selection.activeIndex)).to.deep.equal(expected);
      expect(list.ariaOrientation).to.equal(settings.axis ?? null);
      expectActiveInView(list);
    });

  it('passes over a section that script has folded', async () => {
    const [selection, list] = await enterSelection({
      count: 30,
      ...evenRows(),
      ...headers(),
      ...sectionsOf(1),
    });
    list.toggleSection(1, true);
    await press('ArrowDown');
    list.toggleSection(2, true);
    expect(selection.activeIndex).to.equal(undefined);
    list.toggleSection(2, false);
    expect(selection.activeIndex).to.equal(2);
  });

  it('works around a plain list, and leaves Alt and handled keys alone', async () => {
    const [selection, list] = await enterSelection(
      { count: 100, ...evenRows() },
      '',
      OWN.replaceAll('sticky-', ''),
    );
    const activated = record(selection, 'item-activate');
    await trail(['ArrowDown', ['Alt', 'ArrowDown'], 'Enter'], () => {});
    list.addEventListener('keydown', (event) => event.preventDefault());
    await press('ArrowDown');
    expect([selection.activeIndex, selection.selected]).to.deep.equal([1, [1]]);
    expect(activated).to.deep.equal([{ item: 1, index: 1 }]);
  });
});

describe('type-ahead', () => {
  const NAMES = ['Apple', 'Aardvark', 'New York', 'Newark', 'Érable', 'Ash'];
  const items = [...things(20_000), ...NAMES.map((name, at) => ({ id: -1 - at, name }))];
  const template = OWN.replace('></', '><template data-item><p data-text="name"></p></template></');

  for (const [name, properties, markup] of [
    ['a template', { keyOf: 'id' }, template],
    ['a renderer', thingRows, OWN],
    ['textOf', { ...thingRows, textOf: (item) => item.name }, OWN],
  ])
    it(`finds rows that are not mounted, without case or accents, by ${name}`, async () => {
      const [selection, list] = await enterSelection({ items, ...properties }, '', markup);
      for (const [typed, found] of [
        ['era', 'Érable'],
        ['newa', 'Newark'],
        ['new y', 'New York'],
        ['a', 'Ash'],
      ]) {
        await type(typed);
        await until(() => activeOf(list).textContent === found);
        await press('Escape');
      }
      expectActiveInView(list);
      expect(selection.selectedCount).to.equal(0);
    });

  it('goes through the rows of one letter, and stays where nothing matches', async () => {
    const [, list] = await enterSelection({ items: ['Bee', 'Ant', 'Asp', 'Cat', 'Auk'] });
    const read = () => activeOf(list).textContent;
    expect(await trail([...'aaaa', 'Escape', 'z'], read)).to.deep.equal(
      'Ant Asp Auk Ant Ant Ant'.split(' '),
    );
  });

  it('takes the keys of other layouts, and leaves Alt with a letter to the browser', async () => {
    const [selection, list] = await enterSelection(
      { items: ['Ant', 'Fox', 'Żuk'] },
      'mode="multiple"',
    );
    // The drivers know only the US layout.
    const isTaken = (init) =>
      !list.dispatchEvent(
        new KeyboardEvent('keydown', { bubbles: true, cancelable: true, ...init }),
      );
    expect([isTaken({ key: 'f', altKey: true }), selection.activeIndex]).to.deep.equal([false, 0]);
    expect([
      isTaken({ key: 'ż', altKey: true, ctrlKey: true }),
      selection.activeIndex,
    ]).to.deep.equal([true, 2]);
    expect([
      isTaken({ key: 'ф', code: 'KeyA', metaKey: true }),
      selection.selectedCount,
    ]).to.deep.equal([true, 3]);
  });

  it('looks only so far in a billion rows', async () => {
    const [selection] = await enterSelection({ count: 1e9, ...evenRows() });
    await type('9876');
    await until(() => selection.activeIndex === 9876);
    await type('54321');
    expect(await steady(() => selection.activeIndex)).to.equal(9876);
  });
});

describe('a grid’s arrows', () => {
  const tiles = { count: 1000, columns: 3, ...evenRows(100), ...headers(), ...sectionsOf(7) };

  for (const dir of ['ltr', 'rtl'])
    it(`move in two dimensions, and keep the column through a short line, ${dir}`, async () => {
      const [selection, grid] = await enterSelection({ ...tiles, dir }, '', asGrid(OWN));
      const [back, on] = dir === 'rtl' ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
      const [up, down] = ['ArrowUp', 'ArrowDown'];
      expect(
        await trail(
          [on, on, down, down, down, up, up, on, back, back],
          () => selection.activeIndex,
        ),
      ).to.deep.equal([1, 2, 5, 6, 9, 6, 5, 6, 5, 4]);
      await press('PageDown');
      expect(lineWith(grid, selection.activeIndex).indexOf(selection.activeIndex)).to.equal(1);
      expect(selection.activeIndex).to.be.above(9);
      expectActiveInView(grid, 30);
      expect(await violations(grid)).to.deep.equal([]);
    });

  it('go to the picture beneath in a justified grid', async () => {
    const ratios = [3, 1, 1, 1, 1, 1, 1, 3];
    const [selection] = await enterSelection(
      {
        count: 80,
        layout: 'justified',
        lineSize: 96,
        aspectRatioOf: (index) => ratios[index % 8],
        renderItem: String,
      },
      '',
      asGrid(OWN),
    );
    const keys = ['ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowUp'];
    expect(await trail(keys, () => selection.activeIndex)).to.deep.equal([3, 4, 5, 1]);
  });
});
