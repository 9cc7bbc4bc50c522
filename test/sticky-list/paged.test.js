import '../../src/pagination/infinite-scroll-pagination.define.ts';
import { mouse, wheel } from '../support/input.js';
import { expect, frames, record, recordErrors, recordWarnings, until } from '../support/page.js';
import { createList, endOf, spanOf, startOf } from './harness.js';
import { listOf, people, serve, statusOf, texts } from './replies.js';

const PAGES = 4;
const pageOf = (page) => people((page - 1) * 30, page * 30);

const linked = ({ page = 1 }) =>
  Response.json(pageOf(page), {
    headers: {
      link: `</mock?page=1>; rel="first"${page < PAGES ? `, </mock?page=${+page + 1}>; rel="next"` : ''}`,
    },
  });

async function wheelUntil(condition) {
  for (let turns = 0; !condition(); turns++) {
    expect(turns, String(condition)).to.be.below(200);
    await wheel({ x: 200, y: 200 }, 240);
  }
}

describe('a paged API', () => {
  for (const [name, attributes, answer] of [
    ['a Link header', '', linked],
    [
      'next-path',
      'items-path="rows" next-path="links.next"',
      ({ page = 1 }) =>
        Response.json({
          rows: pageOf(page),
          links: { next: page < PAGES ? `?page=${+page + 1}` : null },
        }),
    ],
    [
      'a cursor',
      'items-path="rows" next-path="cursor" page-param="after"',
      ({ after = '/1' }) =>
        Response.json({
          rows: pageOf(after[1]),
          cursor: after[1] < PAGES ? `/${+after[1] + 1}+==` : '',
        }),
    ],
  ])
    it(`is followed by ${name}, as the reader nears the end`, async () => {
      const requests = serve(answer);
      const list = await createList({}, listOf(`src="/mock" ${attributes}`));
      expect([requests.length, list.items.length]).to.deep.equal([1, 30]);
      await wheelUntil(() => texts(list).includes('P119'));
      await list.layoutComplete;
      expect([requests.length, list.items]).to.deep.equal([PAGES, people(0, 120)]);
    });

  it('is loaded as far as scrollToIndex needs', async () => {
    const requests = serve(linked);
    const list = await createList({}, listOf('src="/mock"'));
    expect([await list.scrollToIndex(62), startOf(list, 62), requests.length]).to.deep.equal([
      true,
      0,
      3,
    ]);
  });

  it('goes on past an empty page, and stops at a link to a page that it has', async () => {
    const requests = serve(({ page = 1 }) =>
      Response.json(page > 1 ? people(0, 2) : [], { headers: { link: '<?page=2>; rel=next' } }),
    );
    const list = await createList({}, listOf('src="/mock"'));
    expect([texts(list), requests.length]).to.deep.equal([['P0', 'P1'], 2]);
  });

  it('stops at a link to a fragment of a page that it has', async () => {
    serve(() => Response.json(people(0, 2), { headers: { link: '<#more>; rel=next' } }));
    expect(texts(await createList({}, listOf('src="/mock"')))).to.deep.equal(['P0', 'P1']);
  });

  for (const [name, first, next] of [
    ['a link to where its src was redirected', '/mock/moved', '/mock/moved'],
    ['a page that redirects to one that it has', '/mock', '?page=2'],
  ])
    it(`stops at ${name}`, async () => {
      serve(() => {
        const reply = Response.json(people(0, 2), { headers: { link: `<${next}>; rel=next` } });
        return Object.defineProperty(reply, 'url', { value: location.origin + first });
      });
      expect(texts(await createList({}, listOf('src="/mock"')))).to.deep.equal(['P0', 'P1']);
    });

  it('is not followed to another origin', async () => {
    const warnings = recordWarnings();
    const link = `<http://localhost:${location.port}/mock?page=2>; rel="next"`;
    const requests = serve(() => Response.json(people(0, 2), { headers: { link } }));
    const list = await createList({}, listOf('src="/mock"'));
    expect([requests.length, statusOf(list)]).to.deep.equal([1, 'error']);
    expect(warnings.join()).to.include('only the origin of src is followed');
  });

  it('shows loading, the error and a retry after its rows', async () => {
    recordWarnings();
    let fail;
    let held = new Promise((resolve) => (fail = () => resolve(new Response('', { status: 500 }))));
    serve((params) => (params.page && held) || linked(params));
    const list = await createList({}, listOf('src="/mock"'));
    const errors = record(list, 'scrollwork-error');
    await wheelUntil(() => statusOf(list) === 'loading');
    fail();
    await until(() => statusOf(list) === 'error');
    const button = list.shadowRoot.querySelector('button');
    await wheelUntil(() => spanOf(list, button).end <= 400);
    await list.layoutComplete;
    expect(spanOf(list, button).start).to.be.at.least(endOf(list, 29));
    expect(errors.map(({ error }) => error.message).join()).to.match(/next page.*answered 500/);
    held = undefined;
    await mouse.click(button);
    await until(() => list.items.length === 60);
  });

  it('leaves that to a pagination element around it, which a new src starts again', async () => {
    recordWarnings();
    recordErrors();
    let status = 500;
    serve((params) => (params.page && status ? new Response('', { status }) : linked(params)));
    const list = await createList(
      {},
      `<infinite-scroll-pagination>${listOf('src="/mock"')}</infinite-scroll-pagination>`,
    );
    const pager = list.parentElement;
    await wheelUntil(() => pager.state === 'error');
    await frames(2);
    expect(statusOf(list)).to.equal('');
    status = 0;
    pager.retry();
    await wheelUntil(() => pager.state === 'done');
    expect(list.items).to.deep.equal(people(0, 120));

    list.src = '/mock?other';
    await until(() => pager.state !== 'done');
    await wheelUntil(() => pager.state === 'done');
    expect(list.items).to.deep.equal(people(0, 120));
  });
});
