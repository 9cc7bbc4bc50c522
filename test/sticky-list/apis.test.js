// Each mock answers as its server's documentation says, and is read with the markup in docs/data.md.
import '../../src/list/elements/list-query.define.ts';
import { stopClock } from '../support/clock.js';
import { mouse } from '../support/input.js';
import { expect, frames, record, recordWarnings, rectOf, until } from '../support/page.js';
import { createList, listIn, mountedRows, rowOf } from './harness.js';
import { listOf, people, serve, serveStream, statusOf, texts } from './replies.js';

const namesOf = (items) => items.map(({ name }) => name);
const json = (body, headers, status) => Response.json(body, { headers, status });
const pageOf = (all, number, size) => all.slice(number * size, (number + 1) * size);
const queried = (attributes, list, search = '') =>
  `<list-query lang="en" ${attributes}><input type="search" value="${search}"><output></output>${list}</list-query>`;
const countOf = (list) => list.parentElement.querySelector('output').value;

/** Scrolls through the whole list, and returns the text of each row. */
async function readAll(list) {
  const seen = [];
  for (let last = -1; ;) {
    await list.layoutComplete;
    for (const row of mountedRows(list)) seen[row.dataset.index] = row.textContent;
    if (last === (last = list.visibleRange.last)) return seen.slice(0, last + 1);
    await list.scrollToIndex(last);
  }
}

const from = (url, response) => Object.defineProperty(response, 'url', { value: url });

describe('pages end', () => {
  const CKAN = 'src="/mock?limit=20" items-path="result.records" next-path="result._links.next"';
  const ckan = ({ offset = 0 }) =>
    json({
      result: {
        records: people(+offset, Math.min(+offset + 20, 45)),
        total: 45,
        _links: { next: `/mock?limit=20&offset=${+offset + 20}` },
      },
    });

  it('at CKAN’s total, though it names a next page', async () => {
    const requests = serve(ckan);
    const list = await createList({}, listOf(`${CKAN} total-path="result.total"`));
    expect([await readAll(list), requests.length]).to.eql([namesOf(people(0, 45)), 3]);
  });

  it('after five empty ones, with a warning', async () => {
    const [requests, warnings] = [serve(ckan), recordWarnings()];
    expect(await readAll(await createList({}, listOf(CKAN)))).to.have.length(45);
    expect([requests.length, warnings.length]).to.eql([8, 1]);
  });

  it('not at a few empty ones', async () => {
    serve(({ page = 0 }) =>
      json(
        page % 5 ? [] : people(+page, +page + 1),
        page < 10 ? { link: `<?page=${+page + 1}>; rel=next` } : {},
      ),
    );
    expect(await readAll(await createList({}, listOf('src="/mock"')))).to.eql(['P0', 'P5', 'P10']);
  });

  it('where linked pages are all the same', async () => {
    const warnings = recordWarnings();
    const requests = serve(({ page = 1 }) =>
      json(people(0, 20), { link: `<?page=${+page + 1}>; rel=next` }),
    );
    expect(await readAll(await createList({}, listOf('src="/mock"')))).to.have.length(20);
    expect([requests.length, warnings.length]).to.eql([6, 1]);
  });

  for (const param of ['page-param', 'offset-param'])
    it(`where the server ignores ${param}`, async () => {
      const [requests, warnings] = [serve(() => json(people(0, 50))), recordWarnings()];
      expect(
        await readAll(await createList({}, listOf(`src="/mock" ${param}="at"`))),
      ).to.have.length(50);
      expect(requests).to.have.length(2);
      expect(warnings.join()).to.include('ignore "at"');
    });

  it('in an error, where it ignores the page and counts more', async () => {
    recordWarnings();
    serve(() => json(people(0, 50), { 'x-total-count': 200 }));
    const list = await createList({}, listOf('src="/mock" page-param="at"'));
    await list.scrollToIndex(60);
    await until(() => statusOf(list) === 'error');
  });

  it('at Django’s 404 for the page after the last', async () => {
    serve(({ page }) =>
      page > 2
        ? json({ detail: 'Invalid page.' }, {}, 404)
        : json({ results: pageOf(people(0, 100), page - 1, 50) }),
    );
    const list = await createList({}, listOf('src="/mock" items-path="results" page-param="page"'));
    expect([(await readAll(list)).length, statusOf(list)]).to.eql([100, '']);
  });

  it('not at a 404 for a page that the total counts', async () => {
    recordWarnings();
    serve(({ page }) =>
      page > 1 ? json({}, {}, 404) : json(people(0, 50), { 'x-total-count': 100 }),
    );
    const list = await createList({}, listOf('src="/mock" page-param="page"'));
    await list.scrollToIndex(60);
    await until(() => statusOf(list) === 'error');
  });
});

describe('WordPress, which drops some media after counting them,', () => {
  for (const [name, isHidden] of [
    ['on page 1', (id) => id < 8],
    ['nearly all of page 1', (id) => id < 47],
    ['on every page', (id) => id % 7 === 0],
    ['a whole page', (id) => id >= 50 && id < 100],
  ])
    it(`gives each row once: ${name}`, async () => {
      recordWarnings();
      const all = people(0, 125);
      const shown = (items) => items.filter(({ id }) => !isHidden(id));
      serve(({ page, per_page: size }) =>
        (page - 1) * size >= all.length
          ? json({ code: 'rest_post_invalid_page_number' }, {}, 400)
          : json(shown(pageOf(all, page - 1, +size)), { 'x-wp-total': all.length }),
      );
      const list = await createList(
        {},
        listOf('src="/mock" page-param="page" limit-param="per_page"'),
      );
      expect([await readAll(list), statusOf(list)]).to.eql([namesOf(shown(all)), '']);
    });
});

describe('a next link', () => {
  const laravel = ({ q = '', page = 1, team }) => {
    const matches = people(0, 100).filter(({ name, id }) => name.includes(q) && (!team || id % 2));
    const next = page * 15 < matches.length ? `${origin}/mock?page=${+page + 1}` : null;
    return json({ data: pageOf(matches, page - 1, 15), next_page_url: next });
  };
  const LARAVEL = 'items-path="data" next-path="next_page_url"';

  it('gets the search that Laravel drops', async () => {
    serve(laravel);
    const list = await createList(
      {},
      queried('search-param="q"', listOf(`src="/mock" ${LARAVEL}`), '1'),
    );
    expect(await readAll(list)).to.eql(
      namesOf(people(0, 100)).filter((name) => name.includes('1')),
    );
  });

  it('gets the parameters of src that Laravel drops', async () => {
    serve(laravel);
    expect(
      await readAll(await createList({}, listOf(`src="/mock?team=odd" ${LARAVEL}`))),
    ).to.have.length(50);
  });

  it('may be the last item’s id, as Stripe’s cursor is', async () => {
    serve(({ starting_after: id = 'c-1' }) => {
      const data = people(+id.slice(1) + 1, Math.min(+id.slice(1) + 11, 25));
      return json({ object: 'list', data: data.map((item) => ({ ...item, id: `c${item.id}` })) });
    });
    const markup = listOf(
      'src="/mock" items-path="data" next-path="data.-1.id" page-param="starting_after"',
    );
    expect(await readAll(await createList({}, markup))).to.eql(namesOf(people(0, 25)));
  });

  for (const [name, next, wanted] of [
    [
      'is on the origin that answered',
      'https://b.example/rows?at=2',
      'https://b.example/rows?at=2',
    ],
    ['says http: behind a proxy', 'http://b.example/rows?at=2', 'https://b.example/rows?at=2'],
    ['is on a third origin, and refused', 'https://c.example/rows?at=2'],
  ])
    it(name, async () => {
      recordWarnings();
      const asked = [];
      const fetcher = (url) =>
        asked.push(url) === 1
          ? from('https://b.example/rows', json(people(0, 2), { link: `<${next}>; rel=next` }))
          : json(people(2, 3));
      const list = await createList({ fetcher, src: 'https://a.example/rows' }, listOf());
      expect([asked[1], texts(list).length, statusOf(list)]).to.eql([
        wanted,
        ...(wanted ? [3, ''] : [2, 'error']),
      ]);
    });

  it('is missed, if the total is more than what came', async () => {
    const warnings = recordWarnings();
    serve(() => json(people(0, 100), { 'x-total-count': 5000 }));
    const list = await createList({}, queried('', listOf('src="/mock"')));
    expect([countOf(list), list.parentElement.count]).to.eql(['100+', undefined]);
    expect(warnings.join()).to.match(/100 of 5000.*page-param/);
    list.parentElement.querySelector('input').value = 'P1';
    list.parentElement.refresh();
    await until(() => countOf(list) === '11+');
  });
});

describe('a request', () => {
  it('counts Spring’s pages from 0', async () => {
    serve(({ page, size }) =>
      json({ content: pageOf(people(0, 70), +page, +size), totalElements: 70 }),
    );
    const markup = listOf(
      'src="/mock" items-path="content" total-path="totalElements" page-param="page" limit-param="size" first-page="0"',
    );
    expect(await readAll(await createList({}, markup))).to.eql(namesOf(people(0, 70)));
  });

  for (const [server, param, format, written] of [
    ['Spring', 'sort', '{field},{order}', 'sort=name%2Cdesc'],
    ['OData', '$orderby', '{field} {order}', '$orderby=name%20desc'],
    ['PostgREST', 'order', '{field}.{order}', 'order=name.desc'],
    ['Strapi', 'sort', '{field}:{order}', 'sort=name%3Adesc'],
  ])
    it(`writes the order for ${server}`, async () => {
      const requests = serve(() => json([]));
      await createList(
        {},
        queried(
          `sort-by="-name" sort-param="${param}" sort-format="${format}"`,
          listOf('src="/mock"'),
        ),
      );
      expect(requests.map(({ url }) => url.search)).to.eql([`?${written}`]);
    });

  const ALL = people(0, 70);
  const slice = (start, count) => ALL.slice(+start, +start + +count);
  for (const [server, attributes, answer] of [
    [
      'OData',
      'items-path="value" offset-param="$skip" limit-param="$top"',
      ({ $skip, $top }) => json({ value: slice($skip, $top) }),
    ],
    [
      'PostgREST',
      'offset-param="offset" limit-param="limit"',
      ({ offset, limit }) =>
        json(slice(offset, limit), {
          'content-range': `${offset}-${Math.min(+offset + +limit, 70) - 1}/*`,
        }),
    ],
    [
      'Strapi',
      'items-path="data" total-path="meta.pagination.total" page-param="pagination[page]" limit-param="pagination[pageSize]"',
      ({ 'pagination[page]': page, 'pagination[pageSize]': size }) =>
        json({ data: pageOf(ALL, page - 1, +size), meta: { pagination: { total: 70 } } }),
    ],
  ])
    it(`gets each of ${server}’s rows once`, async () => {
      serve(answer);
      expect(await readAll(await createList({}, listOf(`src="/mock" ${attributes}`)))).to.eql(
        namesOf(ALL),
      );
    });

  it('keeps src as it is written', async () => {
    const requests = serve(() => json([]));
    await createList(
      {},
      listOf('src="/mock?$filter=id%20gt%200&$skip=9&a=b,c&flag" offset-param="$skip"'),
    );
    expect(requests[0].url.search).to.equal('?$filter=id%20gt%200&a=b,c&flag&$skip=0');
  });

  for (const attributes of ['', 'offset-param="offset"'])
    it(`goes through fetcher, with ${attributes || 'pages'}`, async () => {
      recordWarnings();
      serve(() => json({ message: 'Who are you?' }, {}, 401));
      const list = await createList({}, listOf(`src="/mock" ${attributes}`));
      let calls = 0;
      const bearer = () => (url, init) => {
        const { offset = 0 } = Object.fromEntries(new URL(url).searchParams);
        calls += Number(init.signal instanceof AbortSignal);
        return json(
          people(+offset, Math.min(+offset + 50, 70)),
          +offset ? {} : { link: '<?offset=50>; rel=next' },
        );
      };
      expect(await readAll(Object.assign(list, { fetcher: bearer() }))).to.have.length(70);
      const before = calls;
      await Object.assign(list, { fetcher: bearer() }).layoutComplete;
      expect([before > 1, calls]).to.eql([true, before]);
    });

  const past = (seconds) => new Date(Date.now() - 3_600_000 + seconds * 1000).toUTCString();
  for (const [name, status, headers, ms] of [
    ['of 1.5 seconds', 429, () => ({ 'retry-after': 1.5 }), 1500],
    ['on a 403', 403, () => ({ 'retry-after': 2 }), 2000],
    ['by the server’s clock', 503, () => ({ date: past(0), 'retry-after': past(5) }), 5000],
    ['that a fast clock has passed', 503, () => ({ 'retry-after': past(5) }), 1000],
  ])
    it(`waits for a Retry-After ${name}`, async () => {
      const advance = stopClock();
      const requests = serve(() =>
        requests.length > 1 ? json(people(0, 1)) : json({}, headers(), status),
      );
      const list = listIn(listOf('src="/mock"'));
      await until(() => requests.length);
      await advance(ms - 1);
      expect(requests).to.have.length(1);
      await advance(1);
      await until(() => texts(list).join() === 'P0');
    });
});

describe('a failure', () => {
  const retryOf = (list) => list.shadowRoot.querySelector('[part=retry]');
  const messageOf = (list) => list.shadowRoot.querySelector('[name=error]');

  it('shows a message, and a button that tries again', async () => {
    recordWarnings();
    const requests = serve(() =>
      requests.length > 1 ? json(people(0, 2)) : json({ message: 'Down <b>' }, {}, 500),
    );
    const list = await createList({}, listOf('src="/mock"'));
    expect(messageOf(list).parentElement.innerText).to.include(
      'The list could not be loaded: the server answered 500: Down <b>.',
    );
    await mouse.click(retryOf(list));
    await until(() => texts(list).length === 2 && !retryOf(list).checkVisibility());
  });

  it('leaves the page’s own message for a first load alone', async () => {
    recordWarnings();
    serve(() => json({}, {}, 500));
    const list = await createList({}, listOf('src="/mock"', '<p slot="error">Oh</p>'));
    expect([statusOf(list), retryOf(list).checkVisibility()]).to.eql(['error', false]);
  });

  for (const [body, message] of [
    ['{"detail":"Invalid \\"page\\"."}', ': Invalid "page".'],
    ['{"error":{"code":"x","message":"No such key"}}', ': No such key.'],
    ['{"errors":[{"detail":"Too far"}]}', ': Too far.'],
    ['Token expired\nat line 3', ': Token expired.'],
    ['<html>Oops</html>', '.'],
  ])
    it(`has the server’s own message from ${body}`, async () => {
      recordWarnings();
      serve(() => new Response(body, { status: 400 }));
      const errors = record(document, 'scrollwork-error');
      await createList({}, listOf('src="/mock"'));
      expect(errors[0].error.message.split('answered 400')[1]).to.equal(message);
    });

  it('shows after the last row of a file that breaks off, whose count is partial', async () => {
    recordWarnings();
    const stream = serveStream();
    const list = listIn(queried('', listOf('src="/mock"')));
    stream.send('[{"name":"a"},{"name":"b"},{"na');
    await until(() => texts(list).length === 2);
    stream.breakOff();
    await until(() => statusOf(list) === 'error');
    await list.layoutComplete;
    expect(rectOf(messageOf(list).parentElement).top).to.be.closeTo(
      rectOf(rowOf(list, 1)).bottom,
      1,
    );
    expect(messageOf(list).textContent).to.include('The rest could not be loaded');
    expect([retryOf(list).checkVisibility(), countOf(list)]).to.eql([true, '2+']);
  });

  for (const [stage, answer] of [
    ['never answers', () => new Promise(() => {})],
    ['stops in the middle', () => new Response(new ReadableStream())],
  ])
    for (const attributes of ['', 'page-param="page"'])
      it(`is a server that ${stage}, after 30 seconds${attributes && ', for a range'}`, async () => {
        recordWarnings();
        await import('../../src/list/data/readers/read-reply.ts');
        const advance = stopClock();
        const requests = serve(answer);
        const list = listIn(listOf(`src="/mock" ${attributes}`));
        await until(() => requests.length);
        await frames(5);
        await advance(29_999);
        expect(statusOf(list)).to.equal('loading');
        await advance(1);
        await until(() => messageOf(list).textContent.includes('nothing for 30 seconds'));
        expect([statusOf(list), requests[0].signal.aborted]).to.eql(['error', true]);
      });
});
