import '../../src/list/elements/list-query.define.ts';
import { violations } from '../support/axe.js';
import { mouse, press, wheel } from '../support/input.js';
import { expect, record, recordWarnings, rectOf, until } from '../support/page.js';
import {
  box,
  createList,
  expectStill,
  OWN,
  PLACEMENTS,
  rowOf,
  spanOf,
  startOf,
  visibleRows,
} from './harness.js';

/** A country has 5 regions of 10 towns, and every country has the same regions' names. */
const towns = (count, first = 0) =>
  Array.from({ length: count }, (_, at) => ({
    id: first + at,
    country: `C${Math.floor((first + at) / 50)}`,
    region: `R${Math.floor((first + at + 5000) / 10) % 5}`,
  }));
const LEVELS = {
  items: towns(5000),
  keyOf: 'id',
  groupBy: 'country, region',
  renderItem: ({ id }) => box(40, id),
  renderHeader: (item, _, level) =>
    box(level === 1 ? 30 : 20, level === 1 ? item.country : item.region),
};

const headerOf = (list, index, level) =>
  list.querySelector(`[data-header-index="${index}"][data-header-level="${level}"]`);
const topOf = (list, index, level) => Math.round(spanOf(list, headerOf(list, index, level)).start);
const shown = (list) => visibleRows(list).map(({ index }) => index);
const hit = (list, y) =>
  document.elementFromPoint(rectOf(list).left + 20, rectOf(list).top + y).textContent;

describe('levels', () => {
  for (const [name, markup] of Object.entries(PLACEMENTS))
    it(`all show after a jump, each below the one above, in ${name}`, async () => {
      const list = await createList(LEVELS, markup);
      await list.scrollToIndex(2525);
      expect([topOf(list, 2500, 1), topOf(list, 2520, 2)]).to.deep.equal([0, 30]);
      expect(startOf(list, 2525)).to.be.closeTo(50, 1);
      expect(list.position.index).to.equal(2525);
      expect(list.querySelectorAll('[data-sticky]')).to.have.length(2);
    });

  it('are each pushed out by their own successor', async () => {
    const list = await createList(LEVELS);
    await list.scrollToIndex(119, { offset: 50 });
    expect([topOf(list, 100, 1), topOf(list, 110, 2), topOf(list, 120, 2)]).to.deep.equal([
      0, 20, 40,
    ]);
    expect(hit(list, 25)).to.equal('C2');
    await list.scrollToIndex(149, { offset: 70 });
    expect([topOf(list, 100, 1), topOf(list, 150, 1), topOf(list, 150, 2)]).to.deep.equal([
      -10, 20, 50,
    ]);
  });

  it('stay stacked under the wheel, and below bars', async () => {
    const list = await createList(
      LEVELS,
      OWN.replace('style="', 'style="--scroll-inset-start: 15px; '),
    );
    await wheel(list, 240);
    await until(() => list.position.index > 2);
    await list.layoutComplete;
    expect([topOf(list, 0, 1), topOf(list, 0, 2)]).to.deep.equal([15, 45]);
  });

  it('stack from the end edge, and sideways', async () => {
    const list = await createList({ ...LEVELS, headerAlign: 'end' });
    await list.scrollToIndex(2525, { align: 'end' });
    expect([topOf(list, 2500, 1), topOf(list, 2520, 2)]).to.deep.equal([370, 350]);
    Object.assign(list, {
      headerAlign: 'start',
      axis: 'horizontal',
      renderItem: ({ id }) => box(40, id, 'row', 'width'),
      renderHeader: (_, __, level) => box(level * 10, '', 'header', 'width'),
    });
    await list.scrollToIndex(1025);
    expect([topOf(list, 1000, 1), topOf(list, 1020, 2)]).to.deep.equal([0, 10]);
  });

  it('come from functions, at any count and three deep', async () => {
    const list = await createList({
      count: 1e9,
      groupBy: [1000, 100, 10].map((size) => (index) => Math.floor(index / size)),
      renderItem: () => box(40, ''),
      renderHeader: () => box(20, ''),
    });
    await list.scrollToIndex(500_000_345);
    const starts = [500_000_000, 500_000_300, 500_000_340];
    expect(starts.map((start, at) => topOf(list, start, at + 1))).to.deep.equal([0, 20, 40]);
  });

  it('come from templates, with a format for each', async () => {
    const list = await createList(
      { items: ['2025-12-30', '2026-01-02', '2026-02-03'].map((day) => ({ day })) },
      `<sticky-infinite-list lang="en" group-by="day, day" group-format="year, month">
        <template data-header="2"><h3 data-text="day" data-format="month"></h3></template>
        <template data-header><h2 data-text="day" data-format="year"></h2></template>
        <template data-item><p data-text="day"></p></template>
      </sticky-infinite-list>`,
    );
    expect(
      [...list.querySelectorAll('h2, h3')].map(({ textContent }) => textContent),
    ).to.deep.equal(['2025', 'December 2025', '2026', 'January 2026', 'February 2026']);
  });

  it('are one for a field with a comma in its name, and warn of a field that no item has', async () => {
    const warnings = recordWarnings();
    const items = [1, 1, 2].map((key) => ({ 'a, b': key, region: 1 }));
    const list = await createList({ ...LEVELS, keyOf: undefined, items, groupBy: 'a, b' });
    expect(list.querySelectorAll('[data-header-index]:not([data-header-level])')).to.have.length(2);
    list.groupBy = ['a, b', 'regoin'];
    await list.layoutComplete;
    expect(list.querySelectorAll('[data-header-level="1"]')).to.have.length(2);
    expect(warnings.join()).to.match(/"regoin".*"region"/);
  });

  it('keep their headers and the row being read through a prepend', async () => {
    const list = await createList(LEVELS);
    await list.scrollToIndex(1025);
    const [row, inner] = [rowOf(list, 1025), headerOf(list, 1020, 2)];
    await expectStill(
      list,
      () => rectOf(row).top,
      () => (list.items = [...towns(37, -37), ...list.items]),
    );
    expect(headerOf(list, 1057, 2)).to.equal(inner);
  });

  it('stay whole through a sort', async () => {
    const items = towns(100).map((town) => ({ ...town, rank: (town.id * 37) % 100 }));
    const list = await createList(
      { ...LEVELS, items, overscan: 9000 },
      `<list-query sort-by="rank">${OWN}</list-query>`,
    );
    const order = () =>
      [...list.querySelectorAll('.row')].flatMap((row) => items[row.textContent] ?? []);
    await until(() => order().length === 100);
    expect(order().map(({ id }) => Math.floor(id / 10))).to.deep.equal(
      items.map(({ id }) => Math.floor(id / 10)),
    );
    expect(
      order()
        .slice(0, 3)
        .map(({ rank }) => rank),
    ).to.deep.equal([0, 11, 22]);
    list.parentElement.sortBy = '-region';
    await until(() => order()[0]?.region === 'R4');
    expect([order()[49].id, order()[50].id]).to.deep.equal([9, 90]);
  });

  it('are named to a host, which renders them', async () => {
    const list = await createList({ ...LEVELS, controlled: true });
    list.addEventListener('range-change', ({ detail: { rows, headers } }) =>
      list.replaceChildren(
        ...[...headers, ...rows].map(({ index, level }) => {
          const data = level ? { headerIndex: index, headerLevel: level } : { index };
          const element = box(level ? 40 - level * 10 : 40, '');
          return (Object.assign(element.dataset, data), element);
        }),
      ),
    );
    await list.scrollToIndex(2505);
    expect([topOf(list, 2500, 1), topOf(list, 2500, 2)]).to.deep.equal([0, 30]);
  });

  for (const role of ['list', 'listbox'])
    it(`are valid in a ${role}`, async () => {
      const list = await createList(
        LEVELS,
        OWN.replace('style', `role="${role}" aria-label="Towns" style`),
      );
      expect(await violations(list)).to.deep.equal([]);
      expect(list.querySelector('[role=group]')?.ariaLabel).to.equal(
        role === 'list' ? undefined : 'C0 R0',
      );
    });
});

describe('a level that folds', () => {
  it('leaves the sections of the same name under other parents open', async () => {
    const list = await createList({ ...LEVELS, foldable: true });
    const toggles = record(list, 'section-toggle');
    await list.scrollToIndex(115);
    await mouse.click(headerOf(list, 110, 2));
    await list.layoutComplete;
    expect([topOf(list, 100, 1), topOf(list, 110, 2), topOf(list, 120, 2)]).to.deep.equal([
      0, 30, 50,
    ]);
    expect(shown(list)).to.not.include(115);
    expect(toggles).to.deep.equal([{ index: 110, folded: true, level: 2 }]);
    await list.scrollToIndex(165);
    expect(shown(list)).to.include(165);
  });

  for (const reverse of [false, true])
    it(`keeps its header still, and the folds within it${reverse ? ', in reverse' : ''}`, async () => {
      const list = await createList({ ...LEVELS, foldable: true, reverse });
      expect(list.toggleSection(125, true, 2)).to.equal(true);
      await list.scrollToIndex(reverse ? 149 : 100, { offset: -150 });
      const header = headerOf(list, 100, 1);
      header.focus();
      await expectStill(
        list,
        () => rectOf(header).top,
        () => press('Enter'),
      );
      expect(header.ariaExpanded).to.equal('false');
      expect(topOf(list, reverse ? 50 : 150, 1)).to.equal(topOf(list, 100, 1) + 30);
      expect(headerOf(list, 100, 2)).to.equal(null);
      await expectStill(
        list,
        () => rectOf(header).top,
        () => press('Enter'),
      );
      expect(document.activeElement).to.equal(header);
      await list.scrollToIndex(119, { align: 'center' });
      expect(shown(list)).to.include(119).and.include(130).and.not.include(125);
    });

  it('stays folded through new data, and can be changed within a folded one', async () => {
    const list = await createList(LEVELS);
    list.toggleSection(0);
    expect([list.toggleSection(5, undefined, 2), list.toggleSection(5, true, 3)]).to.deep.equal([
      true,
      false,
    ]);
    list.items = towns(300);
    await list.layoutComplete;
    expect(shown(list)[0]).to.equal(50);
    list.toggleSection(0);
    await list.layoutComplete;
    expect(shown(list)[0]).to.equal(10);
  });
});
