import { html, LitElement } from 'lit';
import { wheel } from '../support/input.js';
import { expect, frames, steady, until } from '../support/page.js';
import {
  box,
  createList,
  mountedRows,
  eachPaint,
  endOf,
  evenRows,
  expectCovered,
  expectStill,
  faultIn,
  headers,
  NESTED,
  OWN,
  PAGE,
  PLACEMENTS,
  recordRows,
  records,
  rowOf,
  sectionsOf,
  sizeOf,
  spanOf,
  startOf,
  topOfItem,
  unevenRows,
} from './harness.js';

customElements.define(
  'late-row',
  class extends LitElement {
    render() {
      return html`<div style="height: 60px"></div>`;
    }
  },
);

const CHANGES = {
  prepend: (items) => [...records(100, 5000), ...items],
  append: (items) => [...items, ...records(100, 5000)],
  'remove before it': (items) => items.filter(({ id }) => id >= 500 || id % 3),
  'remove after it': (items) => items.filter(({ id }) => id <= 500 || id % 3),
  reorder: (items) => items.toSorted((a, b) => (a.id % 7) - (b.id % 7)),
  reverse: (items) => items.toReversed(),
  'replace by resized copies': (items) => items.map((item) => ({ ...item, size: item.size + 17 })),
};

describe('the row being read', () => {
  for (const [placement, markup] of Object.entries(PLACEMENTS)) {
    describe(`in ${placement}`, () => {
      async function reading() {
        const list = await createList({ items: records(1000), ...recordRows }, markup);
        await list.scrollToIndex(500, { offset: 7 });
        await list.layoutComplete;
        return [list, () => topOfItem(list, 500)];
      }

      for (const [name, change] of Object.entries(CHANGES)) {
        it(`stays through: ${name}`, async () => {
          const [list, top] = await reading();
          await expectStill(list, top, () => (list.items = change(list.items)));
          expectCovered(list);
        });
      }

      it('stays when rows above it change size, even by amounts that cancel out', async () => {
        const [list, top] = await reading();
        const resize = (id, px) =>
          (list.querySelector(`#item${id}`).style.height = `${list.items[id].size + px}px`);
        await expectStill(list, top, () => resize(499, 300));
        await expectStill(list, top, () => (resize(499, 0), resize(502, 300)));
        expectCovered(list);
      });

      it('stays when content before the list grows', async () => {
        const [list, top] = await reading();
        const before =
          list.previousElementSibling ??
          list.appendChild(Object.assign(box(0, ''), { slot: 'before' }));
        await expectStill(list, top, () => (before.style.height = '333px'));
      });
    });
  }

  it('gives way to a header that arrives while the list is at its start', async () => {
    const list = await createList({ count: 1000, ...evenRows(), ...sectionsOf(10) });
    await Object.assign(list, headers(30)).layoutComplete;
    expect([list.scrollTop, startOf(list, 0)]).to.deep.equal([0, 30]);
  });

  it('gives way to the next row when it is removed', async () => {
    const list = await createList({ items: records(1000), ...recordRows });
    await list.scrollToIndex(500);
    await expectStill(
      list,
      () => topOfItem(list, 501),
      () => (list.items = list.items.toSpliced(500, 1)),
    );
  });

  it('keeps its index when every item is new', async () => {
    const list = await createList({ items: records(1000), ...recordRows });
    await list.scrollToIndex(500);
    await expectStill(
      list,
      () => startOf(list, 500),
      () => (list.items = records(1000, 5000)),
    );
    list.items = records(20, 9000);
    await list.layoutComplete;
    expect(endOf(list, 19)).to.be.closeTo(400, 1);
  });

  it('stays when the viewport changes size and text wraps anew', async () => {
    const renderItem = (index) => `${index} ${'words that wrap '.repeat(3 + (index % 9))}`;
    const list = await createList({ count: 1000, renderItem });
    await list.scrollToIndex(500);
    const faults = eachPaint(() => faultIn(list));
    await expectStill(
      list,
      () => startOf(list, 500),
      () => (list.style.width = '180px'),
    );
    await expectStill(
      list,
      () => startOf(list, 500),
      () => (list.style.cssText = 'width: 700px; height: 560px'),
    );
    expect(faults.filter(Boolean)).to.deep.equal([]);
  });

  it('is the first one clear of a stuck header', async () => {
    const list = await createList({
      count: 1000,
      ...evenRows(20),
      ...headers(60),
      ...sectionsOf(100),
    });
    await list.scrollToIndex(550);
    expect(list.position).to.deep.equal({ index: 550, offset: 0 });
    await expectStill(
      list,
      () => startOf(list, 550),
      () => (rowOf(list, 549).firstChild.style.height = '90px'),
    );
  });

  it('stays among components that render after they are connected', async () => {
    const list = await createList({
      count: 100_000,
      renderItem: () => document.createElement('late-row'),
    });
    expect(mountedRows(list).length).to.be.below(60);
    await list.scrollToIndex(5000, { align: 'end' });
    expect(endOf(list, 5000)).to.be.closeTo(400, 1);
    await expectStill(
      list,
      () => endOf(list, 4996),
      () => (list.style.height = '580px'),
    );
    expectCovered(list);
  });

  it('does not scroll the page for a list that is out of sight', async () => {
    const list = await createList(
      { items: records(50), ...recordRows },
      `<div style="padding-top: 2000px"><sticky-infinite-list></sticky-infinite-list></div>`,
    );
    list.items = CHANGES.prepend(list.items);
    await list.layoutComplete;
    expect(scrollY).to.equal(0);
    expect(topOfItem(list, 5000)).to.equal(2000);
  });

  it('leaves what follows the list still while that is being read', async () => {
    const list = await createList(
      { items: records(50), ...recordRows },
      PAGE.replace('60px', '3000px'),
    );
    const footer = list.nextElementSibling;
    footer.scrollIntoView();
    scrollBy(0, 200);
    await list.layoutComplete;
    await expectStill(
      list,
      () => spanOf(list, footer).start,
      () => (list.items = CHANGES.append(list.items)),
    );
  });
});

describe('anchor, reverse and follow', () => {
  for (const [anchor, top] of [
    [0, 0],
    [0.5, 200],
    [1, 400],
  ]) {
    it(`opens index 0 at ${anchor} of the viewport`, async () => {
      const list = await createList({ direction: 'multi', anchor, ...unevenRows });
      expect(endOf(list, -1)).to.be.closeTo(top, 1);
      expectCovered(list);
    });
  }

  it('leaves room before index 0 when too few rows lie there', async () => {
    const list = await createList({
      direction: 'multi',
      negativeCount: 1,
      count: 100,
      anchor: 0.5,
      ...evenRows(50),
    });
    expect([startOf(list, -1), startOf(list, 0), list.scrollTop]).to.deep.equal([150, 200, 0]);
  });

  it('ends at row -1 when there is no row from 0 up', async () => {
    const list = await createList({ direction: 'multi', count: 0, anchor: 1, ...unevenRows });
    expect(endOf(list, -1)).to.be.closeTo(400, 1);
    expectCovered(list);
  });

  it('puts index 0 at the end edge when reversed, in reading order', async () => {
    for (const count of [3, 1000, undefined]) {
      const list = await createList({ count, reverse: true, ...unevenRows });
      expect(endOf(list, 0)).to.be.closeTo(400, 1);
      expect(mountedRows(list).at(-1).dataset.index).to.equal('0');
      expectCovered(list);
      list.remove();
    }
  });

  for (const [placement, markup] of Object.entries(PLACEMENTS)) {
    for (const reverse of [false, true]) {
      it(`makes a chat in ${placement}${reverse ? ', reversed' : ''}`, async () => {
        let messages = records(200, 1000);
        const show = (next) =>
          (list.items = reverse ? (messages = next).toReversed() : (messages = next));
        const list = await createList({ follow: true, reverse, items: [], ...recordRows }, markup);
        const lastEnd = () => spanOf(list, list.querySelector(`#item${messages.at(-1).id}`)).end;
        show(messages);
        await list.layoutComplete;
        expect(lastEnd()).to.be.closeTo(sizeOf(list), 1);

        await expectStill(list, lastEnd, () => show([...messages, ...records(1, 2000)]));
        await expectStill(list, lastEnd, () => show([...messages, ...records(500, 3000)]));
        await expectStill(
          list,
          lastEnd,
          () => (list.querySelector('#item3499').style.height = '250px'),
        );
        await expectStill(list, lastEnd, () => show([...records(100), ...messages]));

        await wheel({ x: 200, y: 200 }, -120);
        await until(() => lastEnd() > sizeOf(list) + 20);
        await steady(lastEnd);
        await expectStill(
          list,
          () => topOfItem(list, 3498),
          () => show([...messages, ...records(3, 4000)]),
        );

        for (let turn = 0; turn < 8; turn++) await wheel({ x: 200, y: 200 }, 120);
        await until(() => lastEnd() < sizeOf(list) + 1);
        await steady(lastEnd);
        await expectStill(list, lastEnd, () => show([...messages, ...records(1, 4500)]));
      });
    }
  }

  it('follows from a short start, and when the viewport shrinks', async () => {
    const list = await createList({ follow: true, count: 1, ...evenRows(50) });
    for (let count = 2; count < 14; count++) {
      list.count = count;
      await frames(1);
      expect(endOf(list, count - 1)).to.be.closeTo(Math.min(400, count * 50), 1);
    }
    await expectStill(
      list,
      () => sizeOf(list) - endOf(list, 12),
      () => (list.style.height = '200px'),
    );
  });
});

describe('coming back', () => {
  for (const [placement, markup] of Object.entries({
    'its own scroller': OWN,
    'a scroller around it': NESTED,
  })) {
    it(`survives re-attachment in ${placement}`, async () => {
      const list = await createList({ count: 1e9, ...unevenRows }, markup);
      list.position = { index: 123_456, offset: 9 };
      expect(list.position).to.deep.equal({ index: 123_456, offset: 9 });
      await list.layoutComplete;
      const { parentNode, nextSibling } = list;
      list.remove();
      await frames(2);
      parentNode.insertBefore(list, nextSibling);
      await list.layoutComplete;
      expect(startOf(list, 123_456)).to.be.closeTo(-9, 1);
      expectCovered(list);
    });
  }

  it('survives being hidden, with changes meanwhile', async () => {
    const list = await createList({ items: records(1000), ...recordRows });
    await list.scrollToIndex(500);
    list.hidden = true;
    await frames(3);
    list.items = CHANGES.prepend(list.items);
    await frames(3);
    list.hidden = false;
    await frames(1);
    expect(topOfItem(list, 500)).to.be.closeTo(0, 1);
    await expectStill(
      list,
      () => topOfItem(list, 500),
      () => {},
    );
  });
});
