import { box, OWN, rowOf } from '../sticky-list/harness.js';
import { expect, rectOf, until } from '../support/page.js';
import { createGrid, lineWith } from './harness.js';

const JUSTIFIED = {
  layout: 'justified',
  lineSize: 55,
  aspectRatioOf: () => 1,
  renderItem: () => '',
};
const LOW = OWN.replace('height: 400px', 'height: 60px');
const itemsOf = (length) => Array.from({ length }, (_, id) => id);

describe('a grid at its limits', () => {
  for (const columns of [200, 201])
    it(`has 200 items in a line of ${columns} columns`, async () => {
      const grid = await createGrid({ count: 450, columns, renderItem: () => box(50, '') }, LOW);
      expect([grid.columnCount, lineWith(grid, 0).length]).to.deep.equal([200, 200]);
    });

  it('keeps a ratio of 20:1 either way, and cuts one of 21:1 to it', async () => {
    const items = [20, 21, 1 / 20, 1 / 21];
    const grid = await createGrid({ ...JUSTIFIED, items, aspectRatioOf: (ratio) => ratio });
    const ratios = items.map((_, index) => {
      const { width, height } = rectOf(rowOf(grid, index));
      return Math.round(Math.max(width / height, height / width));
    });
    expect(ratios).to.deep.equal([20, 20, 20, 20]);
  });

  /** Seven squares fit a line, so no run would end at these places by itself. */
  async function expectBreakAt(grid, index) {
    await grid.scrollToIndex(index, { align: 'center' });
    await until(() => !grid.querySelector('[data-placeholder]'));
    await grid.layoutComplete;
    expect([lineWith(grid, index - 1).at(-1), lineWith(grid, index)[0]]).to.deep.equal([
      index - 1,
      index,
    ]);
  }

  it('breaks its lines afresh after 240 items', async () => {
    const grid = await createGrid({ ...JUSTIFIED, items: itemsOf(1000) });
    for (const index of [240, 480]) await expectBreakAt(grid, index);
  });

  for (const [pageSize, run] of [
    [48, 48],
    [47, 94],
  ])
    it(`breaks them after ${run} items, with pages of ${pageSize}`, async () => {
      const loadRange = async ({ start, end }) => itemsOf(end).slice(start);
      const grid = await createGrid({ ...JUSTIFIED, count: 1000, pageSize, loadRange });
      for (const index of [run, 3 * run]) await expectBreakAt(grid, index);
    });
});
