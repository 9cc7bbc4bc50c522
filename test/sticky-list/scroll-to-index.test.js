import { wheel } from '../support/input.js';
import { expect, frames, recordWarnings, steady } from '../support/page.js';
import {
  createList,
  eachPaint,
  endOf,
  evenRows,
  expectCovered,
  faultIn,
  headers,
  listIn,
  OWN,
  PLACEMENTS,
  rowOf,
  sectionsOf,
  sizeOf,
  startOf,
  unevenRows,
} from './harness.js';

const middle = (list, index) => (startOf(list, index) + endOf(list, index)) / 2;

describe('scrollToIndex', () => {
  for (const [placement, markup] of Object.entries(PLACEMENTS)) {
    for (const behavior of ['instant', 'smooth']) {
      it(`is exact for every alignment, ${behavior}, in ${placement}`, async () => {
        const list = await createList({ count: 1e9, ...unevenRows }, markup);
        const size = sizeOf(list);
        const faults = eachPaint(() => faultIn(list));
        for (const [index, align, read, expected] of [
          [700_000_000, 'start', startOf, 0],
          [700_000_020, 'center', middle, size / 2],
          [5000, 'end', endOf, size],
          [9000, 'nearest', endOf, size],
          [8000, 'nearest', startOf, 0],
        ]) {
          expect(await list.scrollToIndex(index, { align, behavior })).to.equal(true);
          expect(read(list, index), align).to.be.closeTo(expected, 0.6);
        }
        expect(faults.filter(Boolean)).to.deep.equal([]);
      });
    }
  }

  it('leaves a row in view alone for nearest', async () => {
    const list = await createList({ count: 1000, ...evenRows(50) });
    await list.scrollToIndex(100);
    await list.scrollToIndex(104, { align: 'nearest' });
    expect(startOf(list, 100)).to.equal(0);
  });

  it('stops at the ends, also for an index beyond them', async () => {
    const list = await createList({ count: 1000, ...unevenRows });
    expect(await list.scrollToIndex(5000)).to.equal(true);
    expect(endOf(list, 999)).to.be.closeTo(400, 1);
    expect(await list.scrollToIndex(1, { align: 'end' })).to.equal(true);
    expect(startOf(list, 0)).to.equal(0);
  });

  it('moves one way, over several frames, when smooth', async () => {
    const list = await createList({ count: 1000, ...evenRows(50) });
    const offsets = eachPaint(() => list.position.index * 50 + list.position.offset);
    await list.scrollToIndex(20, { behavior: 'smooth' });
    expect(offsets).to.deep.equal(offsets.toSorted((a, b) => a - b));
    expect(offsets.some((offset) => offset > 0 && offset < 1000)).to.equal(true);
  });

  it('works before the first paint, which already shows the row', async () => {
    const list = Object.assign(listIn(OWN), { count: 1e6, ...unevenRows });
    const arrival = list.scrollToIndex(777_777, { align: 'center' });
    await frames(1);
    expect(middle(list, 777_777)).to.be.closeTo(200, 1);
    expect(await arrival).to.equal(true);
  });

  it('waits for a list that is not in the page yet', async () => {
    const list = Object.assign(document.createElement('sticky-infinite-list'), {
      count: 1000,
      ...unevenRows,
    });
    list.style.height = '300px';
    const arrival = list.scrollToIndex(600);
    listIn(OWN).replaceWith(list);
    expect(await arrival).to.equal(true);
    expect(startOf(list, 600)).to.be.closeTo(0, 1);
  });

  it('clears stuck headers at either edge, and the inset', async () => {
    const list = await createList({
      count: 1e6,
      ...unevenRows,
      ...headers(30),
      ...sectionsOf(100),
    });
    await list.scrollToIndex(550);
    expect(startOf(list, 550)).to.be.closeTo(30, 0.6);
    await list.scrollToIndex(700, { offset: -10 });
    expect(startOf(list, 700)).to.be.closeTo(40, 0.6);
    list.style.setProperty('--scroll-inset-start', '56px');
    await list.layoutComplete;
    await list.scrollToIndex(950);
    expect(startOf(list, 950)).to.be.closeTo(86, 0.6);
    list.headerAlign = 'end';
    await list.scrollToIndex(2050, { align: 'end' });
    expect(endOf(list, 2050)).to.be.closeTo(370, 0.6);
  });

  it('yields to the user', async () => {
    const list = await createList({ count: 1e6, ...unevenRows });
    let arrival;
    // Restarting keeps a scroll under way until the wheel turn arrives, however long that takes.
    const restart = () =>
      (arrival = list.scrollToIndex(list.position.index + 5000, { behavior: 'smooth' }));
    const timer = setInterval(restart, 100);
    restart();
    list.addEventListener('wheel', () => clearInterval(timer), { passive: true });
    await wheel(list, -120);
    expect(await arrival).to.equal(false);
    await steady(() => list.position);
    expectCovered(list);
  });

  it('gives way to a later call', async () => {
    const list = await createList({ count: 1e6, ...unevenRows });
    const arrivals = [list.scrollToIndex(5000, { behavior: 'smooth' }), list.scrollToIndex(90)];
    expect(await Promise.all(arrivals)).to.deep.equal([false, true]);
    expect(rowOf(list, 5000)).to.equal(null);
  });

  it('resolves to false in an empty list, and when the list is removed', async () => {
    const list = await createList({ items: [] });
    expect(await list.scrollToIndex(3)).to.equal(false);
    list.items = Array.from({ length: 1000 }, String);
    const arrival = list.scrollToIndex(900, { behavior: 'smooth' });
    list.remove();
    expect(await arrival).to.equal(false);
  });

  it('names what is wrong with its arguments, and stays where it is', async () => {
    const list = await createList({ count: 1000, ...evenRows(50) });
    for (const args of [[NaN], [1.5], [{}], [5, { align: 'top' }], [5, { offset: 'far' }]]) {
      const error = await list.scrollToIndex(...args).catch((reason) => reason);
      expect(error.message).to.include('scrollToIndex takes a whole number');
    }
    const warnings = recordWarnings();
    list.position = { index: 'first' };
    expect(warnings[0]).to.include('position cannot be');
    expect(list.scrollTop).to.equal(0);
  });
});
