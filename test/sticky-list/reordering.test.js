import { html } from 'lit';
import { mouse } from '../support/input.js';
import { expect } from '../support/page.js';
import {
  createList,
  endOf,
  evenRows,
  OWN,
  PLACEMENTS,
  records,
  sizeOf,
  spanOf,
  startOf,
} from './harness.js';

describe('a change that only moves rows', () => {
  const inbox = (markup, more) =>
    createList(
      {
        items: records(1000),
        keyOf: 'id',
        renderItem: ({ id, size }) =>
          html`<div id="item${id}" style="height: ${size}px"><button>${id}</button></div>`,
        ...more,
      },
      markup,
    );
  const topOf = (list, id) => spanOf(list, list.querySelector(`#item${id}`)).start;
  const move = (list, from, to) =>
    (list.items = list.items.toSpliced(from, 1).toSpliced(to, 0, list.items[from]));

  for (const [placement, markup] of Object.entries(PLACEMENTS)) {
    it(`leaves the others still when the top row in view moves away, in ${placement}`, async () => {
      const list = await inbox(markup);
      for (const to of [0, 999, 490, 504]) {
        await list.scrollToIndex(500, { offset: 5 });
        const { id } = list.items[502];
        const before = topOf(list, id);
        move(list, 500, to);
        await list.layoutComplete;
        expect(topOf(list, id), `to ${to}`).to.be.closeTo(before, 0.6);
      }
    });

    it(`leaves the others still when several rows move to the top, in ${placement}`, async () => {
      const list = await inbox(markup, { overscan: 0 });
      await list.scrollToIndex(500);
      const before = topOf(list, 505);
      list.items = [...list.items.slice(500, 503), ...list.items.toSpliced(500, 3)];
      await list.layoutComplete;
      expect(topOf(list, 505)).to.be.closeTo(before, 0.6);
    });

    it(`leaves a list that is at its top there, in ${placement}`, async () => {
      const list = await inbox(markup);
      const before = startOf(list, 0);
      for (const reorder of [
        (items) => items.toReversed(),
        (items) => items.toSorted((a, b) => a.size - b.size),
        (items) => [items[700], ...items.toSpliced(700, 1)],
      ]) {
        list.items = reorder(list.items);
        await list.layoutComplete;
        expect([list.scroller.scrollTop, startOf(list, 0)]).to.deep.equal([0, before]);
      }
    });
  }

  it('leaves a reversed list that is at its index 0 there', async () => {
    const list = await inbox(OWN, { reverse: true });
    list.items = list.items.toReversed();
    await list.layoutComplete;
    expect(endOf(list, 0)).to.be.closeTo(sizeOf(list), 0.6);
  });

  it('follows a row that moves alone if it has the focus', async () => {
    const list = await inbox();
    await list.scrollToIndex(500);
    const button = list.querySelector('#item502 button');
    await mouse.click(button);
    button.focus();
    const before = topOf(list, 502);
    move(list, 502, 100);
    await list.layoutComplete;
    expect(startOf(list, 100)).to.be.closeTo(before, 0.6);
    expect(document.activeElement).to.equal(button);
  });

  it('keeps the row being read through a sort, away from the top', async () => {
    const list = await inbox();
    await list.scrollToIndex(300);
    list.items = list.items.toReversed();
    await list.layoutComplete;
    expect(list.position).to.deep.equal({ index: 699, offset: 0 });
  });

  it('does not take new negative indices for a change of order', async () => {
    for (const [count, change] of [
      [undefined, { direction: 'multi' }],
      [100, { direction: 'multi', negativeCount: 30, count: 70 }],
    ]) {
      const list = await createList({ count, ...evenRows() });
      await Object.assign(list, change).layoutComplete;
      expect(list.position).to.deep.equal({ index: 0, offset: 0 });
    }
  });

  it('keeps the row being read at the top when rows are added before it', async () => {
    const list = await createList({ items: [1, 2, 3, 4, 5, 6, 7, 8, 9], ...evenRows(60) });
    list.items = [0, ...list.items];
    await list.layoutComplete;
    expect(list.position).to.deep.equal({ index: 1, offset: 0 });
  });
});
