import '../../src/list/elements/sticky-infinite-grid.define.ts';
import { devtools, engine, wheel } from '../support/input.js';
import { afterTest, expect, frames, painted, rectOf, steady, until } from '../support/page.js';
import { asTable } from '../table/harness.js';
import { box, createList, expectCovered, OWN, PLACEMENTS, spanOf } from './harness.js';

const mails = (count, first = 0) =>
  Array.from({ length: count }, (_, at) => ({
    id: first + at,
    name: `Mail ${first + at}`,
    day: `Day ${Math.floor((first + at) / 4)}`,
  }));
const ROWS = { keyOf: 'id', renderItem: ({ name }) => box(40, name) };
const without = (list, ...ids) => list.items.filter(({ id }) => !ids.includes(id));
const named = (list, id) =>
  [...list.querySelectorAll('[data-index]:not([data-leaving])')].find(({ textContent }) =>
    new RegExp(`Mail ${id}(?!\\d)`).test(textContent),
  );
const topOf = (list, id) => Math.round(spanOf(list, named(list, id)).start);
const animationsIn = (list) => list.getAnimations({ subtree: true });
const leavingIn = (list) => [...list.querySelectorAll('[data-leaving]')];

/** The animations last so long that a test can set how far they have come. */
async function createAnimated(properties, markup) {
  const list = await createList(
    { ...ROWS, items: mails(200), animateChanges: true, ...properties },
    markup,
  );
  list.style.setProperty('--list-change-duration', '1000s');
  await frames(3);
  return list;
}

async function change(list, items) {
  list.items = items;
  await list.layoutComplete;
  await frames(2);
}

function advance(list, share) {
  for (const animation of animationsIn(list)) animation.currentTime = share * 1_000_000;
}

async function finish(list) {
  for (const animation of animationsIn(list)) animation.finish();
  await until(() => !leavingIn(list).length);
}

describe('animate-changes', () => {
  for (const [placement, markup] of Object.entries(PLACEMENTS))
    it(`slides the rows after one that has gone, in ${placement}`, async () => {
      const list = await createAnimated({}, markup);
      const [above, gone, below] = [1, 2, 3].map((id) => topOf(list, id));
      await change(list, without(list, 2));
      expect([topOf(list, 1), topOf(list, 3)]).to.eql([above, below]);
      expect(spanOf(list, leavingIn(list)[0]).start).to.be.closeTo(gone, 1);
      advance(list, 0.3);
      expect(topOf(list, 3)).to.be.within(gone + 5, below - 5);
      expect(Number(getComputedStyle(leavingIn(list)[0]).opacity)).to.be.within(0.1, 0.9);
      await finish(list);
      expect([topOf(list, 1), topOf(list, 3)]).to.eql([above, gone]);
      expectCovered(list);
    });

  it('slides in the row that fills the room at the end, without a fade', async () => {
    const list = await createAnimated();
    await change(list, without(list, 1, 2, 3));
    expect(topOf(list, 12)).to.equal(480);
    expect(getComputedStyle(named(list, 12)).opacity).to.equal('1');
  });

  it('fades a new row in, and animates only transforms and opacity', async () => {
    const list = await createAnimated();
    await change(list, list.items.toSpliced(2, 1, ...mails(2, 900)));
    expect(Number(getComputedStyle(named(list, 900)).opacity)).to.be.below(0.05);
    const properties = animationsIn(list).flatMap(({ effect }) =>
      effect.getKeyframes().flatMap(Object.keys),
    );
    expect(
      [...new Set(properties)].filter((name) => !/offset|easing|composite/i.test(name)),
    ).to.have.members(['opacity', 'translate']);
    await finish(list);
    expect([topOf(list, 901), topOf(list, 3)]).to.eql([120, 160]);
  });

  it('has a leaving row that is inert, and is no row of the list', async () => {
    const renderItem = ({ id, name }) => {
      const row = box(40, name);
      row.append(Object.assign(document.createElement('input'), { id: `note${id}`, name: 'note' }));
      return row;
    };
    const list = await createAnimated({ renderItem });
    await change(list, without(list, 2));
    const input = leavingIn(list)[0].querySelector('input');
    input.focus();
    expect([document.activeElement === input, input.id, input.name]).to.eql([false, '', '']);
    expect(list.querySelectorAll('[data-index="2"]').length).to.equal(1);
  });

  it('goes on from where the rows are when another change comes', async () => {
    const list = await createAnimated();
    await change(list, without(list, 2));
    advance(list, 0.3);
    const midway = topOf(list, 5);
    await change(list, without(list, 3));
    expect(topOf(list, 5)).to.be.closeTo(midway, 1);
    await finish(list);
    expect(topOf(list, 5)).to.equal(120);
  });

  it('scrolls as ever meanwhile, and never animates a row that scrolls in', async () => {
    const list = await createAnimated();
    await change(list, without(list, 2));
    for (let turn = 0; turn < 4; turn++) await wheel(list, 400);
    await until(() => list.scrollTop > 1000);
    await steady(() => list.scrollTop);
    expectCovered(list);
    const { first } = list.visibleRange;
    expect(topOf(list, first + 1)).to.be.closeTo(first * 40 - list.scrollTop, 1);
    expect(named(list, first + 2).getAnimations().length).to.equal(0);
  });

  it('leaves the rows still when those above the view change', async () => {
    const list = await createAnimated();
    await list.scrollToIndex(100);
    await change(list, without(list, 3, 4));
    expect([topOf(list, 100), animationsIn(list).length]).to.eql([0, 0]);
  });

  it('moves headers with their rows, and leaves a stuck one in place', async () => {
    const list = await createAnimated({ groupBy: 'day', renderHeader: ({ day }) => box(30, day) });
    list.scrollTop = 20;
    await frames(3);
    const headerTop = (day) =>
      spanOf(
        list,
        [...list.querySelectorAll('[data-header-index]')].find((each) => each.textContent === day),
      ).start;
    await change(list, without(list, 2));
    for (const share of [0, 0.3, 0.6]) {
      advance(list, share);
      expect(headerTop('Day 0')).to.be.closeTo(0, 1);
      expect(topOf(list, 4) - headerTop('Day 1')).to.be.closeTo(30, 1);
    }
    expect(topOf(list, 4)).to.be.above(161);
  });

  it('slides a grid’s cells along and between lines', async () => {
    const list = await createAnimated({ columns: 3 }, OWN.replaceAll('-list', '-grid'));
    const cornerOf = (id) =>
      ['left', 'top'].map((side) => Math.round(rectOf(named(list, id))[side]));
    const [second, third] = [cornerOf(2), cornerOf(3)];
    await change(list, without(list, 1));
    expect(cornerOf(3)).to.eql(third);
    await finish(list);
    expect(cornerOf(3)).to.eql(second);
  });

  it('slides a table’s rows, and a leaving row keeps its columns', async () => {
    const list = await createAnimated({ renderItem: undefined }, asTable(OWN));
    const leftsIn = (row) => [...row.children].map((cell) => Math.round(rectOf(cell).left));
    const rowOf = (id) => named(list, id);
    const [gone, below, lefts] = [topOf(list, 2), topOf(list, 3), leftsIn(rowOf(2))];
    await change(list, without(list, 2));
    expect([topOf(list, 3), leftsIn(leavingIn(list)[0])]).to.eql([below, lefts]);
    await finish(list);
    expect(topOf(list, 3)).to.equal(gone);
  });

  it('does not animate the first rows, or when it is off', async () => {
    const list = await createAnimated({ items: [] });
    await change(list, mails(20));
    expect(animationsIn(list).length).to.equal(0);
    list.animateChanges = false;
    await change(list, without(list, 2));
    expect([animationsIn(list).length, topOf(list, 3)]).to.eql([0, 80]);
  });

  (engine === 'chromium' ? it : it.skip)('honours reduced motion', async () => {
    const prefer = (value) =>
      devtools('Emulation.setEmulatedMedia', {
        features: [{ name: 'prefers-reduced-motion', value }],
      });
    await prefer('reduce');
    afterTest(() => prefer(''));
    const list = await createAnimated();
    await change(list, without(list, 2));
    expect([animationsIn(list).length, topOf(list, 3)]).to.eql([0, 80]);
  });
});

describe('stay-at-start', () => {
  for (const [placement, markup] of Object.entries(PLACEMENTS))
    it(`shows rows that are put before the first, in ${placement}`, async () => {
      const list = await createList({ ...ROWS, items: mails(100, 2), stayAtStart: true }, markup);
      await frames(3);
      const top = topOf(list, 2);
      await change(list, mails(102));
      expect(topOf(list, 0)).to.equal(top);
    });

  it('keeps the place of a reader who has scrolled on', async () => {
    const list = await createList({ ...ROWS, items: mails(100, 2), stayAtStart: true });
    list.scrollTop = 15;
    await frames(3);
    await change(list, mails(102));
    expect(topOf(list, 2)).to.equal(-15);
  });

  it('slides the rows down for an undo', async () => {
    const list = await createAnimated({ items: mails(100, 1), stayAtStart: true });
    await change(list, mails(101));
    expect(topOf(list, 1)).to.equal(0);
    await finish(list);
    await painted();
    expect([topOf(list, 0), topOf(list, 1)]).to.eql([0, 40]);
  });
});
