import { describe, it } from 'node:test';
import { expect } from '@esm-bundle/chai';
import fc from 'fast-check';
import { Revisions } from '../../src/list/dom/revisions.ts';
import { foldedOrder } from '../../src/list/features/folding/folded-order.ts';
import { ALL, naturalOrder, reversed } from '../../src/list/model/order.ts';
import { roomFor, RUNWAY, trueOffset } from '../../src/list/model/runway.ts';
import { Sections } from '../../src/list/model/sections.ts';
import { Sizes } from '../../src/list/model/sizes.ts';
import { headerPlace, stickyState } from '../../src/list/model/sticky-geometry.ts';
import { chooseSurvivor } from '../../src/list/model/survivor.ts';
import { arraySource, locate, rangeSource } from '../../src/list/model/item-source.ts';

const holds = (...args) =>
  fc.assert(fc.property(...args), { seed: 20261220, numRuns: 200, includeErrorInReport: true });
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const lineOf = (size, start) => ({ start, end: start + 1, size });

describe('the list model', () => {
  it('sums the sizes that it has been given, between any two places', () => {
    const rows = fc.array(fc.nat(300), { minLength: 1, maxLength: 200, size: 'max' });
    holds(rows, fc.nat(), fc.nat(), (heights, ...ends) => {
      const sizes = new Sizes();
      sizes.record([heights.map(lineOf)], heights.length);
      const [from, to] = ends.map((end) => end % (heights.length + 1)).sort((a, b) => a - b);
      expect(sizes.between(from, to)).to.equal(sum(heights.slice(from, to)));
      expect(sizes.isMeasured(from, to)).to.equal(true);
      expect(sizes.isMeasured(from, heights.length + 1)).to.equal(false);
    });
  });

  it('estimates from the usual size, whatever the size of one odd row', () => {
    holds(fc.integer({ min: 1, max: 200 }), fc.nat(5000), fc.nat(9), (usual, odd, at) => {
      const sizes = new Sizes();
      sizes.record([Array(10).fill(usual).with(at, odd).map(lineOf)], 1000);
      expect(sizes.between(10, 110)).to.be.closeTo(100 * usual, 1e-6);
    });
  });

  it('remembers only the latest sizes of a long list', () => {
    const sizes = new Sizes();
    for (let place = 0; place < 30_000; place++) sizes.record([[lineOf(50, place)]], 1e9);
    expect(sizes.isMeasured(29_900, 30_000)).to.equal(true);
    expect(sizes.isMeasured(28_000, 28_001)).to.equal(false);
  });

  it('maps rows to the runway and back', () => {
    holds(
      fc.integer({ min: 30_000, max: 1e12 }),
      fc.double({ min: 0, max: 1, noNaN: true }),
      (rows, fraction) => {
        const row = Math.floor(rows * fraction);
        const offset = roomFor(row * 50, (rows - row) * 50);
        expect(offset + roomFor((rows - row) * 50, row * 50)).to.be.closeTo(RUNWAY, 0.01);
        expect(trueOffset(offset, RUNWAY, rows * 50) / 50).to.be.closeTo(row, 0.01);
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
      const forward = foldedOrder(
        naturalOrder({ start: 0 - negative, end }),
        ranges.filter(({ folded }) => folded),
      );
      const order = reverse ? reversed(forward) : forward;
      expect(order.max - order.min).to.equal(shown.length);
      shown.forEach((index, at) => {
        expect(order.indexAt(order.min + at)).to.equal(index);
        expect(order.placeOf(index)).to.equal(order.min + at);
      });
    });
  });

  it("turns a layout's lines of indices into lines of places, either way round", () => {
    holds(
      fc.integer({ min: 1, max: 40 }),
      fc.integer({ min: 1, max: 5 }),
      fc.boolean(),
      (count, columns, reverse) => {
        const lineAt = (index) => ({
          start: index - (index % columns),
          end: index - (index % columns) + columns,
        });
        const createSource = () => rangeSource({ start: 0, end: count });
        const recipe = { createSource, createSupplier() {} };
        const { shape } = new Revisions({ reverse }, recipe, [{ lineAt }]).take(
          new Map([['count']]),
        );
        for (let index = 0; index < count; index++) {
          const { start, end } = shape.lineAt(shape.order.placeOf(index));
          const indices = [start, end - 1].map(shape.order.indexAt).sort((a, b) => a - b);
          expect(indices).to.deep.equal([
            lineAt(index).start,
            Math.min(lineAt(index).end, count) - 1,
          ]);
        }
      },
    );
  });

  it('finds sections as a scan would, also in long computed runs', () => {
    holds(
      fc.integer({ min: 1, max: 1e9 }),
      fc.integer({ min: -1e12, max: 1e12 }),
      (length, index) => {
        const keyAt = (at) => Math.floor(at / length) % 2;
        const sections = new Sections(ALL, [{ keyAt }], { computed: true });
        const start = Math.floor(index / length) * length;
        expect(sections.pathAt(index)).to.deep.equal([{ start, end: start + length }]);
      },
    );
  });

  it('ends a section with the one around it, even if its own key goes on', () => {
    const items = fc.array(fc.tuple(fc.nat(1), fc.nat(1), fc.nat(1)), { size: 'medium' });
    holds(items, (keys) => {
      const levels = [0, 1, 2].map((level) => ({ keyAt: (index) => keys[index][level] }));
      const sections = new Sections({ start: 0, end: keys.length }, levels);
      keys.forEach((_, index) => {
        const scanned = levels.map((_, level) => {
          const pathOf = (at) => keys[at]?.slice(0, level + 1).join();
          let [start, end] = [index, index];
          while (pathOf(start - 1) === pathOf(index)) start--;
          while (pathOf(end) === pathOf(index)) end++;
          return { start, end };
        });
        expect(sections.pathAt(index)).to.deep.equal(scanned);
      });
    });
  });

  it('finds every surviving row in new data, and each duplicate once', () => {
    const items = fc.array(fc.nat(30), { maxLength: 40 });
    holds(items, items, (before, after) => {
      const rows = before.map((key, index) => ({ key, index }));
      const found = locate(arraySource(after), rows, after.length - before.length);
      const indices = found.filter((index) => index !== undefined);
      const countIn = (list, key) => list.filter((item) => item === key).length;
      expect(new Set(indices).size).to.equal(indices.length);
      found.forEach(
        (index, at) => index === undefined || expect(after[index]).to.equal(before[at]),
      );
      expect(indices.length).to.equal(
        sum([...new Set(before)].map((key) => Math.min(countIn(before, key), countIn(after, key)))),
      );
    });
  });

  it('follows a row that moves alone only if it has the focus', () => {
    const place = fc.integer({ min: 45, max: 65 });
    holds(place, fc.nat(99), fc.boolean(), (mover, to, hasFocus) => {
      const old = Array.from({ length: 100 }, (_, at) => at);
      const now = old.toSpliced(mover, 1).toSpliced(to, 0, mover);
      const survivors = old.slice(44, 66).map((from) => ({ from, to: now.indexOf(from) }));
      const visible = { start: 50, end: 60 };
      const { from } = chooseSurvivor(survivors, 50, visible, hasFocus ? mover : undefined);
      // Of two neighbours that swap, either may be the one that moved.
      fc.pre(Math.abs(to - mover) > 1);
      const inView = mover >= visible.start && mover < visible.end;
      if (hasFocus && inView) expect(from).to.equal(mover);
      else expect(from).to.be.within(50, 51).and.not.equal(mover);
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

describe('an estimate', () => {
  it('does not follow the noise of measuring, only real changes', () => {
    const sizes = new Sizes();
    const lengthWith = (size) => {
      sizes.record([[{ start: 0, end: 3, size }]], 1e6);
      return sizes.between(0, 1e6);
    };
    const first = lengthWith(35.5);
    expect(lengthWith(35.5625)).to.equal(first);
    expect(lengthWith(36)).to.be.above(first);
  });
});
