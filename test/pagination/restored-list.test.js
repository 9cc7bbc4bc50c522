import '../../src/pagination/infinite-scroll-pagination.define.ts';
import { wheel } from '../support/input.js';
import { expect, frames, steady, until } from '../support/page.js';
import { listIn, OWN, recordRows, records } from '../sticky-list/harness.js';

const MARKUP = `<infinite-scroll-pagination>${OWN.replace('style', 'restore-key="feed" style')}</infinite-scroll-pagination>`;

/** A list that has its first page, as after a reload. `ready` holds the others back. */
function openFeed({ first = 100, total = 5000, ready } = {}) {
  const list = Object.assign(listIn(MARKUP), recordRows, { items: records(first) });
  list.parentElement.addEventListener('load-more', ({ detail }) =>
    detail.waitUntil(
      Promise.all([frames(2), ready]).then(() => {
        list.items = records(Math.min(total, list.items.length + 100));
        return list.items.length < total;
      }),
    ),
  );
  return list;
}

async function leaveAt(index) {
  const list = openFeed({ first: 5000 });
  await list.scrollToIndex(index, { offset: 7 });
  await list.layoutComplete;
  list.parentElement.remove();
}

describe('a restore-key list that load-more fills', () => {
  afterEach(() => sessionStorage.clear());

  for (const index of [97, 253, 299])
    it(`loads on to row ${index}, and little further`, async () => {
      await leaveAt(index);
      const list = openFeed();
      await until(() => list.position.index === index && Math.round(list.position.offset) === 7);
      await steady(() => list.items.length, 30);
      expect(list.position.index).to.equal(index);
      expect(list.items.length).to.be.at.most(index + 110);
    });

  it('gets there if a page comes sooner than the code for that', async () => {
    await leaveAt(253);
    const list = openFeed();
    await list.updateComplete;
    list.items = records(200);
    await until(() => list.position.index === 253);
  });

  it('starts at the top if that row is more than 1,000 rows ahead', async () => {
    await leaveAt(1100);
    const list = openFeed();
    await list.layoutComplete;
    await until(() => list.position.index === 0);
    await steady(() => list.items.length, 30);
    expect(list.position).to.eql({ index: 0, offset: 0 });
    expect(list.items.length).to.be.at.most(200);
  });

  it('stays with a reader who scrolls meanwhile', async () => {
    await leaveAt(500);
    const { promise: ready, resolve } = Promise.withResolvers();
    const list = openFeed({ ready });
    await list.layoutComplete;
    await frames(10);
    const offset = list.scrollTop;
    await wheel(list, -500);
    await until(() => list.scrollTop < offset);
    const index = await steady(() => list.position.index);
    resolve();
    await until(() => list.items.length > 100);
    expect(await steady(() => list.position.index, 30)).to.equal(index);
  });
});
