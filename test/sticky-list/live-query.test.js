// A query over items that change while it is read.
import '../../src/list/elements/list-query.define.ts';
import '../../src/list/elements/list-selection.define.ts';
import { mouse, type } from '../support/input.js';
import { afterTest, expect, painted, record, until } from '../support/page.js';
import { createList, eachPaint, expectStill, mountedRows, spanOf } from './harness.js';
import { listOf, people, serve, statusOf, texts } from './replies.js';

/** Every other one has "san" in its name, and their ranks are in no order. */
const towns = (count, first = 0) =>
  Array.from({ length: count }, (_, at) => ({
    id: first + at,
    name: `${at % 2 ? 'San' : 'Port'} ${first + at}`,
    rank: ((first + at) * 7919) % 1_000_003,
  }));

const queryOf = (attributes = '', search = '', list = listOf('key-of="id"')) =>
  `<list-query ${attributes}><input type="search" value="${search}"><output></output>${list}</list-query>`;

async function open(items, attributes, search) {
  const list = await createList({ items }, queryOf(attributes, search));
  await list.parentElement.queryComplete;
  return { list, query: list.parentElement };
}

function tenTimesASecond(change) {
  const timer = setInterval(change, 100);
  afterTest(() => clearInterval(timer));
  return () => clearInterval(timer);
}

describe('a reader far down the results', () => {
  const CHANGES = {
    'a match is put first': ({ list }) => (list.items = [{ id: -1, name: 'San' }, ...list.items]),
    'the query is refreshed': ({ query }) => query.refresh(),
    'every item is replaced by a copy': ({ list }) => (list.items = structuredClone(list.items)),
    'matches above are removed': ({ list }) => (list.items = list.items.slice(500)),
  };
  for (const [what, change] of Object.entries(CHANGES))
    for (const attributes of ['', 'sort-by="id"'])
      it(`stays when ${what}${attributes && ', in a sorted list'}`, async () => {
        const view = await open(towns(171_000), attributes, 'san');
        const { list, query } = view;
        await list.scrollToIndex(80_000);
        const place = () => {
          const row = mountedRows(list).find(({ textContent }) => textContent === 'San 160001');
          return row ? spanOf(list, row).start : NaN;
        };
        expect(place()).to.be.closeTo(0, 1);
        await expectStill(list, place, async () => {
          await painted();
          change(view);
          await query.queryComplete;
          await painted();
        });
      });
});

describe('a large sorted list', () => {
  it('shows each replaced item in the next frame', async () => {
    const { list } = await open(towns(100_000), 'sort-by="rank"');
    const firsts = eachPaint(() => texts(list)[0]);
    for (let round = 1; round <= 10; round++) {
      const at = round * 9000;
      const seen = firsts.length;
      list.items = list.items.with(at, { id: at, name: `New ${round}`, rank: -round });
      await until(() => firsts.length > seen);
      expect(firsts[seen]).to.equal(`New ${round}`);
    }
  });

  it('answers a search while items keep coming', async () => {
    const { list, query } = await open(towns(171_000), 'sort-by="rank"');
    const changes = record(query, 'query-change');
    const stop = tenTimesASecond(
      () => (list.items = list.items.concat(towns(2, list.items.length))),
    );
    await mouse.click(query.querySelector('input'));
    await type('san');
    await until(() => changes.at(-1)?.search === 'san');
    const { count } = changes.at(-1);
    expect(count).to.be.within(85_500, list.items.length / 2);
    await until(() => query.count > count + 2);
    stop();
    await query.queryComplete;
    expect(query.querySelector('output').value.replace(/\D/g, '')).to.equal(
      String(list.items.length / 2),
    );
  });

  it('has all of its matches selected by selectAll() as soon as rows show', async () => {
    const markup = queryOf(
      'sort-by="rank"',
      'san',
      `<list-selection mode="multiple">${listOf('key-of="id"')}</list-selection>`,
    );
    const list = await createList({}, markup);
    list.items = towns(100_000);
    await until(() => texts(list).length);
    list.parentElement.selectAll();
    await list.closest('list-query').queryComplete;
    expect(list.parentElement.selectedCount).to.equal(50_000);
  });
});

describe('shownItems and queryComplete', () => {
  it('give the matches in their order, and the items themselves without a query', async () => {
    const items = towns(50_000);
    const { list, query } = await open(items);
    expect(list.shownItems.length).to.equal(50_000);
    query.querySelector('input').value = 'san 4999';
    query.sortBy = '-id';
    await query.queryComplete;
    const expected = items.filter(({ name }) => /San.*4999/.test(name)).reverse();
    expect([...list.shownItems]).to.deep.equal(expected);
    expect(texts(list)[0]).to.equal('San 49999');
  });

  it('wait for a server’s answer', async () => {
    serve(({ q }) => Response.json(q ? people(7, 8) : people(0, 3)));
    const list = await createList({}, queryOf('search-param="q"', '', listOf('src="/mock"')));
    const query = list.parentElement;
    await query.queryComplete;
    expect(texts(list)).to.deep.equal(['P0', 'P1', 'P2']);
    await mouse.click(query.querySelector('input'));
    await type('7');
    await query.queryComplete;
    expect([texts(list), [...list.shownItems]]).to.deep.equal([['P7'], people(7, 8)]);
  });
});

describe('a list that asks a server', () => {
  it('shows the first item of ranges that had none, after reload()', async () => {
    let all = [];
    serve(() => Response.json(all, { headers: { 'x-total-count': all.length } }));
    const list = await createList({}, listOf('src="/mock" offset-param="at" limit-param="size"'));
    await until(() => statusOf(list) === 'empty');
    all = people(0, 1);
    list.reload();
    await until(() => texts(list).join() === 'P0', undefined, 3000);
    expect(statusOf(list)).to.equal('');
  });

  for (const [kind, attributes] of Object.entries({
    'a file': '',
    ranges: 'offset-param="at" limit-param="size"',
  }))
    it(`sends a search that is there at the start with its only request, for ${kind}`, async () => {
      const requests = serve(() =>
        Response.json(people(0, 1), { headers: { 'x-total-count': 1 } }),
      );
      const markup = queryOf('search-param="q"', 'p0', listOf(`src="/mock" ${attributes}`));
      const list = await createList({}, markup);
      await until(() => texts(list).join() === 'P0');
      expect(requests.map(({ params }) => params.q)).to.deep.equal(['p0']);
    });
});
