import { mouse, press, wheel } from '../support/input.js';
import {
  afterTest,
  expect,
  frames,
  painted,
  record,
  recordErrors,
  recordWarnings,
  rectOf,
  steady,
  until,
} from '../support/page.js';
import { answer, box, list, page, part, rows } from '../refresh/harness.js';

const wrap = (content, attributes = '') =>
  `<infinite-scroll-pagination disabled ${attributes}>${content}</infinite-scroll-pagination>`;
const feed = (count) => `<div id="feed">${rows(count)}</div>`;
const BODIES = {
  'plain content in a scroller': (attributes) => box(wrap(rows(30), attributes)),
  'the author’s scroller': (attributes) => wrap(box(rows(30)), attributes),
  'a list with a height': (attributes) => wrap(list('style="height: 400px"', 0), attributes),
  'a list in a scroller': (attributes) => box(wrap(list('', 0), attributes)),
  'the page': (attributes) => wrap(feed(30), attributes),
};
const names = (count, from) => Array.from({ length: count }, (_, index) => `Row ${from + index}`);

async function setUp(markup) {
  const fixture = await page(markup);
  const pagination = fixture.$('infinite-scroll-pagination');
  const virtual = fixture.$('sticky-infinite-list');
  if (virtual) await Object.assign(virtual, { items: names(30, 0) }).layoutComplete;
  const parent = fixture.$('#feed') ?? fixture.$('.row').parentElement;
  const calls = answer(pagination, 'load-more');
  pagination.disabled = false;
  await frames(4);
  return {
    ...fixture,
    pagination,
    calls,
    button: () => part(pagination, 'button'),
    toEnd: () => pagination.scroller.scrollTo(0, pagination.scroller.scrollHeight),
    row: (index) =>
      [...fixture.root.querySelectorAll('.row')].find((row) => row.textContent === `Row ${index}`),
    add(count, from) {
      const more = names(count, from);
      if (virtual)
        virtual.items = from < 0 ? [...more, ...virtual.items] : [...virtual.items, ...more];
      else parent.insertAdjacentHTML(from < 0 ? 'afterbegin' : 'beforeend', rows(count, from));
    },
  };
}

describe('<infinite-scroll-pagination>', () => {
  for (const [name, body] of Object.entries(BODIES)) {
    it(`loads one page at a time at the end of ${name}`, async () => {
      const { pagination, calls, add, toEnd } = await setUp(body());
      expect(calls).to.have.length(0);
      await until(() => (toEnd(), calls.length));
      await wheel({ x: 100, y: 200 }, 100);
      await frames(4);
      expect([calls.length, calls[0].edge, pagination.state]).to.deep.equal([1, 'end', 'loading']);
      const { bottom } = rectOf(part(pagination, '.text'));
      expect(pagination.scroller.clientHeight - bottom).to.be.within(0, 56);
      add(30, 30);
      calls[0].resolve();
      await until(() => pagination.state === 'idle');
      expect(await steady(() => calls.length)).to.equal(1);
      await until(() => (toEnd(), calls.length === 2));
      calls[1].resolve(false);
      await until(() => pagination.matches(':state(done)'));
      expect(await steady(() => calls.length)).to.equal(2);
    });

    it(`keeps the view still in every frame as ${name} loads at the start`, async () => {
      const { pagination, calls, add, row } = await setUp(body('edge="start"'));
      for (const [index, more] of [true, false].entries()) {
        await until(() => (pagination.scroller.scrollTo(0, index * 0.5), calls[index]));
        await steady(() => pagination.scroller.scrollTop, 4);
        const top = () => rectOf(row(2 - index * 20)).top;
        const before = top();
        add(20, -20 * (index + 1));
        calls[index].resolve(more);
        for (let frame = 0; frame < 10; frame++) {
          await painted();
          expect(top(), `load ${index}, frame ${frame}`).to.be.closeTo(before, 1);
        }
      }
      expect(pagination.state).to.equal('done');
    });
  }

  it('keeps the view still when everything is rendered anew', async () => {
    const { calls, $, row } = await setUp(box(wrap(feed(30), 'edge="start"')));
    const before = rectOf(row(0)).top;
    $('#feed').innerHTML = rows(50, -20);
    calls[0].resolve();
    expect(await steady(() => rectOf(row(0)).top)).to.be.closeTo(before, 1);
  });

  it('starts preload-offset before the feed’s end, whatever follows it', async () => {
    const { calls, $ } = await setUp(box(wrap(rows(30), 'preload-offset="300px"') + rows(40)));
    $('#box').scrollTop = 790;
    expect(await steady(() => calls.length)).to.equal(0);
    $('#box').scrollTop = 810;
    await until(() => calls.length);
  });

  for (const scale of [0.5, 1.25]) {
    it(`starts at the same place in a scroller scaled by ${scale}`, async () => {
      const { pagination, calls } = await setUp(
        `<div style="scale: ${scale}; transform-origin: 0 0">${box(wrap(rows(30), 'preload-offset="20"'))}</div>`,
      );
      const { scroller } = pagination;
      // The status row comes after the feed's end.
      const end = scroller.scrollHeight - scroller.clientHeight - 56;
      scroller.scrollTop = end - 30;
      expect(await steady(() => calls.length)).to.equal(0);
      scroller.scrollTop = end - 10;
      await until(() => calls.length === 1);
    });
  }

  it('leaves a reader of what follows the feed in peace', async () => {
    const { calls, toEnd } = await setUp(box(wrap(rows(30)) + rows(40)));
    toEnd();
    expect(await steady(() => calls.length)).to.equal(0);
  });

  it('measures nothing while far from an edge', async () => {
    const { pagination, $ } = await setUp(box(wrap(rows(200))));
    let reads = 0;
    const edge = part(pagination, '.end');
    edge.getClientRects = () => (reads++, Element.prototype.getClientRects.call(edge));
    for (let step = 0; step < 10; step++) {
      $('#box').scrollTop += 100;
      await painted();
    }
    expect(reads).to.equal(0);
    $('#box').scrollTop = 9900;
    await until(() => reads);
  });

  for (const [name, markup] of [
    ['around', wrap(box(rows(1)))],
    ['within', box(wrap(rows(1)))],
  ]) {
    it(`keeps loading while the content is too short, ${name} a scroller`, async () => {
      const { calls, add } = await setUp(markup);
      for (let index = 0; index < 3; index++) {
        await until(() => calls[index]);
        add(3, 1 + index * 3);
        calls[index].resolve();
      }
      expect(await steady(() => calls.length)).to.equal(3);
    });
  }

  it('stops at an empty page, and goes on by button or when rows do come', async () => {
    const { calls, add, button } = await setUp(box(wrap(rows(1))));
    calls[0].resolve();
    await until(() => !button().hidden);
    expect(await steady(() => calls.length)).to.equal(1);
    await mouse.click(button());
    await until(() => calls[1]);
    calls[1].resolve();
    expect(await steady(() => calls.length)).to.equal(2);
    add(1, 1);
    await until(() => calls[2]);
  });

  it('shows the error slot after a failure, and loads again only when asked', async () => {
    const errors = recordErrors();
    const { pagination, calls, button, $ } = await setUp(
      box(wrap(`${rows(1)}<b slot="error">Oh no</b><i slot="done">Fin</i>`)),
    );
    const events = record(pagination, 'scrollwork-error');
    expect($('b').checkVisibility()).to.equal(false);
    calls[0].reject(new Error('offline'));
    await until(() => $('b').checkVisibility());
    expect(await steady(() => [calls.length, errors.length, events.length])).to.deep.equal([
      1, 1, 1,
    ]);
    await expect(pagination).to.be.accessible();
    await mouse.click(button());
    await until(() => calls[1]);
    calls[1].reject(new Error('still offline'));
    await until(() => pagination.state === 'error');
    pagination.retry();
    pagination.retry();
    expect(calls).to.have.length(3);
    calls[2].resolve(false);
    await until(() => $('i').checkVisibility() && button().hidden);
  });

  it('aborts on reset() and on removal, and ignores the answer', async () => {
    const { pagination, calls } = await setUp(box(wrap(rows(1))));
    pagination.reset();
    expect(calls[0].signal.aborted).to.equal(true);
    calls[0].resolve(false);
    await until(() => calls[1]);
    expect(await steady(() => pagination.state)).to.equal('loading');
    pagination.remove();
    expect(calls[1].signal.aborted).to.equal(true);
    calls[1].reject(new Error('aborted'));
    expect(await steady(() => pagination.state)).to.equal('idle');
  });

  it('loads both edges independently', async () => {
    const { pagination, calls } = await setUp(box(wrap(rows(2), 'edge="both"')));
    expect(calls.map(({ edge }) => edge)).to.deep.equal(['start', 'end']);
    calls[0].resolve(false);
    expect(await steady(() => pagination.state)).to.equal('loading');
    calls[1].resolve(false);
    await until(() => pagination.state === 'done');
  });

  it('switches to a button after auto-pages, which keeps the focus', async () => {
    const { pagination, calls, add, button } = await setUp(box(wrap(rows(1), 'auto-pages="1"')));
    add(1, 1);
    calls[0].resolve();
    await until(() => !button().hidden);
    button().focus();
    for (const index of [1, 2]) {
      expect(await steady(() => calls.length)).to.equal(index);
      await press('Enter');
      await until(() => calls[index]);
      add(1, index + 1);
      calls[index].resolve(index < 2);
      await until(() => pagination.state !== 'loading');
    }
    await frames(3);
    expect(document.activeElement === pagination).to.equal(true);
  });

  it('has a status that is 56 px tall until it is done', async () => {
    const { pagination, calls } = await setUp(box(wrap(rows(1))));
    const height = () => rectOf(part(pagination, '[part~=status]')).height;
    await until(() => calls.length);
    expect(height()).to.equal(56);
    calls[0].resolve();
    await until(() => pagination.state === 'idle' && !part(pagination, 'button').hidden);
    expect(height()).to.equal(56);
    pagination.retry();
    (await until(() => calls[1])).resolve(false);
    await until(() => pagination.state === 'done' && height() === 0);
  });

  it('waits while it is hidden', async () => {
    const { calls, $ } = await setUp(`<section hidden>${wrap(rows(1))}</section>`);
    expect(calls).to.have.length(0);
    $('section').hidden = false;
    await until(() => calls.length);
  });

  it('asks again for a listener that came late, once the page has loaded', async () => {
    const { $ } = await page(box(wrap(rows(1)).replace('disabled', '')));
    const pagination = $('infinite-scroll-pagination');
    await until(() => !part(pagination, 'button').hidden);
    const calls = answer(pagination, 'load-more');
    afterTest(() => calls[0]?.resolve(false));
    document.dispatchEvent(new Event('DOMContentLoaded', { bubbles: true }));
    await until(() => calls.length);
  });

  it('asks again if the page loads while its first request is going unanswered', async () => {
    const { $ } = await page(box(wrap(rows(1))));
    const pagination = $('infinite-scroll-pagination');
    pagination.disabled = false;
    await new Promise((resolve) => pagination.addEventListener('load-more', resolve));
    const calls = answer(pagination, 'load-more');
    afterTest(() => calls[0]?.resolve(false));
    document.dispatchEvent(new Event('DOMContentLoaded', { bubbles: true }));
    await until(() => calls.length);
    expect(pagination.state).to.equal('loading');
  });

  it('names a selector that is unusable or missing', async () => {
    const warnings = recordWarnings();
    await page(wrap('', 'next-selector="a..next" item-selector=".post, article"'));
    expect(warnings.join())
      .to.contain('next-selector cannot be "a..next"')
      .and.contain('only together');
    expect(warnings).to.have.length(2);
  });
});
