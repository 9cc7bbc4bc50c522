import { describe, it } from 'node:test';
import { expect } from '@esm-bundle/chai';
import fc from 'fast-check';
import { planRunway } from '../../src/list/engine/plan-runway.ts';
import { plan } from '../../src/list/engine/plan.ts';
import { idealRoom, RUNWAY } from '../../src/list/model/runway.ts';
import { Simulation } from './simulation.js';

const clamp = (value, min, max) => Math.max(min, Math.min(max, value));

/** Checks a property of each simulation that `settings` can make. */
function holdsFor(settings, other, check) {
  const property = fc.property(settings, other, (given, value) => {
    const sizes = given.sizes && [...given.sizes];
    const page = new Simulation({ count: sizes?.length, sizeAt: (at) => sizes[at], ...given });
    try {
      check(page, value, sizes);
    } finally {
      page.engine.hide();
    }
  });
  fc.assert(property, { seed: 20261221, numRuns: 200, includeErrorInReport: true });
}

const rowSize = fc.integer({ min: 8, max: 300 });
const flowing = {
  sizes: fc.array(rowSize, { minLength: 1, maxLength: 400, size: 'max' }),
  size: fc.integer({ min: 300, max: 900 }),
  overscan: fc.option(fc.nat(1000), { nil: undefined, freq: 2 }),
};
const SHAPES = {
  rows: fc.record(flowing),
  'lines of items in two levels of sections': fc.record({
    ...flowing,
    columns: fc.integer({ min: 1, max: 5 }),
    groups: fc.tuple(fc.integer({ min: 5, max: 90 }), fc.integer({ min: 1, max: 20 })),
  }),
};
const scrolls = (inputs, min = -700, max = 700) =>
  fc.array(fc.record({ px: fc.integer({ min, max }), input: fc.constantFrom(...inputs) }), {
    maxLength: 80,
    size: 'max',
  });

const everything = (page) => page.layOut({ start: 0, end: page.shape.order.max });

/** The offset at which the list that lays out every item shows what the engine shows. */
function shownOffset(page, all = everything(page)) {
  const { place } = page.engine.position;
  return all.rows[place].start - page.depthOf(place);
}

function expectCovered(page) {
  const { start, end, hasFirst, hasLast, size } = page.engine.position.window;
  const top = page.windowStart - page.offset;
  expect(top, 'blank before').to.be.at.most(0.01);
  if (!hasFirst) expect(page.depthOf(start)).to.be.at.most(0.01);
  if (!hasFirst || !hasLast) expect(top + size, 'blank after').to.be.at.least(page.size - 0.01);
  const { lineAt } = page.shape;
  expect([lineAt(start).start, lineAt(end - 1).end], 'whole lines').to.deep.equal([start, end]);
}

function seek(page, index) {
  page.engine.seek({ kind: 'request', index: () => index, align: 0 });
  page.engine.pass();
  page.engine.trip.release();
  page.engine.pass();
}

function deepFreeze(value) {
  if (Object.getPrototypeOf(value ?? 0) === Object.prototype || Array.isArray(value))
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

for (const [name, settings] of Object.entries(SHAPES)) {
  describe(`the list's engine, with ${name}`, () => {
    it('moves the rows by what is scrolled, and never writes under a finger', () => {
      const steps = fc.tuple(fc.nat(), scrolls(['wheel', 'touch', 'pointer']));
      holdsFor(settings, steps, (page, [index, steps], sizes) => {
        const all = everything(page);
        seek(page, index % sizes.length);
        let offset = shownOffset(page, all);
        for (const { px, input } of steps) {
          page.writes = [];
          offset = clamp(offset + page.scroll(px, input), 0, all.size - page.size);
          if (input === 'touch') expect(page.writes).to.deep.equal([]);
          expect(shownOffset(page, all)).to.be.closeTo(offset, 0.01);
          expectCovered(page);
          if (px % 3) continue;
          page.rest();
          expect(shownOffset(page, all), 'at rest').to.be.closeTo(offset, 0.01);
        }
      });
    });

    it('keeps the item being read still as items change size or are put before it', () => {
      const change = fc.oneof(
        fc.record({ go: fc.nat() }),
        fc.record({ resize: fc.nat(), to: rowSize }),
        fc.record({ prepend: fc.array(rowSize, { maxLength: 50 }) }),
      );
      holdsFor(settings, fc.array(change, { size: 'medium' }), (page, changes, sizes) => {
        for (const { go, resize, to, prepend = [] } of changes) {
          if (go !== undefined) seek(page, go % sizes.length);
          page.engine.layOut();
          const { place } = page.engine.position;
          const depth = page.depthOf(place);
          if (to) sizes[resize % sizes.length] = to;
          sizes.unshift(...prepend);
          if (prepend.length) page.revise(sizes.length, page.sizeAt, prepend.length);
          page.engine.layOut();
          const all = everything(page);
          const wanted = all.rows[place + prepend.length].start - depth;
          expect(shownOffset(page, all)).to.be.closeTo(
            clamp(wanted, 0, all.size - page.size),
            0.01,
          );
          expectCovered(page);
        }
      });
    });

    it('has the true offset and length once every item has been seen', () => {
      holdsFor(settings, fc.array(fc.nat(), { minLength: 1 }), (page, indices, sizes) => {
        const all = everything(page);
        while (page.scroll(500, 'wheel'));
        page.rest();
        for (const index of indices) {
          seek(page, index % sizes.length);
          const wanted = clamp(all.rows[index % sizes.length].start, 0, all.size - page.size);
          expect([page.offset, shownOffset(page, all), page.total]).to.deep.equal([
            wanted,
            wanted,
            all.size,
          ]);
        }
      });
    });

    for (const [way, direction, min, max] of [
      ['back', -1, -120, -1],
      ['on', 1, 1, 120],
    ]) {
      it(`never moves the offset against a user who scrolls ${way}`, () => {
        const steps = fc.tuple(fc.nat(), scrolls(['wheel', 'key'], min, max));
        holdsFor(settings, steps, (page, [index, steps], sizes) => {
          seek(page, index % sizes.length);
          for (const { px, input } of steps) {
            const { offset } = page;
            page.scroll(px, input);
            if (px % 4 === 0) page.rest();
            // With next to no offset left, only a step back makes room for the rows that remain.
            if (direction > 0 || offset >= 40)
              expect((page.offset - offset) * direction).to.be.at.least(0);
            expectCovered(page);
          }
        });
      });
    }

    it('comes back to its item after being hidden, whatever became of the offset', () => {
      holdsFor(settings, fc.nat(), (page, index, sizes) => {
        seek(page, index % sizes.length);
        const before = shownOffset(page);
        Object.assign(page, { hidden: true, offset: 0 }).engine.pass();
        expect(page.engine.position.state).to.equal('hidden');
        Object.assign(page, { hidden: false }).engine.pass();
        expect(shownOffset(page)).to.be.closeTo(before, 0.01);
      });
    });

    it('plans the same from the same facts, and changes none of them', () => {
      const inputs = ['wheel', 'touch', 'key', 'edge-key', 'thumb', 'script'];
      holdsFor(settings, scrolls(inputs, -5000, 5000), (page, steps) => {
        for (const { px, input } of steps) {
          const last = deepFreeze(page.engine.position);
          const start = clamp(last.reading.start + px, 0, last.total - page.size);
          const reading = { ...last.reading, start, offset: start, input, atRest: false };
          const model = { ...page.shape, sizes: page.engine.sizes };
          const facts = deepFreeze({ reading, model, resized: false, late: false });
          const planned = deepFreeze(plan(last, facts));
          expect(JSON.stringify(plan(last, facts))).to.equal(JSON.stringify(planned));
          const view = { top: start - last.windowStart, size: page.size, inset: 0 };
          const room = idealRoom(model, last.window, view);
          const runway = planRunway(planned, { ...last, reading }, last.window, view, room);
          if (/touch|thumb|edge-key/.test(input)) expect(runway.start).to.equal(start);
          page.scroll(px, input);
        }
      });
    });
  });
}

describe("the list's engine, at any count", () => {
  const settings = fc.record({
    count: fc.integer({ min: 1000, max: Number.MAX_SAFE_INTEGER }),
    sizeAt: fc.constant((place) => 24 + (place % 49)),
    size: fc.constant(600),
    columns: fc.constantFrom(1, 3),
  });
  const fractions = fc.array(fc.double({ min: 0, max: 1, noNaN: true }), { maxLength: 8 });

  it('follows the thumb with a bounded number of rows, and reaches either end', () => {
    holdsFor(settings, fractions, (page, jumps) => {
      const { max } = page.shape.order;
      for (const fraction of jumps) {
        page.scroll(fraction * page.total - page.offset, 'thumb');
        expect(page.engine.position.window.rows.length).to.be.below(400);
        expect(page.total).to.be.below(RUNWAY * 1.05);
        expect(page.engine.position.place / max).to.be.closeTo(fraction, 0.1);
        expectCovered(page);
      }
      page.scroll(Infinity, 'edge-key');
      expect(page.engine.position.window.end).to.equal(max);
      expect(page.windowStart + page.engine.position.window.size - page.offset).to.be.closeTo(
        600,
        0.6,
      );
      page.scroll(-Infinity, 'edge-key');
      expect(page.depthOf(0)).to.equal(0);
    });
  });

  it("makes no write on a key's last steps to the start", () => {
    const sizeAt = (at) => (at < 56 ? 64 : 24) + ((at * 37) % 49);
    const page = new Simulation({ count: 120, sizeAt, size: 400 });
    seek(page, 70);
    while (page.offset > 0) {
      if (page.offset > 200) page.writes = [];
      page.scroll(-7, 'key');
    }
    expect([page.writes, page.depthOf(0)]).to.deep.equal([[], 0]);
  });

  it("moves rows at most a quarter more or less than a key's step, whatever was not measured", () => {
    const shares = [];
    for (const unseen of [-20, -4, 4, 10, 40, 200]) {
      const sizeAt = (at) => (at < 56 ? 48 + unseen : 48);
      const page = new Simulation({ count: 120, sizeAt, size: 400 });
      const all = everything(page);
      seek(page, 70);
      while (page.offset > 8) {
        const before = shownOffset(page, all);
        page.scroll(-8, 'key');
        shares.push((before - shownOffset(page, all)) / 8);
      }
    }
    const largest = Math.max(...shares.map((share) => Math.abs(share - 1)));
    expect(largest).to.be.within(0.1, 0.2501);
  });

  it('names its state, and the reason for its place', () => {
    const page = new Simulation({ count: 1e6, sizeAt: () => 50, size: 600 });
    const after = (action) => {
      action();
      const { state, reason } = page.engine.position;
      return `${state} ${reason}`;
    };
    expect([
      after(() => {}),
      after(() => page.scroll(100, 'wheel')),
      after(() => page.scroll(9000, 'wheel')),
      after(() => page.scroll(9000, 'thumb')),
      after(() => page.rest()),
      after(() => (page.engine.seek({ index: () => 7, align: 0 }), page.engine.pass())),
      after(() => page.engine.hide()),
    ]).to.deep.equal([
      'resting edge',
      'scrolling anchor-row',
      'scrolling leap',
      'scrolling jump',
      'resting anchor-row',
      'seeking target',
      'hidden target',
    ]);
  });
});
