import '../../src/list/elements/sticky-infinite-grid.define.ts';
import '../../src/scroll-bar/scroll-bar.define.ts';
import { describeTouch, engine, mouse, press, touch, wheel } from '../support/input.js';
import { expect, insert, mount, steady, until } from '../support/page.js';
import * as lists from './harness.js';

const { box, createList, expectCovered, headers, sectionsOf, unevenSize, visibleRows } = lists;

const FAR = 700_000;
const rows = (dimension) => ({
  renderItem: (_, index) => box(2 * unevenSize(index), `Row ${index}`, 'row', dimension),
});

/** A list whose rows snap `line` px from its start, opened at row `at`. */
async function snapping(properties, { at = 0, line = 0, tag = 'list' } = {}) {
  const sideways = properties.axis === 'horizontal';
  insert(`<style>
    .snaps { scroll-snap-type: ${sideways ? 'x' : 'y'} mandatory }
    .snaps [data-index] { scroll-snap-align: start }
  </style>`);
  const list = await createList(
    { count: 1e6, ...rows(sideways ? 'width' : 'height'), ...properties },
    `<sticky-infinite-${tag} class="snaps" style="width: 400px; height: 400px"></sticky-infinite-${tag}>`,
  );
  if (at) await list.scrollToIndex(at);
  list.focus();

  const nearest = () =>
    visibleRows(list)
      .map(({ index, start }) => ({ index, off: Math.round(Math.abs(start - line)) }))
      .sort((a, b) => a.off - b.off || a.index - b.index)[0];
  /** Waits for the list to rest on a row, and returns its index. */
  async function rest() {
    const state = () => JSON.stringify(nearest());
    do await until(() => nearest()?.off <= 1, state, 4000);
    while ((await steady(nearest, 14)).off > 1);
    if (tag === 'list') expectCovered(list, line);
    return nearest().index;
  }
  /** Expects each of `times` inputs to move the list by `least` to `most` rows, and onto one. */
  async function expectSteps(input, [least, most], times = 2) {
    for (let from = await rest(); times--;) {
      await input();
      await until(() => nearest()?.index !== from, `it leaves row ${from}`, 4000);
      const to = await rest();
      expect(to - from, `from row ${from}`).to.be.within(least, most);
      from = to;
    }
  }
  /** The wheel of WebKit's driver does not snap, in a plain scroller either. */
  const expectTurns = async (deltaY, deltaX, range, times) =>
    engine === 'webkit' || expectSteps(() => wheel(list, deltaY, deltaX), range, times);
  return { list, rest, expectSteps, expectTurns };
}

describe('rows that snap', () => {
  it('rest at the edge after the wheel and keys, and come back to the first', async () => {
    const { rest, expectSteps, expectTurns } = await snapping({ count: 500 });
    await expectTurns(240, 0, [1, 5]);
    await expectSteps(() => press('ArrowDown'), [1, 2]);
    await expectSteps(() => press('PageDown'), [2, 8], 1);
    await expectSteps(() => press('Home'), [-30, -1], 1);
    expect(await rest()).to.equal(0);
  });

  for (const [name, count, at] of [
    ['a short list', 500, 40],
    ['a million', 1e6, FAR],
  ]) {
    it(`go backward through unmeasured rows of ${name}`, async () => {
      const { rest, expectSteps, expectTurns } = await snapping({ count }, { at });
      expect(await rest()).to.equal(at);
      await expectTurns(-300, 0, [-6, -1], 3);
      await expectSteps(() => press('PageUp'), [-8, -2]);
      await expectSteps(() => press('ArrowUp'), [-1, -1]);
    });
  }

  for (const [direction, sign, onward] of [
    ['ltr', 1, 'ArrowRight'],
    ['rtl', -1, 'ArrowLeft'],
  ]) {
    it(`snap sideways, ${direction}`, async () => {
      const { list, rest, expectSteps, expectTurns } = await snapping({ axis: 'horizontal' });
      list.dir = direction;
      await list.scrollToIndex(FAR);
      expect(await rest()).to.equal(FAR);
      await expectTurns(0, -300 * sign, [-6, -1]);
      await expectSteps(() => press(onward), [1, 1], 1);
    });
  }

  it('rest below a sticky header', async () => {
    const sections = { ...headers(30), ...sectionsOf(5) };
    const { rest, expectSteps, expectTurns } = await snapping(sections, { at: FAR + 2, line: 30 });
    expect(await rest()).to.equal(FAR + 2);
    await expectTurns(-300, 0, [-6, -1]);
    await expectSteps(() => press('ArrowDown'), [1, 1], 3);
  });

  it('snap by the line in a grid', async () => {
    const { rest, expectSteps, expectTurns } = await snapping(
      { columns: 4 },
      { at: FAR, tag: 'grid' },
    );
    expect(await rest()).to.equal(FAR);
    await expectTurns(-300, 0, [-16, -4]);
    await expectSteps(() => press('ArrowDown'), [4, 4], 1);
  });

  it('stay where scrollToIndex puts them, near or far, at once or smoothly', async () => {
    const { list, rest } = await snapping({});
    for (const [index, behavior] of [[3], [FAR], [FAR - 9, 'smooth'], [5000, 'smooth'], [0]]) {
      expect(await list.scrollToIndex(index, { behavior }), `to ${index}`).to.equal(true);
      expect(await rest()).to.equal(index);
    }
  });

  it('follow script that scrolls by a step', async () => {
    const { list, expectSteps } = await snapping({}, { at: FAR });
    await expectSteps(() => list.scrollBy(0, -200), [-4, -1], 5);
  });

  // WebKit's own overlay scrollbar cannot be grabbed.
  for (const bar of engine === 'webkit' ? ['a drawn'] : ['a drawn', "the browser's"]) {
    it(`follow ${bar} thumb, and then rest on the nearest row`, async () => {
      const { list, rest } = await snapping({});
      if (bar === 'a drawn') await mount(`<scroll-bar for="${(list.id = 'rows')}"></scroll-bar>`);
      await rest();
      await mouse.drag({ x: 394, y: 22 }, { x: 394, y: 200 });
      await until(() => visibleRows(list)[0]?.index > 400_000, 'the rows follow', 4000);
      const held = await steady(() => visibleRows(list)[0].index);
      await mouse.up();
      expect(await rest()).to.be.closeTo(held, 1);
    });
  }

  it('reach the last row with End', async () => {
    const { list } = await snapping({});
    await press('End');
    await until(() => visibleRows(list).at(-1)?.index === 1e6 - 1);
    expect((await steady(() => visibleRows(list).at(-1))).end).to.be.closeTo(400, 1);
  });
});

describeTouch('rows that snap, by touch', () => {
  it('rest at the edge after a drag, and after a fling either way', async () => {
    const { list, expectSteps } = await snapping({}, { at: FAR });
    const drag = async () => {
      await touch.down(list);
      await touch.moveBy(0, 170);
      await touch.up();
    };
    await expectSteps(drag, [-4, -1], 1);
    await expectSteps(() => touch.fling({ x: 200, y: 90 }, 0, 220), [-40, -3], 1);
    await expectSteps(() => touch.fling({ x: 200, y: 310 }, 0, -220), [3, 40], 1);
  });
});
