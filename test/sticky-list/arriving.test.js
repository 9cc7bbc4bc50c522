import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { mouse, press } from '../support/input.js';
import {
  afterTest,
  expect,
  frames,
  insert,
  record,
  recordWarnings,
  steady,
  until,
} from '../support/page.js';
import {
  box,
  createList,
  eachPaint,
  endOf,
  expectCovered,
  faultIn,
  listIn,
  NESTED,
  OWN,
  PAGE,
  PLACEMENTS,
  recordRows,
  records,
  rowOf,
  spanOf,
  startOf,
  unevenRows,
} from './harness.js';

const SHORT = OWN.replace('height: 400px', 'height: 300px');

/** A controlled list whose host renders `row(index)` for each entry, when `defer` lets it. */
async function hosted(row, defer = queueMicrotask) {
  const list = listIn(SHORT.replace('></', '><div slot="rows"></div></'));
  const draw = () => {
    const key = ({ index }) => index;
    render(
      repeat(ranges.at(-1).rows, key, ({ index }) => row(index)),
      list.firstElementChild,
    );
  };
  const ranges = record(list, 'range-change');
  list.addEventListener('range-change', () => defer(draw));
  await Object.assign(list, { controlled: true, count: 1000 }).layoutComplete;
  return { list, draw };
}

describe('a list that is sent to a row as it opens', () => {
  const WAYS = {
    scrollToIndex: (list) => list.scrollToIndex(999),
    'a smooth scrollToIndex': (list) => list.scrollToIndex(999, { behavior: 'smooth' }),
    'scrollToIndex to the nearest edge': (list) => list.scrollToIndex(999, { align: 'nearest' }),
    position: (list) => (list.position = { index: 999, offset: 0 }),
  };
  for (const [way, send] of Object.entries(WAYS)) {
    for (const [age, wait] of [
      ['new', 0],
      ['empty', 3],
    ]) {
      it(`never renders row 0, and paints a full first frame: ${way}, when ${age}`, async () => {
        const list = listIn(SHORT);
        if (wait) await frames(wait);
        const rendered = [];
        const ranges = record(list, 'range-change');
        const faults = eachPaint(() => faultIn(list) ?? (rowOf(list, 999) ? undefined : 'short'));
        list.renderItem = (item, index) => (rendered.push(index), recordRows.renderItem(item));
        list.items = records(1000);
        send(list);
        await list.layoutComplete;
        expect(Math.min(...rendered, ...ranges.map(({ first }) => first))).to.be.above(950);
        expect(faults.length).to.be.above(0);
        expect(faults.filter(Boolean)).to.deep.equal([]);
        expect(endOf(list, 999)).to.be.closeTo(300, 0.6);
      });
    }
  }
});

describe('a list that is hidden and shown', () => {
  const WAYS = {
    itself: (list, hidden) => (list.hidden = hidden),
    'with its parent': (list, hidden) =>
      list.parentElement.style.setProperty('display', hidden ? 'none' : '', 'important'),
  };
  for (const [placement, markup] of Object.entries(PLACEMENTS)) {
    for (const [way, hide] of Object.entries(WAYS)) {
      it(`comes back at its row: hidden ${way}, in ${placement}`, async () => {
        const list = await createList({ count: 1000, ...unevenRows }, markup);
        await list.scrollToIndex(700, { offset: 9 });
        for (const wait of [1, 20]) {
          hide(list, true);
          await frames(wait);
          hide(list, false);
          const starts = eachPaint(() => list.hidden || (rowOf(list, 700) && startOf(list, 700)));
          await list.layoutComplete;
          expect(list.position).to.deep.equal({ index: 700, offset: 9 });
          expect(starts.length).to.be.above(0);
          expect(starts.filter((start) => start !== -9)).to.deep.equal([]);
        }
      });
    }
  }

  it('comes back at its item when the data has changed meanwhile', async () => {
    const list = await createList({ items: records(1000), ...recordRows }, PAGE);
    await list.scrollToIndex(700);
    list.hidden = true;
    await frames(3);
    list.items = [...records(50, -50), ...list.items];
    await frames(3);
    list.hidden = false;
    await list.layoutComplete;
    expect(list.position).to.deep.equal({ index: 750, offset: 0 });
  });

  it('leaves a reader who has scrolled elsewhere meanwhile where they are', async () => {
    const list = await createList({ count: 1000, ...unevenRows }, NESTED);
    const { scroller } = list;
    scroller.firstElementChild.style.height = '3000px';
    await list.scrollToIndex(700);
    list.hidden = true;
    await frames(3);
    scroller.scrollTop = 500;
    await frames(3);
    list.hidden = false;
    await list.layoutComplete;
    expect(scroller.scrollTop).to.equal(500);
  });
});

describe('a list whose scroller changes', () => {
  it('follows a box around it that becomes a scroller', async () => {
    const markup = '<div><sticky-infinite-list></sticky-infinite-list></div>';
    const list = await createList({ count: 1000, ...unevenRows }, markup);
    const { parentElement: box } = list;
    box.style.cssText = 'height: 300px; overflow: auto';
    box.scrollTop = 200;
    await until(() => list.scroller === box);
    await list.layoutComplete;
    box.scrollTop = 5000;
    await until(() => list.position.index > 50);
    expectCovered(list);
  });
});

describe('scrollToIndex to rows that have no size yet', () => {
  for (const [placement, markup] of Object.entries(PLACEMENTS)) {
    it(`arrives at rows with content-visibility: auto, in ${placement}`, async () => {
      const warnings = recordWarnings();
      insert('<style>.lazy { content-visibility: auto }</style>');
      const renderItem = (index) => html`<div class="lazy">${box(50, `Row ${index}`)}</div>`;
      const list = await createList({ count: 10_000, renderItem }, markup);
      for (const index of [5000, 300]) {
        expect(await list.scrollToIndex(index)).to.equal(true);
        expect(startOf(list, index)).to.be.closeTo(0, 0.6);
        await list.layoutComplete;
        expect(startOf(list, index)).to.be.closeTo(0, 0.6);
        expectCovered(list);
      }
      expect(warnings).to.deep.equal([]);
    });
  }

  for (const [kind, suspended] of [
    ['are empty', (index) => html`<div data-index=${index}></div>`],
    ['are missing', () => ''],
  ]) {
    it(`waits while the host's rows ${kind}`, async () => {
      recordWarnings();
      let ready = 100;
      const { list, draw } = await hosted((index) =>
        index < ready ? html`<div data-index=${index}>${box(50, index)}</div>` : suspended(index),
      );
      let result;
      list.scrollToIndex(600).then((arrived) => (result = [arrived, startOf(list, 600)]));
      await frames(20);
      expect(result).to.equal(undefined);
      ready = Infinity;
      draw();
      expect(await until(() => result)).to.deep.equal([true, 0]);
      await list.layoutComplete;
      expect(startOf(list, 600)).to.equal(0);
      expectCovered(list);
    });
  }

  it('is false if the row never comes', async () => {
    const { list } = await hosted((index) =>
      index < 100 ? html`<div data-index=${index} style="height: 50px"></div>` : '',
    );
    expect(await list.scrollToIndex(600)).to.equal(false);
  });

  it('is false when a load ends with no rows', async () => {
    const list = Object.assign(listIn(OWN), { src: 'data:application/json,[]', searchable: true });
    expect(await list.scrollToIndex(5)).to.equal(false);
    await list.layoutComplete;
  });
});

describe('a scroll into rows that are unlike the estimate', () => {
  const sizeAt = (index) => (index < 20 ? 20 : 100);

  for (const [when, defer] of [
    ['in a microtask', queueMicrotask],
    ['a frame later', requestAnimationFrame],
  ]) {
    it(`moves as far as it says when a host renders ${when}`, async () => {
      const { list } = await hosted(
        (index) => html`<div data-index=${index}>${box(sizeAt(index), index)}</div>`,
        defer,
      );
      list.scrollBy(0, 1000);
      await steady(() => list.position);
      expect(list.position).to.deep.equal({ index: 26, offset: 0 });
      expect(list.scrollTop).to.equal(1000);
    });
  }

  it('moves as far as it says when the list renders', async () => {
    const renderItem = (index) => box(sizeAt(index), index);
    const list = await createList({ count: 1000, renderItem }, SHORT);
    list.scrollBy(0, 1000);
    await list.layoutComplete;
    expect(list.position).to.deep.equal({ index: 26, offset: 0 });
  });
});

describe('rows that are lists themselves', () => {
  function keepBusy(ms) {
    let handle = requestAnimationFrame(function work() {
      for (const end = performance.now() + ms; performance.now() < end;);
      handle = requestAnimationFrame(work);
    });
    afterTest(() => cancelAnimationFrame(handle));
  }

  /** The inner row at the viewport's start, counted through all the inner lists. */
  function rowAtStart(list) {
    const row = [...list.querySelectorAll('.row')].find((row) => spanOf(list, row).end > 0.5);
    return Number(row?.textContent);
  }

  for (const ms of [0, 60, 120]) {
    it(`page back into the list before, with ${ms} ms of other work in each frame`, async () => {
      const list = await createList({
        count: 50,
        renderItem: (outer) =>
          Object.assign(document.createElement('sticky-infinite-list'), {
            count: 100,
            renderItem: (inner) => box(27, outer * 100 + inner),
          }),
      });
      await list.scrollToIndex(1);
      await steady(() => rowAtStart(list));
      list.scrollTop += 270;
      expect(await steady(() => rowAtStart(list))).to.equal(110);
      await mouse.click(list);
      keepBusy(ms);
      await press('PageUp');
      await until(() => rowAtStart(list) !== 110);
      expect(await steady(() => rowAtStart(list), 8)).to.be.within(95, 98);
    });
  }
});
