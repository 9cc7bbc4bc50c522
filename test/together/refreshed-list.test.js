import { drag } from '../refresh/harness.js';
import { createList, recordRows, records, topOfItem } from '../sticky-list/harness.js';
import { describeTouch, touch, wheel } from '../support/input.js';
import { expect, frames, painted, rectOf, steady, until } from '../support/page.js';

const OWN = '<sticky-infinite-list style="height: 400px"></sticky-infinite-list>';
const refreshing = (content) => `<refresh-indicator>${content}</refresh-indicator>`;
const PLACES = {
  'its own scroller': refreshing(OWN),
  '<infinite-list>': refreshing(OWN.replaceAll('sticky-', '')),
  'the page, below a title': `<main><div style="height: 40px"></div>${refreshing('<sticky-infinite-list></sticky-infinite-list>')}</main>`,
};

async function feed(markup = refreshing(OWN), settings = {}) {
  const list = await createList({ items: records(100), ...recordRows, ...settings }, markup);
  const indicator = list.closest('refresh-indicator');
  const prepend = (count) =>
    (list.items = [...records(count, list.items[0].id - count), ...list.items]);
  const answer = (load) =>
    indicator.addEventListener('refresh', ({ detail }) => detail.waitUntil(load()));
  return { list, indicator, prepend, answer };
}

describeTouch('a keyed feed that is pulled to refresh', () => {
  for (const [name, markup] of Object.entries(PLACES)) {
    it(`shows its new posts in ${name}, while a later prepend keeps the row`, async () => {
      const { list, indicator, prepend, answer } = await feed(markup);
      const top = topOfItem(list, 0);
      answer(() => frames(2).then(() => prepend(3)));
      await drag({ x: 200, y: 100 }, 200);
      await touch.up();
      await until(() => list.items.length === 103 && indicator.state === 'idle');
      expect(await steady(() => topOfItem(list, -3))).to.be.closeTo(top, 1);
      if (top) return;
      prepend(3);
      await list.layoutComplete;
      expect(topOfItem(list, -3)).to.be.closeTo(top, 1);
    });
  }

  it('shows them when a pagination reloads it', async () => {
    const { list, indicator } = await feed(
      refreshing(`<infinite-scroll-pagination>${OWN}</infinite-scroll-pagination>`),
    );
    indicator.addEventListener('load-more', ({ detail }) =>
      detail.waitUntil(painted().then(() => (list.items = records(30, -3)))),
    );
    await drag({ x: 200, y: 100 }, 200);
    await touch.up();
    await until(() => list.items.length === 30 && indicator.state === 'idle');
    expect(topOfItem(list, -3)).to.be.closeTo(0, 1);
  });
});

describe('a list in a refresh', () => {
  it('shows its top from far down', async () => {
    const { list, indicator, prepend, answer } = await feed();
    await list.scrollToIndex(70);
    answer(async () => prepend(3));
    await indicator.refresh();
    await list.layoutComplete;
    expect([topOfItem(list, -3), list.scrollTop]).to.deep.equal([0, 0]);
  });

  it('shows it below the bars', async () => {
    const { list, indicator, prepend, answer } =
      await feed(`<appbar-connection style="height: 400px">
      <app-bar min-extent="40" max-extent="40"></app-bar>${refreshing('<sticky-infinite-list></sticky-infinite-list>')}</appbar-connection>`);
    await list.scrollToIndex(70);
    answer(async () => prepend(3));
    await indicator.refresh();
    await list.layoutComplete;
    expect(await steady(() => topOfItem(list, -3))).to.be.closeTo(
      rectOf(indicator.previousElementSibling).bottom,
      1,
    );
  });

  it('waits a moment for a framework to render, and no longer', async () => {
    const { list, indicator, prepend } = await feed();
    await indicator.refresh();
    await painted();
    prepend(3);
    await list.layoutComplete;
    expect(topOfItem(list, -3)).to.equal(0);
    await indicator.refresh();
    await frames(6);
    prepend(3);
    await list.layoutComplete;
    expect(topOfItem(list, -3)).to.be.closeTo(0, 1);
  });

  it('stays with a reader who has scrolled on meanwhile', async () => {
    const { list, indicator, prepend, answer } = await feed();
    let top;
    answer(async () => {
      await wheel(list, 300);
      await until(() => list.scrollTop > 100);
      top = await steady(() => topOfItem(list, 8));
      prepend(3);
    });
    await indicator.refresh();
    await list.layoutComplete;
    expect(topOfItem(list, 8)).to.be.closeTo(top, 1);
  });

  it('keeps its row if it is a chat, or lies outside the indicator', async () => {
    const chat = await feed(undefined, { follow: true });
    const other = await feed();
    await chat.list.scrollToIndex(0);
    chat.answer(async () => [chat, other].map(({ prepend }) => prepend(3)));
    await chat.indicator.refresh();
    await chat.list.layoutComplete;
    for (const { list } of [chat, other]) expect(topOfItem(list, 0)).to.be.closeTo(0, 1);
  });
});
