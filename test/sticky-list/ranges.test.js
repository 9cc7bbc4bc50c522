import { html } from 'lit';
import { mouse, wheel } from '../support/input.js';
import { expect, frames, record, recordWarnings, rectOf, until } from '../support/page.js';
import {
  createList,
  expectCovered,
  expectStill,
  listIn,
  rowOf,
  spanOf,
  startOf,
  visibleRows,
} from './harness.js';
import { listOf, people, serve, statusOf, texts } from './replies.js';

const MILLION = 1e6;
const BY_OFFSET = 'src="/mock" offset-param="offset" limit-param="limit"';
const BY_PAGE = 'src="/mock" page-param="page"';

const slice = ({ offset, limit }, total = MILLION) =>
  people(+offset, Math.min(+offset + +limit, total));
const counted = (items, total = MILLION) =>
  Response.json(items, { headers: { 'x-total-count': total } });
const totalOf = (list) => Number(list.querySelector('[data-index]').getAttribute('aria-setsize'));

function expectReal(list) {
  expectCovered(list);
  for (const { element, index } of visibleRows(list))
    expect(element.textContent).to.equal(`P${index}`);
}

/** A list whose ranges come when the test says. */
async function held(properties = {}, more = '') {
  const requests = [];
  const loadRange = (request) =>
    new Promise((resolve, reject) =>
      requests.push({
        ...request,
        reject,
        deliver: () => resolve(people(request.start, request.end)),
      }),
    );
  const list = Object.assign(listIn(listOf('', more)), {
    count: MILLION,
    loadRange,
    ...properties,
  });
  await until(() => requests.length);
  const deliver = async () => {
    await until(
      () => (requests.forEach((request) => request.deliver()), !list.matches(':state(loading)')),
    );
    await list.layoutComplete;
  };
  return { list, requests, deliver };
}

describe('a list that loads ranges', () => {
  it('goes on loading after it was moved in the middle of a jump', async () => {
    const loadRange = ({ start, end }) => people(start, end);
    const list = await createList({ count: MILLION, loadRange }, listOf());
    list.scrollTop = 500_000;
    await until(() => list.position.index > 1000);
    list.parentNode.append(list);
    await list.layoutComplete;
    for (let step = 0; step < 12; step++) {
      list.scrollTop += 300;
      await frames(1);
    }
    await until(() => !list.matches(':state(loading)'));
    expectReal(list);
  });

  for (const [name, attributes, answer] of [
    ['X-Total-Count', BY_OFFSET, (params) => counted(slice(params))],
    [
      'Content-Range',
      BY_OFFSET,
      (params) =>
        Response.json(slice(params), { headers: { 'content-range': `items 0-49/${MILLION}` } }),
    ],
    [
      'total-path',
      `${BY_OFFSET} items-path="rows" total-path="meta.n"`,
      (params) => Response.json({ rows: slice(params), meta: { n: MILLION } }),
    ],
    [
      'X-WP-Total and pages',
      `${BY_PAGE} limit-param="n" page-size="20"`,
      ({ page, n }) =>
        Response.json(people((page - 1) * n, page * n), { headers: { 'x-wp-total': MILLION } }),
    ],
    [
      'pages of a size of the server’s own',
      BY_PAGE,
      ({ page }) => counted(people((page - 1) * 10, page * 10)),
    ],
    [
      'a server that gives less than it is asked for',
      BY_OFFSET,
      ({ offset, limit }) => counted(slice({ offset, limit: Math.min(limit, 20) })),
    ],
  ])
    it(`goes anywhere in a million rows, with ${name}`, async () => {
      const requests = serve(answer);
      const list = await createList({}, listOf(attributes));
      expectReal(list);
      for (const index of [654_321, MILLION - 10]) {
        expect(await list.scrollToIndex(index)).to.equal(true);
        await list.layoutComplete;
        expectReal(list);
        expect(startOf(list, index)).to.be.closeTo(0, 1);
      }
      expect([totalOf(list), requests.length < 30]).to.deep.equal([MILLION, true]);
    });

  it('shows placeholders at once, which turn real with no jump and keep the focus', async () => {
    const { list, deliver } = await held();
    await deliver();
    list.scrollTop = list.scrollHeight / 2;
    await until(() => list.position.index > 1000 && list.matches(':state(loading)'));
    await frames(15);
    expectCovered(list);
    const { index, element } = visibleRows(list)[3];
    expect([
      element.matches('[data-placeholder]'),
      rectOf(element.firstChild).height > 0,
    ]).to.deep.equal([true, true]);
    Object.assign(element, { tabIndex: -1 }).focus();
    await expectStill(list, () => startOf(list, index), deliver);
    expectReal(list);
    expect([
      document.activeElement === element,
      element.matches('[data-placeholder]'),
    ]).to.deep.equal([true, false]);
  });

  for (const [name, properties, more] of [
    ['a template', {}, '<template data-placeholder>Wait <i data-text="$index"></i></template>'],
    ['renderPlaceholder', { renderPlaceholder: (index) => html`Wait ${index}` }],
  ])
    it(`takes its placeholder from ${name}`, async () => {
      const { list, deliver } = await held(properties, more);
      expect(texts(list)[1]).to.equal('Wait 1');
      await deliver();
      expectReal(list);
    });

  it('requests only where a sweep rests, and aborts what is no longer wanted', async () => {
    const { list, requests, deliver } = await held();
    for (let step = 1; step <= 30; step++) {
      list.scrollTop = (list.scrollHeight * step) / 40;
      await frames(1);
    }
    await deliver();
    expectReal(list);
    const { index } = list.position;
    const [first, ...later] = requests;
    expect([first.start, first.signal.aborted]).to.deep.equal([0, true]);
    // A frame that a busy machine holds up for long is a rest too.
    expect(later.filter(({ start }) => Math.abs(start - index) > 200).length).to.be.below(5);
  });

  it('fetches each range once while the wheel turns, and forgets those that are far behind', async () => {
    const starts = [];
    const loadRange = ({ start, end }) => (starts.push(start), people(start, end));
    const list = await createList({ count: MILLION, loadRange, pageSize: 10 }, listOf());
    for (let turn = 0; turn < 8; turn++) await wheel({ x: 200, y: 200 }, 240);
    await list.layoutComplete;
    expectReal(list);
    expect(starts).to.deep.equal([...new Set(starts)]);
    for (let index = 1000; index < 20_000; index += 1000) await list.scrollToIndex(index);
    await list.scrollToIndex(0);
    expect(starts.filter((start) => !start)).to.have.length(2);
  });

  it('shows a failed range in view, and tries it again on request', async () => {
    recordWarnings();
    let status = 0;
    const requests = serve((params) =>
      status ? new Response('', { status }) : counted(slice(params)),
    );
    const list = await createList({}, listOf(BY_OFFSET));
    const errors = record(list, 'scrollwork-error');
    status = 500;
    list.scrollTop = list.scrollHeight / 2;
    await until(() => statusOf(list) === 'error');
    await list.layoutComplete;
    const { length } = requests;
    await frames(10);
    expect(requests).to.have.length(length);
    expect(errors[0].error.message).to.match(/rows \d+ to \d+: the server answered 500/);
    const button = list.shadowRoot.querySelector('button');
    expect(spanOf(list, button).start).to.be.within(0, 100);
    status = 0;
    await mouse.click(button);
    await until(() => !statusOf(list));
    await list.layoutComplete;
    expectReal(list);
  });

  it('waits as long as a 429 asks', async () => {
    const requests = serve((params) =>
      requests.length > 1
        ? counted(slice(params))
        : new Response('', { status: 429, headers: { 'retry-after': 1 } }),
    );
    expectReal(await createList({}, listOf(BY_OFFSET)));
    expect(requests[1].at - requests[0].at).to.be.at.least(1000);
  });

  for (const [name, attributes, answer] of [
    ['no total', BY_OFFSET, (params) => Response.json(slice(params, 120))],
    [
      'no total, by pages',
      BY_PAGE,
      ({ page }) => Response.json(slice({ offset: (page - 1) * 40, limit: 40 }, 120)),
    ],
    [
      'a count that is far too high',
      `${BY_OFFSET} count="100000"`,
      (params) => Response.json(slice(params, 120)),
    ],
  ])
    it(`finds the end with ${name}`, async () => {
      const requests = serve(answer);
      const list = await createList({}, listOf(attributes));
      for (let tries = 0; tries < 20 && totalOf(list) !== 120; tries++) {
        list.scrollTop = list.scrollHeight;
        await frames(2);
        await list.layoutComplete;
      }
      expectReal(list);
      expect([totalOf(list), requests.length < 60]).to.deep.equal([120, true]);
    });

  it('closes the gap, and says so, where a page is short of its total', async () => {
    const warnings = recordWarnings();
    serve(({ page }) => counted(people((page - 1) * 50, page * 50 - (page > 1 ? 2 : 0)), 150));
    const list = await createList({}, listOf(BY_PAGE));
    await list.scrollToIndex(95);
    await list.layoutComplete;
    expect([97, 98, 100].map((index) => rowOf(list, index).textContent)).to.deep.equal([
      'P97',
      'P100',
      'P102',
    ]);
    expect(warnings.join()).to.include('rows 98 to 99');
  });

  it('takes a changed total, and fetches the pages that it had again', async () => {
    let total = 500;
    const loadRange = ({ start, end }) => ({
      items: people(start, Math.min(end, total)).map(({ name }) => ({ name: `${name}/${total}` })),
      total,
    });
    const list = await createList({ loadRange }, listOf());
    total = 300;
    await list.scrollToIndex(480);
    await list.layoutComplete;
    expect([totalOf(list), texts(list).at(-1)]).to.deep.equal([300, 'P299/300']);
    await list.scrollToIndex(0);
    await list.layoutComplete;
    expect(texts(list)[0]).to.equal('P0/300');
  });

  it('keeps its rows through a reload, and through a new loadRange', async () => {
    const { list, deliver } = await held();
    await deliver();
    const row = rowOf(list, 2);
    const reloaded = list.reload();
    await frames(2);
    expectReal(list);
    await deliver();
    expect(await reloaded).to.equal(true);
    await Object.assign(list, { loadRange: ({ start, end }) => people(start + 7, end + 7) })
      .layoutComplete;
    expect([rowOf(list, 2) === row, row.textContent]).to.deep.equal([true, 'P9']);
  });

  it('gives headers and hosts only the items that have come', async () => {
    const given = [];
    const { list, deliver } = await held({
      groupBy: ({ id }) => (given.push(id), Math.floor(id / 5)),
      renderHeader: ({ id }) => (given.push(id), `From ${id}`),
    });
    list.addEventListener('range-change', ({ detail }) =>
      given.push(...[...detail.rows, ...detail.headers].map(({ item }) => item.id)),
    );
    await deliver();
    list.scrollTop = list.scrollHeight / 2;
    await until(() => list.matches(':state(loading)'));
    await deliver();
    expect(given).not.to.include(undefined);
    const header = list.querySelectorAll('[data-header-index]')[1];
    expect(header.textContent).to.equal(`From ${header.dataset.headerIndex}`);
  });

  it('names what is wrong with what loadRange gives, and shows an empty answer', async () => {
    const warnings = recordWarnings();
    const list = await createList({ loadRange: () => ({ rows: [] }) }, listOf());
    expect([statusOf(list), warnings.length]).to.deep.equal(['error', 1]);
    expect(warnings[0]).to.include('not an array or { items, total }');
    await Object.assign(list, { loadRange: () => [] }).layoutComplete;
    expect(statusOf(list)).to.equal('empty');
  });
});
