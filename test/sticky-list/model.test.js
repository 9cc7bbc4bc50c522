import fc from 'fast-check';
import { ListData } from '../../src/sticky-list/data/list-data.ts';
import { AnchoredLayout } from '../../src/sticky-list/model/anchored-layout.ts';
import { RowOrder } from '../../src/sticky-list/model/row-order.ts';
import { RunwayBalance } from '../../src/sticky-list/model/runway-balance.ts';
import { roomFor, rowAtOffset, RUNWAY } from '../../src/sticky-list/model/runway.ts';
import { settle } from '../../src/sticky-list/model/settle.ts';
import { headerPlace, stickyState } from '../../src/sticky-list/model/sticky-geometry.ts';
import { expect } from '../support/page.js';

const holds = (...args) => fc.assert(fc.property(...args), { seed: 20261220, numRuns: 200 });
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const clamp = (value, min, max) => Math.max(min, Math.min(max, value));

/** The fast model, on a stage and a scroller that are only numbers. */
function simulate(sizeAt, count, viewport) {
  const layout = new AnchoredLayout({
    batchRows: 16,
    coverAt: () => 0,
    show(first, end) {
      const extents = { starts: [], ends: [], size: 0 };
      for (let place = first; place < end; place++) {
        extents.starts.push(extents.size);
        extents.ends.push((extents.size += sizeAt(place)));
      }
      return extents;
    },
  });
  const balance = new RunwayBalance(layout);
  const scroller = {
    view: { start: 0, size: viewport },
    total: 0,
    writes: 0,
    place: (lead, tail, total) => scroller.total !== (scroller.total = total),
    read: () => scroller.move(0),
    move: (px) =>
      (scroller.view.start = clamp(scroller.view.start + px, 0, scroller.total - viewport)),
    scrollBy: (px) => (scroller.writes++, scroller.move(px)),
  };
  const pass = (options) =>
    settle(layout, balance, scroller, {
      freedom: 'all',
      atRest: true,
      spare: true,
      lean: 0,
      ...options,
    });
  Object.assign(layout, { viewport, bounds: new RowOrder({ start: 0, end: count }) });
  layout.seatEdge('start');
  pass();
  return { layout, scroller, pass };
}

describe('the list model', () => {
  const rowSize = fc.integer({ min: 8, max: 300 });
  const step = fc.oneof(
    fc.record({ scroll: fc.integer({ min: -700, max: 700 }), touch: fc.boolean() }),
    fc.record({ resize: fc.nat(), to: rowSize }),
    fc.record({ prepend: fc.array(rowSize, { maxLength: 50 }) }),
  );

  it('shows what a list that sums every row would show', () => {
    const world = fc.array(rowSize, { minLength: 1, maxLength: 400, size: 'max' });
    holds(
      world,
      fc.integer({ min: 300, max: 900 }),
      fc.array(step, { maxLength: 80, size: 'max' }),
      (initial, viewport, steps) => {
        const sizes = [...initial];
        const { layout, scroller, pass } = simulate(
          (place) => sizes[place],
          sizes.length,
          viewport,
        );
        const topOf = (row) => sum(sizes.slice(0, row));
        let offset = 0;

        for (const { scroll, touch, resize, to, prepend } of steps) {
          const reading = sizes.findIndex((_, row) => topOf(row + 1) >= offset + 0.5);
          if (scroll !== undefined) {
            const from = scroller.view.start;
            const lean = scroller.move(scroll) - from;
            offset += lean;
            const { writes } = scroller;
            layout.moveTo(scroller.view.start, 'relative');
            pass({ freedom: touch ? 'resize' : 'all', atRest: false, lean });
            if (touch) expect(scroller.writes).to.equal(writes);
          } else if (resize !== undefined) {
            const row = resize % sizes.length;
            if (row < reading) offset += to - sizes[row];
            sizes[row] = to;
            layout.remeasure();
            pass();
          } else {
            sizes.unshift(...prepend);
            offset += sum(prepend);
            const at = layout.rows.startOf(reading);
            layout.bounds = new RowOrder({ start: 0, end: sizes.length });
            layout.reseat(reading, reading + prepend.length, at);
            pass();
          }
          offset = clamp(offset, 0, sum(sizes) - viewport);

          const { rows } = layout;
          const shown = topOf(rows.first) + scroller.view.start - rows.startOf(rows.first);
          expect(shown).to.be.closeTo(offset, 0.01);
          expect(topOf(rows.first)).to.be.at.most(offset + 0.01);
          expect(topOf(rows.end)).to.be.at.least(Math.min(offset + viewport, sum(sizes)) - 0.01);
        }
      },
    );
  });

  it('mounts a bounded number of rows, and reaches either end, at any count', () => {
    const count = fc.integer({ min: 1000, max: Number.MAX_SAFE_INTEGER });
    holds(
      count,
      fc.array(fc.double({ min: 0, max: 1, noNaN: true }), { maxLength: 8 }),
      (rows, jumps) => {
        const { layout, scroller, pass } = simulate((place) => 24 + (place % 49), rows, 600);
        for (const fraction of jumps) {
          scroller.move(Math.round(fraction * scroller.total) - scroller.view.start);
          layout.moveTo(scroller.view.start, 'proportional');
          pass();
          expect(layout.rows.count).to.be.below(200);
          expect(layout.total).to.be.below(RUNWAY * 1.05);
          expect(layout.readingPlace / rows).to.be.closeTo(fraction, 0.1);
        }
        scroller.move(Infinity);
        layout.start = scroller.view.start;
        layout.seatEdge('end');
        pass();
        expect(layout.rows.endOf(rows - 1) - scroller.view.start).to.be.closeTo(600, 0.01);
      },
    );
  });

  it('maps rows to the runway and back', () => {
    holds(
      fc.integer({ min: 30_000, max: 1e12 }),
      fc.double({ min: 0, max: 1, noNaN: true }),
      (rows, fraction) => {
        const row = Math.floor(rows * fraction);
        const offset = roomFor(row * 50, (rows - row) * 50);
        expect(offset + roomFor((rows - row) * 50, row * 50)).to.be.closeTo(RUNWAY, 0.01);
        expect(rowAtOffset(offset, RUNWAY, rows, 50)).to.be.closeTo(row, 0.01);
      },
    );
  });

  it('orders rows as an array with the folded ones taken out would', () => {
    const section = fc.record({ rows: fc.integer({ min: 1, max: 6 }), folded: fc.boolean() });
    holds(fc.array(section), fc.nat(10), fc.boolean(), (sections, negative, reverse) => {
      let end = 0 - negative;
      const ranges = sections.map(({ rows, folded }) => ({
        start: end,
        end: (end += rows),
        folded,
      }));
      const shown = ranges.flatMap(({ start, end, folded }) =>
        Array.from({ length: folded ? 1 : end - start }, (_, at) => start + at),
      );
      if (reverse) shown.reverse();
      const order = new RowOrder(
        { start: 0 - negative, end },
        reverse,
        ranges.filter(({ folded }) => folded),
      );
      expect(order.max - order.min).to.equal(shown.length);
      shown.forEach((index, at) => {
        expect(order.indexAt(order.min + at)).to.equal(index);
        expect(order.placeOf(index)).to.equal(order.min + at);
      });
    });
  });

  it('finds sections as a scan would, also in long computed runs', () => {
    holds(
      fc.integer({ min: 1, max: 1e9 }),
      fc.integer({ min: -1e12, max: 1e12 }),
      (length, index) => {
        const groupBy = (item) => Math.floor(item / length) % 2;
        const data = new ListData({ range: { start: -Infinity, end: Infinity }, groupBy });
        const start = Math.floor(index / length) * length;
        expect(data.sectionOf(index)).to.deep.equal({ start, end: start + length });
      },
    );
  });

  it('finds every surviving row in new data, and each duplicate once', () => {
    const items = fc.array(fc.nat(30), { maxLength: 40 });
    holds(items, items, (before, after) => {
      const rows = before.map((key, index) => ({ key, index }));
      const found = new ListData({ items: after, range: { start: 0, end: after.length } }).locate(
        rows,
        before.length,
      );
      const countIn = (list, key) => list.filter((item) => item === key).length;
      expect(new Set(found.values()).size).to.equal(found.size);
      for (const [row, index] of found) expect(after[index]).to.equal(row.key);
      expect(found.size).to.equal(
        sum([...new Set(before)].map((key) => Math.min(countIn(before, key), countIn(after, key)))),
      );
    });
  });

  for (const [atEnd, top, reserve, expected] of [
    [false, -120, 50, { place: 120, offset: 120, position: 0.4, sticky: true }],
    [false, -280, 0, { place: 280, offset: 280, position: 280 / 300, sticky: false }],
    [true, 420, 50, { place: 130, offset: 120, position: 0.4, sticky: true }],
    [false, 10, 50, { place: 0, offset: 0, position: 0, sticky: false }],
    [false, -400, 50, { place: 250, offset: 300, position: 1, sticky: false }],
  ]) {
    it(`gives the documented state at ${top} px for a header at the ${atEnd ? 'end' : 'start'}`, () => {
      const geometry = { top, viewport: 600, header: 50, size: 300, atEnd };
      const actual = {
        place: headerPlace(geometry, reserve),
        ...stickyState(7, geometry, reserve),
      };
      expect(actual).to.deep.equal({ ...expected, index: 7, contentSize: 300 });
    });
  }
});
