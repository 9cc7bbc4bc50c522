import { mouse, wheel } from '../support/input.js';
import { expect, insert, painted, record, steady, until } from '../support/page.js';
import {
  box,
  createList,
  eachPaint,
  evenRows,
  expectStill,
  headers,
  OWN,
  PLACEMENTS,
  records,
  sizeOf,
  spanOf,
  topOfItem,
} from './harness.js';

const chat = (settings = {}, markup = OWN) => {
  const dimension = settings.axis ? 'width' : 'height';
  const items = records(200);
  return createList(
    {
      follow: true,
      keyOf: 'id',
      items: settings.reverse ? items.reverse() : items,
      renderItem: ({ id, size }) =>
        Object.assign(box(size, `Item ${id}`, 'row', dimension), { id: `item${id}` }),
      ...settings,
    },
    markup,
  );
};

/** Adds or replaces the newest message. Returns its index. */
function say(list, id, size) {
  const others = list.items.filter((item) => item.id !== id);
  list.items = list.reverse ? [{ id, size }, ...others] : [...others, { id, size }];
  return list.reverse ? 0 : others.length;
}

const endOfItem = (list, id) => spanOf(list, list.querySelector(`#item${id}`)).end;
/** The px that are left to scroll. */
const restOf = ({ scroller, axis }) =>
  axis === 'vertical'
    ? scroller.scrollHeight - scroller.clientHeight - scroller.scrollTop
    : scroller.scrollWidth - scroller.clientWidth - Math.abs(scroller.scrollLeft);

describe('following', () => {
  for (const [name, markup] of Object.entries(PLACEMENTS))
    it(`ends as the user leaves the end, and returns with scrollToEnd, in ${name}`, async () => {
      const changes = record(document, 'follow-change');
      const list = await chat({}, markup);
      const state = () => [list.following, list.matches(':state(following)')];
      say(list, 200, 90);
      await list.layoutComplete;
      expect([state(), changes]).to.deep.equal([[true, true], []]);

      await wheel(list.querySelector('#item198'), -300);
      await until(() => !list.following);
      await steady(() => list.position);
      say(list, 201, 90);
      await list.layoutComplete;
      expect(state()).to.deep.equal([false, false]);

      const arrival = list.scrollToEnd({ behavior: 'smooth' });
      await painted();
      say(list, 202, 300);
      expect(await arrival).to.equal(true);
      say(list, 202, 350);
      await list.layoutComplete;
      expect(endOfItem(list, 202)).to.be.closeTo(sizeOf(list), 1);
      list.follow = false;
      await list.layoutComplete;
      expect(changes.map(({ following }) => following)).to.deep.equal([false, true, false]);
    });

  it('shows a button by CSS alone, which takes one call', async () => {
    const list = await chat(
      {},
      OWN.replace('></', '><p slot="after">Typing</p></') + '<button>New</button>',
    );
    insert('<style>:state(following) + button { display: none }</style>');
    const button = list.nextElementSibling;
    button.onclick = () => list.scrollToEnd();
    expect(button.checkVisibility()).to.equal(false);
    await list.scrollToIndex(0);
    await mouse.click(button);
    await list.layoutComplete;
    expect(button.checkVisibility()).to.equal(false);
    expect(restOf(list)).to.be.below(1);
  });

  it('holds for an empty list, and never for an endless one', async () => {
    const empty = await chat({ items: [] });
    expect([empty.following, await empty.scrollToEnd()]).to.deep.equal([true, false]);
    const endless = await createList({ follow: true, count: Infinity, ...evenRows() });
    expect([endless.following, await endless.scrollToEnd()]).to.deep.equal([false, false]);
  });
});

describe('holdAtStart', () => {
  const GROUPED = { groupBy: () => 1, ...headers(30) };

  for (const [name, settings, markup, top] of [
    ...Object.entries(PLACEMENTS).map(([name, markup]) => [name, {}, markup, 0]),
    ['a reversed list', { reverse: true }, OWN, 0],
    ['a horizontal list', { axis: 'horizontal', dir: 'rtl' }, OWN, 0],
    [
      'a list with headers and padding',
      GROUPED,
      OWN.replace('400px"', '400px; padding: 0 0 12px"'),
      30,
    ],
  ])
    it(`keeps a question still while its answer fills the room, in ${name}`, async () => {
      const list = await chat(settings, markup);
      const changes = record(list, 'follow-change');
      expect(await list.holdAtStart(say(list, 200, 40))).to.equal(true);
      expect(topOfItem(list, 200)).to.be.closeTo(top, 1);
      await list.layoutComplete;
      const rest = restOf(list);
      const grow = (...sizes) =>
        expectStill(
          list,
          () => topOfItem(list, 200),
          async () => {
            for (const size of sizes) {
              say(list, 201, size);
              await painted();
            }
          },
        );
      await grow(20, 150, 60, 250);
      expect([list.following, changes]).to.deep.equal([true, []]);
      expect([rest, restOf(list)].map((px) => px < (markup === OWN ? 1.5 : 61.5))).to.deep.equal([
        true,
        true,
      ]);

      await grow(500, 900);
      expect(changes).to.deep.equal([{ following: false }]);
      await list.scrollToEnd();
      say(list, 201, 100);
      await list.layoutComplete;
      expect(endOfItem(list, 201)).to.be.closeTo(sizeOf(list) - (top ? 12 : 0), 1);
    });

  for (const [name, markup] of Object.entries(PLACEMENTS))
    it(`keeps a question still when an answer that outgrew the room folds, in ${name}`, async () => {
      const list = await chat({}, markup);
      await list.holdAtStart(say(list, 200, 40));
      await list.layoutComplete;
      await expectStill(
        list,
        () => topOfItem(list, 200),
        async () => {
          for (const size of [900, 30, 1200]) {
            say(list, 201, size);
            await list.layoutComplete;
          }
          list.querySelector('#item201').style.height = '50px';
        },
      );
    });

  it('keeps the room through history, a resize and a look back', async () => {
    const list = await chat();
    await list.holdAtStart(say(list, 200, 40), { behavior: 'smooth' });
    await expectStill(
      list,
      () => topOfItem(list, 200),
      async () => {
        list.items = [...records(300, -300), ...list.items];
        await painted();
        for (const height of ['500px', '300px']) {
          list.style.height = height;
          await list.layoutComplete;
        }
      },
    );
    await list.scrollToIndex(0);
    await list.scrollToEnd();
    expect(topOfItem(list, 200)).to.be.closeTo(0, 1);
    // After scrollToEnd, an answer that outgrows the room is followed.
    say(list, 201, 700);
    await list.layoutComplete;
    expect(endOfItem(list, 201)).to.be.closeTo(300, 1);
  });

  it('follows again when the answer has come out of sight', async () => {
    const list = await chat();
    await list.holdAtStart(say(list, 200, 40));
    await list.scrollToIndex(0);
    list.items = [...list.items, ...records(300, 201)];
    await list.scrollToIndex(500, { align: 'end' });
    say(list, 501, 80);
    await list.layoutComplete;
    expect(endOfItem(list, 501)).to.be.closeTo(400, 1);
  });

  it('holds the first question of a chat, whose answer grows by itself, and lets go of one that is removed', async () => {
    const list = await chat({ items: records(3) });
    await list.holdAtStart(say(list, 3, 40));
    say(list, 4, 20);
    await list.layoutComplete;
    const tops = eachPaint(() => list.querySelector('#item3') && Math.round(topOfItem(list, 3)));
    for (const height of [100, 300, 50]) {
      list.querySelector('#item4').style.height = `${height}px`;
      await list.layoutComplete;
    }
    expect([...new Set(tops)]).to.deep.equal([0]);
    list.items = records(3);
    await list.layoutComplete;
    expect([list.scrollHeight, list.following]).to.deep.equal([400, true]);
  });

  it('refuses an index that the list lacks', async () => {
    const list = await chat();
    for (const index of [200, 1.5, 'last'])
      expect(String(await list.holdAtStart(index).catch((error) => error))).to.include(
        'RangeError: holdAtStart takes the index of a row',
      );
  });
});
