import { html } from 'lit';
import { Sections } from '../../src/list/model/sections.ts';
import { press } from '../support/input.js';
import {
  afterTest,
  expect,
  frames,
  insert,
  recordWarnings,
  steady,
  until,
} from '../support/page.js';
import { box, createList, eachPaint, evenRows, mountedRows, OWN, rowOf } from './harness.js';

describe('a list at its limits', () => {
  for (const [count, range] of [
    [10_000, 4e6],
    [10_001, 1e6],
  ])
    it(`has a scroll range of about ${range} px for ${count} tall rows`, async () => {
      const list = await createList({ count, ...evenRows(500) });
      expect(list.scrollHeight).to.be.closeTo(range, range / 100);
    });

  for (const px of [1600, 1601])
    it(`maps a script’s jump of ${px} px in a viewport of 400 ${px > 1600 ? 'proportionally' : '1:1'}`, async () => {
      const list = await createList({ count: 1e6, ...evenRows(50) });
      await list.scrollToIndex(500_000);
      await steady(() => list.scrollTop);
      list.scrollTop += px;
      await until(() => list.position.index > 500_000);
      const rows = list.position.index - 500_000;
      if (px > 1600) expect(rows).to.be.above(1000);
      else expect(rows).to.equal(32);
    });

  for (const count of [3000, 3001])
    it(`mounts 3,000 of ${count} rows in view, and warns only of a loss`, async () => {
      const warnings = recordWarnings();
      const markup = OWN.replace('height: 400px', 'height: 4000px');
      const list = await createList({ count, renderItem: () => box(1, '') }, markup);
      expect([mountedRows(list).length, warnings.length]).to.deep.equal([3000, count - 3000]);
    });

  for (const count of [400, 401])
    it(`mounts 400 of ${count} rows with no size, and warns only of a loss`, async () => {
      const warnings = recordWarnings();
      const list = await createList({ count, renderItem: () => null });
      expect([mountedRows(list).length, warnings.length]).to.deep.equal([400, count - 400]);
    });

  for (const [away, reached] of [
    [512, '512'],
    [513, 'After'],
  ])
    it(`${away > 512 ? 'passes over' : 'tabs to'} a control ${away} rows away`, async () => {
      const renderItem = (index) =>
        index % away ? box(50, index) : html`<button style="height: 50px">${index}</button>`;
      const list = await createList({ count: 1000, overscan: 0, renderItem });
      insert('<button>After</button>');
      rowOf(list, 0).querySelector('button').focus();
      await press('Tab');
      expect(document.activeElement.textContent).to.equal(reached);
    });

  for (const rows of [3000, 3001])
    it(`keeps ${rows > 3000 ? 'only a part' : 'all'} of a selection of ${rows} rows`, async () => {
      const list = await createList({ count: 1e5, overscan: 0, ...evenRows(50) });
      const selection = getSelection();
      afterTest(() => selection.removeAllRanges());
      selection.setBaseAndExtent(rowOf(list, 0), 0, rowOf(list, 1), 1);
      await frames(2);
      await list.scrollToIndex(rows - 1, { align: 'end' });
      selection.extend(rowOf(list, rows - 1), 1);
      await frames(2);
      await list.layoutComplete;
      const selected = String(selection).match(/\d+/g);
      expect([selected.at(-1), selected.length === rows]).to.deep.equal([
        String(rows - 1),
        rows <= 3000,
      ]);
    });

  it('keeps all 3,000 rows of a selection that runs on past the list', async () => {
    const list = await createList({ count: 3000, overscan: 0, ...evenRows(50) });
    const selection = getSelection();
    afterTest(() => selection.removeAllRanges());
    selection.setBaseAndExtent(rowOf(list, 0), 0, insert('<p>After</p>'), 1);
    await until(() => String(selection).match(/\d+/g).length === 3000);
  });

  it('is searchable with no warning at 100,000 rows', async () => {
    const warnings = recordWarnings();
    const list = await createList({ count: 5, ...evenRows(), searchable: true });
    await Object.assign(list, { count: 100_000 }).updateComplete;
    list.searchable = false;
    expect(warnings).to.deep.equal([]);
  });

  it('finds one odd row 4,096 rows into a computed section, and may miss it at 4,097', () => {
    const endWith = (odd) => {
      const levels = [{ keyAt: (index) => index === odd }];
      return new Sections({ start: 0, end: 1e5 }, levels, { computed: true }).pathAt(0)[0].end;
    };
    expect([4096, 4097].map(endWith)).to.deep.equal([4096, 1e5]);
  });

  it('shows the last three viewports of a smooth scroll', async () => {
    const list = await createList({ count: 1e5, ...evenRows(50) });
    const firsts = eachPaint(() => list.visibleRange.first);
    await list.scrollToIndex(5000, { behavior: 'smooth' });
    await until(() => firsts.at(-1) === 5000);
    expect(firsts.find((index) => index > 0)).to.be.within(5000 - 24, 4999);
  });

  it('gives up on a row that is not rendered, after five seconds', async () => {
    const list = await createList({ count: 1000, ...evenRows() });
    list.loadRange = () => new Promise(() => {});
    await list.updateComplete;
    const start = performance.now();
    expect(await list.scrollToIndex(500)).to.equal(false);
    expect(performance.now() - start).to.be.above(4900);
  });
});
