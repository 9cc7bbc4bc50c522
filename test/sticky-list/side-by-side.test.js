import { press, wheel } from '../support/input.js';
import { expect, frames, insert, steady, until } from '../support/page.js';
import { box, eachPaint, expectCovered, startOf, unevenSize } from './harness.js';

async function createColumns(counts) {
  const board = insert(
    `<div style="display: flex; align-items: start">${'<sticky-infinite-list style="flex: 1"></sticky-infinite-list>'.repeat(counts.length)}</div>`,
  );
  const lists = [...board.children];
  for (const [at, list] of lists.entries()) {
    // The first rows are small, so each list's first guess at the others is wrong in its own way.
    const sizeOf = (index) => (index < 40 ? 30 : unevenSize(index + at * 977) * (at + 1));
    list.count = counts[at];
    list.renderItem = (_, index) => box(sizeOf(index), `Row ${index}`);
  }
  await Promise.all(lists.map(({ layoutComplete }) => layoutComplete));
  await frames(3);
  return lists;
}

describe('lists side by side in the page', () => {
  for (const counts of [
    [300, 300, 300],
    [2000, 3000, 2500],
    [200_000, 1_000_000],
  ])
    it(`rest at once after a far jump, with ${counts} rows`, async () => {
      const lists = await createColumns(counts);
      for (const share of [0.6, 0.2, 0.45]) {
        scrollTo(0, Math.min(...lists.map(({ offsetHeight }) => offsetHeight)) * share);
        await frames(3);
        const seen = eachPaint(() =>
          lists.map(({ position }) => `${position.index} ${Math.round(position.offset)}`).join(),
        );
        await steady(() => scrollY, 40);
        expect([...new Set(seen)]).to.have.length(1);
        for (const list of lists) expectCovered(list);
      }
    });

  it('move with the wheel after a jump, and have their first rows at the top', async () => {
    const lists = await createColumns([300, 300, 300]);
    scrollTo(0, 5000);
    await steady(() => scrollY);
    const rows = lists.map(({ position }) => position.index);
    const starts = () => lists.map((list, at) => startOf(list, rows[at]));
    const [before, offset] = [starts(), scrollY];
    await wheel({ x: 100, y: 100 }, -120);
    await until(() => scrollY < offset);
    await steady(() => scrollY);
    for (const [at, start] of starts().entries())
      expect((start - before[at]) / (offset - scrollY)).to.be.closeTo(1, 0.2);
    while (scrollY > 0) {
      await wheel({ x: 100, y: 100 }, -500);
      await frames(2);
      for (const list of lists) expectCovered(list, 8);
    }
    await steady(() => scrollY);
    expect(lists.map((list) => startOf(list, 0))).to.eql(lists.map((list) => list.offsetTop));
  });

  it('leave the others still when rows come before those of one', async () => {
    const lists = await createColumns([300, 300]);
    lists[0].items = Array.from({ length: 300 }, (_, id) => `Item ${id}`);
    scrollTo(0, 4000);
    await steady(() => scrollY);
    const places = () => lists.map(({ position }) => [position.index, Math.round(position.offset)]);
    const [[index, offset], other] = places();
    lists[0].items = ['New', 'Newer', ...lists[0].items];
    await lists[0].layoutComplete;
    await steady(() => scrollY);
    expect(places()).to.eql([[index + 2, offset], other]);
  });

  it('go to a row of one list, and then to the top by the Home key', async () => {
    const lists = await createColumns([2000, 3000, 2500]);
    await lists[0].scrollToIndex(1000);
    await steady(() => scrollY, 40);
    expect(lists[0].position.index).to.equal(1000);
    await press('Home');
    await until(() => scrollY < 1);
    await steady(() => scrollY, 40);
    expect(lists.map(({ position }) => position.index)).to.eql([0, 0, 0]);
  });
});
