import '../../src/list/elements/list-query.define.ts';
import { mouse, type, wheel } from '../support/input.js';
import {
  afterTest,
  expect,
  frames,
  insert,
  openPage,
  record,
  recordWarnings,
  rectOf,
  until,
} from '../support/page.js';
import { createList, endOf, listIn, rowOf, startOf } from './harness.js';
import { listOf, people, serve, serveStream, statusOf, texts } from './replies.js';

const PLACES = [
  { name: 'Zürich', land: 'CH', price: '1.234,50', day: '31.12.2026', tags: ['lake'], open: true },
  { name: 'Łódź 10', land: 'PL', price: '99,90', day: '01.02.2027', tags: [], open: false },
  { name: 'Bern', land: 'CH', price: '', day: '15.03.2025', tags: ['river', 'old'], open: true },
  { name: 'Łódź 9', land: 'PL', price: '99,90', day: '', tags: ['old'], open: 'FALSE' },
  { name: 'Basel', land: 'CH', price: '200', day: '02.01.2026', tags: ['river'], open: '' },
];
const SEARCH = '<input type="search"><output></output>';

async function open(properties, { attributes = '', controls = SEARCH, list: own = '' } = {}) {
  const list = await createList(
    properties,
    `<list-query ${attributes}>${controls}${listOf(own)}</list-query>`,
  );
  const query = list.parentElement;
  const press = (selector) => {
    const { left, top, height } = rectOf(query.querySelector(selector));
    return mouse.click({ x: left + 6, y: top + height / 2 });
  };
  const settled = async () => {
    await frames(1);
    await until(() => !query.matches(':state(busy)'));
    await list.layoutComplete;
    return texts(list);
  };
  const search = async (text) => {
    const input = query.querySelector('input');
    Object.assign(input, { value: text }).dispatchEvent(new Event('input', { bubbles: true }));
    return settled();
  };
  await settled();
  return { list, query, press, settled, search, output: () => query.querySelector('output').value };
}

describe('<list-query>', () => {
  it('filters by typed words, whatever their case, accents and order', async () => {
    const { list, query, press, settled, search, output } = await open({ items: PLACES });
    const changes = record(query, 'query-change');
    expect(output()).to.equal('5');
    await press('input');
    await type('ZUR');
    expect([await settled(), output(), query.count]).to.deep.equal([['Zürich'], '1', 1]);
    expect(changes.at(-1)).to.deep.equal({ search: 'ZUR', filters: {}, sort: '', count: 1 });
    expect(await search('9 lodz')).to.deep.equal(['Łódź 9']);
    expect([list.items, list.itemOf(rowOf(list, 0))]).to.deep.equal([
      PLACES,
      { item: PLACES[3], index: 0 },
    ]);
    expect([await search('CH river'), statusOf(list), output()]).to.deep.equal([[], 'empty', '0']);
    query.fields = 'land, tags';
    expect(await settled()).to.deep.equal(['Bern', 'Basel']);
    expect(await search('')).to.have.length(5);
  });

  it('filters by a select and by checkboxes, and follows a form’s reset', async () => {
    const controls = `<form><select data-filter="land"><option value="">All<option>CH</select>
      <input type="checkbox" data-filter="open" id="open"><input type="checkbox" data-filter="tags" value="lake" id="lake">
      <input type="checkbox" data-filter="tags" value="old" id="old"><button type="reset">Reset</button></form>`;
    const { list, query, press, settled } = await open({ items: PLACES }, { controls });
    await press('#lake');
    await press('#old');
    expect(await settled()).to.deep.equal(['Zürich', 'Bern', 'Łódź 9']);
    await press('#open');
    expect(await settled()).to.deep.equal(['Zürich', 'Bern']);
    expect(query.shadowRoot.querySelector('[role=status]').textContent).to.equal('Results: 2');
    await press('button');
    await until(() => texts(list).length === 5);
    query.querySelector('select').value = 'CH';
    query.refresh();
    expect(await settled()).to.deep.equal(['Zürich', 'Bern', 'Basel']);
  });

  for (const [sort, names] of [
    ['name', 'Basel,Bern,Łódź 9,Łódź 10,Zürich'],
    ['price', 'Łódź 10,Łódź 9,Basel,Zürich,Bern'],
    ['-price', 'Zürich,Basel,Łódź 10,Łódź 9,Bern'],
    ['day', 'Bern,Basel,Zürich,Łódź 10,Łódź 9'],
  ])
    it(`sorts by ${sort}, stably and with empty values last`, async () => {
      const { list } = await open({ items: PLACES }, { attributes: `sort-by="${sort}"` });
      expect(texts(list).join()).to.equal(names);
    });

  it('sorts within groups, and the groups themselves by their own field', async () => {
    const controls =
      '<button data-sort="name">Name</button> <button data-sort="-land">Land</button>';
    const { query, press, settled } = await open(
      { items: PLACES },
      { controls, list: 'group-by="land"' },
    );
    const marks = () =>
      [...query.querySelectorAll('button')].map((b) => `${b.ariaPressed} ${b.dataset.sorted}`);
    await press('button');
    expect((await settled()).join()).to.equal('Basel,Bern,Zürich,Łódź 9,Łódź 10');
    await press('button');
    expect((await settled()).join()).to.equal('Zürich,Bern,Basel,Łódź 10,Łódź 9');
    expect(marks()).to.deep.equal(['true descending', 'false undefined']);
    await press('button + button');
    expect((await settled()).join()).to.equal('Łódź 10,Łódź 9,Zürich,Bern,Basel');
  });

  it('sorts a long list as the platform does, by a select, and starts its results at the top', async () => {
    const items = people(0, 30_000).map(({ id, name }) => ({
      id,
      name,
      k: `k${(id * 7919) % 1000}`,
    }));
    const controls = `${SEARCH}<select data-sort><option value="">None<option value="-k">K</select>`;
    const { list, query, settled, search } = await open({ items, keyOf: 'id' }, { controls });
    await list.scrollToIndex(20_000);
    await search('P2');
    expect([list.position, startOf(list, 0)]).to.deep.equal([{ index: 0, offset: 0 }, 0]);
    Object.assign(query.querySelector('select'), { value: '-k' }).dispatchEvent(
      new Event('change', { bubbles: true }),
    );
    await settled();
    const { compare } = new Intl.Collator('en', { numeric: true });
    const expected = items
      .filter(({ name }) => name.startsWith('P2'))
      .sort((a, b) => compare(b.k, a.k));
    for (const index of [0, 5000, expected.length - 1]) {
      await list.scrollToIndex(index);
      expect(rowOf(list, index).textContent).to.equal(expected[index].name);
    }
  });

  it('starts at the top after a query that came while the list was hidden', async () => {
    const { list, query, settled } = await open({ items: people(0, 1000) });
    await list.scrollToIndex(250);
    list.hidden = true;
    await frames(2);
    query.sortBy = '-id';
    await settled();
    list.hidden = false;
    expect([(await settled())[0], startOf(list, 0)]).to.deep.equal(['P999', 0]);
  });

  for (const [control, first] of Object.entries({ input: 'P2', button: 'P999' }))
    it(`gives up a place that is waited for when the user asks anew by its ${control}`, async () => {
      const controls = `${SEARCH}<button data-sort="-id">Sort</button>`;
      const { list, press, settled } = await open({ items: people(0, 1000) }, { controls });
      list.hidden = true;
      list.position = { index: 100, offset: 0 };
      await press(control);
      if (control === 'input') await type('P2');
      await settled();
      list.hidden = false;
      expect([(await settled())[0], startOf(list, 0)]).to.deep.equal([first, 0]);
    });

  it('goes back to both the words and the place in their results', async () => {
    afterTest(() => sessionStorage.clear());
    const view = (await openPage('/test/sticky-list/pages/restore-query.html')).defaultView;
    const find = (selector) => view.document.querySelector(selector);
    async function filledList() {
      const list = await until(() => find('sticky-infinite-list')?.items && find('[restore-key]'));
      await until(() => view.document.readyState === 'complete');
      await frames(2);
      list.items = people(0, 3000);
      await until(() => find('list-query').count);
      await list.layoutComplete;
      return list;
    }
    const list = await filledList();
    find('input').focus();
    await type('P2');
    await until(() => find('list-query').count === 1111);
    await list.scrollToIndex(700);
    await list.layoutComplete;

    view.location.assign('/test/sticky-list/pages/blank.html');
    await until(() => view.document.title === 'Blank' && view.document.readyState === 'complete');
    await frames(2);
    view.history.back();
    const again = await filledList();
    expect([find('input').value, again.position.index]).to.deep.equal(['P2', 700]);
  });

  it('keeps a place that waits for its row through an event that changes no query', async () => {
    const { list, search, settled } = await open({ items: people(0, 1000) });
    list.hidden = true;
    list.position = { index: 250, offset: 0 };
    await search('');
    list.hidden = false;
    await settled();
    expect(list.position.index).to.equal(250);
  });

  it('starts a reversed list’s results with the first, at the bottom', async () => {
    const { list, search } = await open({ items: people(0, 1000) }, { list: 'reverse' });
    await list.scrollToIndex(250);
    await search('P2');
    expect([rowOf(list, 0)?.textContent, endOf(list, 0)]).to.deep.equal(['P2', 400]);
    list.items = [{ name: 'P2 new' }, ...list.items];
    await until(() => rowOf(list, 0)?.textContent === 'P2 new');
    expect(endOf(list, 0)).to.equal(400);
  });

  it('keeps the controls in view for a reversed list that scrolls with the page', async () => {
    const { list, query, search } = await open({ items: people(0, 1000) }, { list: 'reverse' });
    list.style.height = 'auto';
    await list.layoutComplete;
    scrollTo(0, 0);
    await list.layoutComplete;
    expect([(await search('P2'))[0], rectOf(query).top]).to.deep.equal(['P299', 0]);
  });

  it('applies to items that come or change later, and lets go of a list that leaves', async () => {
    const stream = serveStream();
    const list = listIn(
      `<list-query sort-by="-id"><input type="search" value="P1"><output></output>${listOf('src="/mock"')}</list-query>`,
    );
    const query = list.parentElement;
    stream.send(JSON.stringify(people(0, 12)).replace(/]$/, ','));
    await until(() => texts(list).join() === 'P11,P10,P1');
    expect(query.count).to.equal(undefined);
    stream.send('{"id":99,"name":"P199"}]');
    stream.end();
    await until(() => query.count === 4);
    list.items = people(12, 22);
    await until(() => query.count === 8);
    query.after(list);
    await until(() => texts(list)[0] === 'P12');
  });

  it('gives no count of a file until all of it has come', async () => {
    const stream = serveStream();
    const list = listIn(`<list-query>${SEARCH}${listOf('src="/mock"')}</list-query>`);
    const output = list.previousElementSibling;
    stream.send(JSON.stringify(people(0, 12)).replace(/]$/, ','));
    await until(() => texts(list).length);
    expect(output.value).to.equal('');
    stream.send('{"id":99,"name":"P99"}]');
    stream.end();
    await until(() => output.value === '13');
  });

  it('warns of a field to sort by that no item has', async () => {
    const warnings = recordWarnings();
    await open({ items: PLACES }, { attributes: 'sort-by="-prise"' });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/sorting names "prise".*"price"/);
  });

  for (const [name, rows] of [
    ['a count', { count: 3 }],
    ['endless indices', {}],
  ])
    it(`leaves ${name} to the author, and answers once there are items`, async () => {
      const renderItem = (item) => item.name ?? `Row ${item}`;
      const { list, query, settled, search, output } = await open({ ...rows, renderItem });
      const changes = record(query, 'query-change');
      expect((await search('bern')).slice(0, 3)).to.deep.equal(['Row 0', 'Row 1', 'Row 2']);
      expect([output(), changes.map(({ search }) => search)]).to.deep.equal(['', ['bern']]);
      list.items = PLACES;
      expect([await settled(), output()]).to.deep.equal([['Bern'], '1']);
    });

  describe('over data that is on a server', () => {
    const matching = (text = '') => people(0, 300).filter(({ name }) => name.includes(text));
    const paged = ({ q = '', page = 0 }) => {
      const all = matching(q);
      const link = all.length > page * 30 + 30 ? `<?q=${q}&page=${+page + 1}>; rel="next"` : '';
      return Response.json(all.slice(page * 30, page * 30 + 30), { headers: { link } });
    };

    it('sends paged data’s query as parameters, once the typing pauses', async () => {
      const requests = serve(paged);
      const controls = `<input type="search" name="q"><output></output><input type="checkbox" data-filter="open" name="o" value="1">`;
      const { query, press, settled, search, output } = await open(
        {},
        { controls, list: 'src="/mock?key=7"' },
      );
      expect(output()).to.equal('30+');
      void search('P2');
      expect([(await search('P29')).length, output(), requests.length]).to.deep.equal([
        11,
        '11',
        2,
      ]);
      await press('[type=checkbox]');
      Object.assign(query, { sortParam: 'by', orderParam: 'dir', sortBy: '-id' });
      await settled();
      expect(requests.at(-1).params).to.deep.equal({
        key: '7',
        q: 'P29',
        o: '1',
        by: 'id',
        dir: 'desc',
      });
    });

    it('opens the results at their first row, though a place was still waiting for its own', async () => {
      let isDown = true;
      const requests = serve(({ page = 1 }) =>
        isDown
          ? new Response('', { status: 404 })
          : Response.json(people(page * 50 - 50, page * 50), {
              headers: { link: `</mock?page=${Number(page) + 1}>; rel=next` },
            }),
      );
      recordWarnings();
      const { list, search } = await open(
        {},
        { attributes: 'search-param="q"', list: 'src="/mock" reverse' },
      );
      list.position = { index: 250, offset: 0 };
      await list.layoutComplete;
      isDown = false;
      await search('P');
      expect([endOf(list, 0), requests.length]).to.deep.equal([400, 2]);
    });

    it('loads every page if the query has no parameter', async () => {
      serve(paged);
      const { list, query, search, output } = await open({}, { list: 'src="/mock"' });
      await search('99');
      await until(() => query.count !== undefined);
      await list.layoutComplete;
      expect([texts(list), output()]).to.deep.equal([['P99', 'P199', 'P299'], '3']);
    });

    it('does not send a named box’s words to a file that is whole', async () => {
      const requests = serve(() => Response.json(PLACES));
      const { search } = await open(
        {},
        { controls: '<input type="search" name="q">', list: 'src="/mock"' },
      );
      expect([await search('bern'), requests.length]).to.deep.equal([['Bern'], 1]);
    });

    it('gives the query to loadRange', async () => {
      const loadRange = ({ start, end, query }) => {
        const all = matching(query?.search);
        return { items: all.slice(start, end), total: all.length };
      };
      const { list, search, output } = await open({ count: 300, loadRange });
      for (let turn = 0; turn < 4; turn++) await wheel({ x: 200, y: 200 }, 240);
      await list.layoutComplete;
      expect([(await search('P2'))[0], output(), list.position.index]).to.deep.equal([
        'P2',
        '111',
        0,
      ]);
      expect([(await search(''))[0], output()]).to.deep.equal(['P0', '300']);
    });

    it('does not search the ranges that happen to be here', async () => {
      const warnings = recordWarnings();
      serve(({ at }) =>
        Response.json(people(+at, +at + 50), { headers: { 'x-total-count': 1000 } }),
      );
      const { search, output } = await open({}, { list: 'src="/mock" offset-param="at"' });
      expect([(await search('P7'))[0], output()]).to.deep.equal(['P0', '']);
      expect(warnings.join()).to.include('without search-param');
    });

    it('asks nothing more when it leaves the page with its list, or comes back', async () => {
      const requests = serve(() => Response.json(people(0, 50)));
      const query = insert(
        `<list-query search-param="q"><input type="search" value="P">${listOf('src="/mock"')}</list-query>`,
      );
      await until(() => query.count === 50);
      const [parent, before] = [query.parentNode, requests.length];
      query.remove();
      await frames(2);
      parent.append(query);
      await frames(2);
      expect([requests.length, texts(query.lastChild)[0]]).to.deep.equal([before, 'P0']);
    });
  });
});
