import { engine, holdKey, mouse, wheel } from '../support/input.js';
import { expect, painted, steady, until } from '../support/page.js';
import {
  box,
  createList,
  eachPaint,
  recordWrites,
  evenRows,
  headers,
  OWN,
  PLACEMENTS,
  recordRows,
  records,
  sectionsOf,
  sizeOf,
  startOf,
  unevenRows,
  unevenSize,
} from './harness.js';

const sumOf = (count, sizeAt = unevenSize) =>
  Array.from({ length: count }, (_, index) => sizeAt(index)).reduce((a, b) => a + b, 0);

/** Scrolls from the start to the end, in steps short enough that every row is mounted. */
async function seeAll(list) {
  const last = (list.items?.length ?? list.count) - 1;
  while (list.visibleRange.last < last) {
    list.scroller.scrollTop += 2 * sizeOf(list);
    await painted();
  }
  await list.layoutComplete;
}

describe("a list's offset and length", () => {
  for (const [placement, markup] of Object.entries(PLACEMENTS)) {
    it(`are exact once all rows have been seen, in ${placement}`, async () => {
      const list = await createList({ count: 400, ...unevenRows }, markup);
      const [before, after] = markup === OWN ? [0, 0] : [100, 60];
      await seeAll(list);
      for (const index of [399, 20, 300, 150, 151, 0]) {
        await list.scrollToIndex(index);
        await list.layoutComplete;
        const { scrollTop, scrollHeight } = list.scroller;
        expect(scrollHeight, `at ${index}`).to.equal(before + sumOf(400) + after);
        expect(scrollTop + startOf(list, index)).to.be.closeTo(before + sumOf(index), 0.6);
      }
    });
  }

  it('are exact for 10,000 rows', async () => {
    const sizeAt = (index) => 4 + (unevenSize(index) % 7);
    const list = await createList({ count: 1e4, renderItem: (index) => box(sizeAt(index), '') });
    await seeAll(list);
    await list.scrollToIndex(1234);
    await list.layoutComplete;
    expect([list.scrollTop, list.scrollHeight]).to.deep.equal([
      sumOf(1234, sizeAt),
      sumOf(1e4, sizeAt),
    ]);
  });

  it('are true to scale for 10,000 tall rows', async () => {
    const list = await createList({ count: 1e4, ...evenRows(333) });
    await list.scrollToIndex(9000);
    await list.layoutComplete;
    expect([list.scrollTop, list.scrollHeight]).to.deep.equal([9000 * 333, 1e4 * 333]);
    expect(startOf(list, 9000)).to.be.closeTo(0, 0.6);
    list.scrollTop = 5000.5 * 333;
    await list.layoutComplete;
    expect(list.position.index).to.equal(5000);
  });

  it('send an offset that script sets to the row that lies there', async () => {
    const list = await createList({ count: 400, ...unevenRows });
    await seeAll(list);
    for (const index of [50, 350, 200]) {
      list.scrollTop = sumOf(index) + 5;
      await list.layoutComplete;
      expect(list.position).to.deep.equal({ index, offset: 5 });
      expect(list.scrollTop).to.equal(sumOf(index) + 5);
    }
  });

  it('stay exact with headers and dividers', async () => {
    const list = await createList({
      count: 300,
      ...unevenRows,
      ...sectionsOf(7),
      renderHeader: (index) => box(20 + (index % 13), '', 'header'),
      renderDivider: () => box(3, ''),
    });
    await seeAll(list);
    await list.scrollToIndex(143);
    await list.layoutComplete;
    const headersOf = (count) => sumOf(Math.ceil(count / 7), (at) => 20 + ((at * 7) % 13));
    expect(list.scrollHeight).to.equal(sumOf(300) + headersOf(300) + 299 * 3);
    expect(list.scrollTop + startOf(list, 143)).to.equal(sumOf(143) + headersOf(143) + 143 * 3);
  });

  it('stay exact when seen rows are removed or reordered', async () => {
    const list = await createList({ items: records(400), ...recordRows });
    await seeAll(list);
    await list.scrollToIndex(200);
    list.items = list.items.filter(({ id }) => id % 3).reverse();
    await list.layoutComplete;
    const sizeAt = (index) => list.items[index].size;
    const { index, offset } = list.position;
    expect(list.scrollHeight).to.equal(sumOf(list.items.length, sizeAt));
    expect(list.scrollTop).to.equal(sumOf(index, sizeAt) + offset);
  });

  it('forget sizes that no longer hold', async () => {
    const list = await createList({ count: 200, renderItem: (index) => `Row ${index}` });
    list.style.font = '10px/20px sans-serif';
    await list.layoutComplete;
    await seeAll(list);
    await list.scrollToIndex(100);
    list.style.lineHeight = '45px';
    await list.layoutComplete;
    expect([list.scrollTop, list.scrollHeight]).to.deep.equal([4500, 9000]);
  });

  it('estimate headers apart from rows', async () => {
    const list = await createList({ count: 60, ...evenRows(20), ...headers(30), ...sectionsOf(3) });
    expect(list.scrollHeight).to.equal(1800);
    await list.scrollToIndex(40);
    await list.layoutComplete;
    expect(list.scrollHeight).to.equal(1800);
  });

  it('estimate dividers apart from rows', async () => {
    const list = await createList({ count: 100, ...evenRows(30), renderDivider: () => box(9, '') });
    expect(list.scrollHeight).to.equal(100 * 30 + 99 * 9);
  });

  it('are not skewed by one odd row', async () => {
    const renderItem = (index) => box(index === 80 ? 400 : 35, '');
    const list = await createList({ count: 100, renderItem }, OWN.replace('400px"', '350px"'));
    await list.scrollToIndex(80);
    await list.layoutComplete;
    expect([list.scrollTop, list.scrollHeight]).to.deep.equal([2800, 3865]);
    await list.scrollToIndex(99);
    await list.layoutComplete;
    expect(list.scrollTop).to.equal(3515);
  });
});

describe('the offset follows the rows', () => {
  for (const dir of ['rtl', 'ltr']) {
    it(`step by step through rows that change the estimate, ${dir}`, async () => {
      const renderItem = (_, index) =>
        box(unevenSize(index) + (index > 410 ? -20 : 20), '', 'row', 'width');
      const list = await createList({ count: 1000, axis: 'horizontal', dir, renderItem });
      await list.scrollToIndex(400);
      await list.layoutComplete;
      const steps = [];
      for (let step = 0; step < 6; step++) {
        const before = list.scrollLeft;
        list.scrollLeft += dir === 'rtl' ? -200 : 200;
        await list.layoutComplete;
        steps.push(Math.abs(list.scrollLeft) - Math.abs(before));
      }
      expect(steps).to.deep.equal(Array(6).fill(200));
    });
  }

  for (const count of [100, 20_000]) {
    it(`as the last two of ${count} rows grow and shrink`, async () => {
      const items = records(count).map(({ id }) => ({ id, size: 40 }));
      const list = await createList({ items, ...recordRows });
      await list.scrollToIndex(count - 1);
      await list.layoutComplete;
      const read = () => list.scrollTop + startOf(list, count - 2);
      const before = read();
      for (const [back, size] of [
        [2, 300],
        [1, 300],
        [2, 10],
        [1, 10],
      ]) {
        list.items = list.items.with(-back, { ...list.items.at(-back), size });
        await list.layoutComplete;
        expect(read(), `with ${size} px`).to.be.closeTo(before, 1);
      }
    });
  }
});

describe("a list's first frames", () => {
  for (const [placement, markup] of Object.entries(PLACEMENTS)) {
    it(`are full when items and scrollToIndex come together, in ${placement}`, async () => {
      const list = await createList({ items: [], ...evenRows(40) }, markup);
      const tops = eachPaint(() => (list.items.length ? startOf(list, 999) : 'empty'));
      await painted();
      list.items = records(1000);
      await list.scrollToIndex(999);
      await list.layoutComplete;
      const last = startOf(list, 999);
      expect(last).to.be.above(sizeOf(list) - 101);
      expect([...new Set(tops)].filter((top) => top !== 'empty')).to.deep.equal([last]);
    });
  }

  it('leave a page at its top while what is above the rows grows with them', async () => {
    const list = await createList(
      { items: records(5), ...recordRows },
      '<div><output style="display: block"></output><sticky-infinite-list></sticky-infinite-list></div>',
    );
    for (const count of [100, 200]) {
      list.items = records(count);
      list.previousElementSibling.innerText += `${count}\n`;
      await list.layoutComplete;
      expect(scrollY).to.equal(0);
    }
  });
});

describe('the offset never moves against the user', () => {
  /** Rows before the one that it opens at are unlike those that the estimate is made from. */
  const SIZES = {
    mixed: unevenSize,
    larger: (index) => unevenSize(index) + (index < 56 ? 40 : 0),
    smaller: (index) => unevenSize(index) + (index < 56 ? 0 : 40),
  };
  /** A frame after a write, Firefox may round its own fractional offset the other way. */
  const ROUNDING = engine === 'firefox' ? 1 : 0;

  /** Returns a check. One px in a frame with no write of ours is the browser's own rounding. */
  function watchOffsets(list, direction) {
    const writes = recordWrites(list);
    const samples = eachPaint(() => [list.scrollTop, writes.splice(0).length]);
    const isBack = ([offset, written], at) =>
      at > 0 && (offset - samples[at - 1][0]) * direction < -(written ? ROUNDING : 1);
    return () => expect(samples.filter(isBack), samples.join(' ')).to.deep.equal([]);
  }

  async function openAt(index, sizeAt) {
    const list = await createList({
      count: 120,
      renderItem: (at) => box(sizeAt(at), `Row ${at}`),
      position: { index, offset: 0 },
    });
    await mouse.click(list);
    return list;
  }

  for (const [name, sizeAt] of Object.entries(SIZES)) {
    it(`while ArrowUp is held through ${name} rows`, async () => {
      const list = await openAt(70, sizeAt);
      const expectNoStepBack = watchOffsets(list, -1);
      await holdKey('ArrowUp', () => !list.position.index && !list.position.offset);
      await steady(() => list.scrollTop);
      expectNoStepBack();
      expect([list.scrollTop, startOf(list, 0)]).to.deep.equal([0, 0]);
    });

    it(`while the wheel turns up through ${name} rows`, async () => {
      const list = await openAt(70, sizeAt);
      const expectNoStepBack = watchOffsets(list, -1);
      while (list.position.index || list.position.offset) await wheel(list, -120);
      await until(() => !list.scrollTop);
      expectNoStepBack();
    });
  }

  it('while ArrowDown is held', async () => {
    const list = await openAt(40, SIZES.larger);
    const expectNoStepBack = watchOffsets(list, 1);
    await holdKey('ArrowDown', () => list.visibleRange.last === 119);
    await steady(() => list.scrollTop);
    expectNoStepBack();
  });
});
