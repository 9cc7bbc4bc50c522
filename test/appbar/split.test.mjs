import { describe, it } from 'node:test';
import { expect } from '@esm-bundle/chai';
import fc from 'fast-check';
import { closeGaps, contentOffset, followsOffset, split, sum } from '../../src/appbar/split.ts';

const TAKES = {
  material: (available, offset) => (available > 0 || offset < 0.01 ? available : 0),
  floating: (available) => available,
  half: (available) => available / 2,
  greedy: (available) => available * 10,
  contrary: (available) => -available,
  stubborn: (available) => Math.max(0, available),
};

const groups = (kinds, nested, stops) =>
  fc.array(
    fc.record({
      bars: fc.array(fc.record({ range: fc.nat(200), kind: fc.constantFrom(...kinds) }), {
        maxLength: 3,
      }),
      gap: fc.constantFrom(0, 0, 150),
      nested,
      stops,
    }),
    { minLength: 1, maxLength: 3 },
  );
const ORDERS = fc.constantFrom('directional', 'self-first', 'ancestor-first');
const anyGroups = groups(Object.keys(TAKES), ORDERS, fc.boolean());
const offsets = fc.array(fc.nat(1500), { maxLength: 30 });

function familyOf(specs) {
  let parent;
  return specs.map(({ bars, gap, nested, stops }) => {
    const tracks = bars.map(({ range, kind }) => ({ range, pixels: 0, take: TAKES[kind] }));
    return (parent = { bars: tracks, start: (parent?.start ?? 0) + gap, parent, nested, stops });
  });
}

const pixelsOf = (family) => family.flatMap(({ bars }) => bars.map((bar) => bar.pixels));
const collapsed = (family) => sum(pixelsOf(family), (px) => px);

function check(specs, assert) {
  const run = (spec, path) => {
    const family = familyOf(spec);
    path.forEach((to, index) => assert(family, path[index - 1] ?? 0, to, spec));
  };
  fc.assert(fc.property(specs, offsets, run), { seed: 4, numRuns: 300 });
}

describe('the split of a delta', () => {
  it('conserves px and keeps each bar in its range', () => {
    check(anyGroups, (family, from, to) => {
      const before = collapsed(family);
      const toContent = split(family, from, to - from);
      expect(collapsed(family) - before + toContent).to.be.closeTo(to - from, 0.01);
      closeGaps(family, to);
      for (const bar of family.flatMap(({ bars }) => bars)) {
        expect(bar.pixels).to.be.within(-1e-6, bar.range + 1e-6);
      }
    });
  });

  it('never leaves a gap between a collapsed bar and the content', () => {
    check(anyGroups, (family, from, to) => {
      split(family, from, to - from);
      closeGaps(family, to);
      for (const group of family.filter(({ bars }) => bars.some((bar) => bar.pixels > 0.01))) {
        expect(contentOffset(family, group, to)).to.be.above(-1);
      }
    });
  });

  it('puts plain bars where position: sticky would', () => {
    check(
      groups(['material'], fc.constant('directional'), fc.constant(false)),
      (family, from, to) => {
        split(family, from, to - from);
        expect(followsOffset(family, to)).to.equal(true);
      },
    );
  });

  it('gives one long move the result of many 1 px moves', () => {
    const specs = groups(['material', 'floating'], ORDERS, fc.constant(false));
    const run = (spec, path) => {
      const [fast, slow] = [familyOf(spec), familyOf(spec)];
      let offset = 0;
      for (const to of path) {
        const step = Math.sign(to - offset);
        split(fast, offset, to - offset);
        for (; offset !== to; offset += step) split(slow, offset, step);
        expect(collapsed(fast)).to.be.closeTo(collapsed(slow), 0.01);
      }
    };
    const single = specs.map((spec) => spec.map((group) => ({ ...group, gap: 0 })));
    fc.assert(fc.property(single, fc.array(fc.nat(600), { maxLength: 6 }), run), {
      seed: 4,
      numRuns: 40,
    });
  });
});
