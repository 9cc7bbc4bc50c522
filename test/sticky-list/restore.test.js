import { afterTest, expect, frames, openPage, until } from '../support/page.js';
import { createList, OWN, recordRows, records, startOf, topOfItem, unevenRows } from './harness.js';

const NAME = `scrollwork:feed:${location.pathname}${location.search}`;
const RESTORING = OWN.replace('style', 'restore-key="feed" style');

describe('restore-key', () => {
  afterEach(() => sessionStorage.clear());

  async function listOf(view, old) {
    const list = await until(() => {
      const found = view.document.querySelector('sticky-infinite-list');
      return found !== old && found?.items && found;
    });
    await list.layoutComplete;
    return list;
  }

  for (const height of ['400px', 'auto']) {
    it(`restores after going back, but not on a fresh visit, with height ${height}`, async () => {
      const url = `/test/sticky-list/pages/restore.html?height=${height}`;
      const view = (await openPage(url)).defaultView;
      let list = await listOf(view);
      await list.scrollToIndex(31_000, { offset: 11 });
      await list.layoutComplete;

      sessionStorage.setItem('first-id', '-500');
      view.location.assign('/test/sticky-list/pages/blank.html');
      await until(() => view.document.title === 'Blank' && view.document.readyState === 'complete');
      await frames(2);
      view.history.back();
      list = await listOf(view, list);
      expect(topOfItem(list, 31_000)).to.be.closeTo(-11, 1);

      list = await listOf((await openPage(url)).defaultView);
      expect(list.position).to.deep.equal({ index: 0, offset: 0 });
    });
  }

  it('restores a list that a router builds again', async () => {
    const first = await createList({ count: 1e9, ...unevenRows }, RESTORING);
    await first.scrollToIndex(777_777, { offset: 5 });
    first.remove();
    const second = await createList({ count: 1e9, ...unevenRows }, RESTORING);
    expect(startOf(second, 777_777)).to.be.closeTo(-5, 1);
  });

  it("takes over the page's own restoring only while it is in the page", async () => {
    const list = await createList(
      { count: 1e9, ...unevenRows },
      '<sticky-infinite-list restore-key="feed"></sticky-infinite-list>',
    );
    await list.scrollToIndex(5000);
    expect(history.scrollRestoration).to.equal('manual');
    list.remove();
    expect(history.scrollRestoration).to.equal('auto');
  });

  it('restores a list that stays in the page while the address changes', async () => {
    const list = await createList({ count: 1e6, ...unevenRows }, RESTORING);
    await list.scrollToIndex(500);
    await list.layoutComplete;
    history.pushState(null, '', `${location.search}&tab=2`);
    await list.scrollToIndex(9000);
    history.back();
    await until(() => list.position.index === 500);
    expect(startOf(list, 500)).to.be.closeTo(0, 1);
    list.remove();
  });

  it('works on when storage is full', async () => {
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
    afterTest(() => (Storage.prototype.setItem = setItem));
    const list = await createList({ count: 1000, ...unevenRows }, RESTORING);
    expect(await list.scrollToIndex(500)).to.equal(true);
    await list.layoutComplete;
    list.remove();
    expect(sessionStorage.getItem(NAME)).to.equal(null);
  });

  it('stores format 2', async () => {
    const list = await createList({ items: records(1000, 50), ...recordRows }, RESTORING);
    await list.scrollToIndex(500, { offset: 4 });
    await list.layoutComplete;
    const [{ savedAt, entry, ...stored }] = JSON.parse(sessionStorage.getItem(NAME));
    expect(entry).to.equal(window.navigation?.currentEntry.key ?? location.hash);
    expect(stored).to.deep.equal({ version: 2, index: 500, offset: 4, key: 550, query: '' });
    expect(savedAt).to.be.closeTo(Date.now(), 60_000);
  });

  it('opens format 1', async () => {
    sessionStorage.setItem(
      NAME,
      `{"version":1,"index":500,"offset":4,"key":550,"savedAt":${Date.now()}}`,
    );
    const list = await createList({ items: records(1000), ...recordRows }, RESTORING);
    expect(topOfItem(list, 550)).to.be.closeTo(-4, 1);
  });

  it('opens format 2', async () => {
    const entry = window.navigation?.currentEntry.key ?? location.hash;
    const record = { version: 2, index: 500, offset: 4, key: 550, savedAt: Date.now() };
    sessionStorage.setItem(
      NAME,
      JSON.stringify([
        { ...record, key: 20, entry: 'another' },
        { ...record, entry },
      ]),
    );
    const list = await createList({ items: records(1000), ...recordRows }, RESTORING);
    expect(topOfItem(list, 550)).to.be.closeTo(-4, 1);
  });

  it('keeps the positions of the latest 50 entries', async () => {
    const old = Array.from({ length: 50 }, (_, at) => ({ version: 2, entry: `entry ${at}` }));
    sessionStorage.setItem(NAME, JSON.stringify(old));
    await createList({ count: 1000, ...unevenRows }, RESTORING);
    const stored = JSON.parse(sessionStorage.getItem(NAME));
    expect([stored.length, stored[0].entry]).to.deep.equal([50, 'entry 1']);
  });

  it('opens at the start when what is stored makes no sense', async () => {
    for (const stored of [
      '{',
      'null',
      '[]',
      `{"version":1,"index":"x","offset":0,"savedAt":${Date.now()}}`,
    ]) {
      sessionStorage.setItem(NAME, stored);
      const list = await createList({ count: 1000, ...unevenRows }, RESTORING);
      expect(list.position).to.deep.equal({ index: 0, offset: 0 });
      list.remove();
    }
  });
});
