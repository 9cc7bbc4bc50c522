import { eachPaint, expectCovered, rowOf, startOf } from '../sticky-list/harness.js';
import { mouse, press, type } from '../support/input.js';
import { expect, frames, openPage, rectOf, steady, until, untilNear } from '../support/page.js';

async function listIn(page, old) {
  const list = await until(() => {
    const found = page.querySelector('sticky-infinite-list');
    return found !== old && found?.querySelector('[data-index]') && found.scroller && found;
  });
  await list.layoutComplete;
  return list;
}

async function openFeed(library) {
  // WebKit does not take a frame back to an entry that an earlier test's frame made.
  history.pushState(null, '');
  const page = await openPage(`/test/host-pages/pages/${library}/feed.html`);
  const list = await listIn(page);
  await list.scrollToIndex(500);
  await page.querySelector('app-bar').shrink();
  await steady(() => rectOf(rowOf(list, 500)).top);
  return { page, list, view: page.defaultView };
}

function morph({ Turbo, document, location }) {
  const morphed = new Promise((resolve) => document.addEventListener('turbo:morph', resolve));
  Turbo.visit(location.href, { action: 'replace' });
  return morphed;
}

afterEach(() => sessionStorage.clear());

for (const library of ['turbo', 'htmx']) {
  describe(`going Back with ${library}`, () => {
    it('shows the same rows, once, and the first under an open bar', async () => {
      let { page, list, view } = await openFeed(library);
      const start = startOf(list, 500);
      for (let round = 0; round < 2; round++) {
        await mouse.click(page.querySelector('#away'));
        await until(() => page.querySelector('#other'));
        await frames(2);
        view.history.back();
        list = await listIn(page, list);
        expect(startOf(list, 500)).to.be.closeTo(start, 1);
        expect(list.querySelectorAll('[slot=rows]').length).to.equal(1);
        expectCovered(list);
      }
      list.scrollTo(0, 0);
      await until(() => rowOf(list, 0));
      await untilNear(
        () => rectOf(page.querySelector('app-bar')).bottom,
        rectOf(list.parentNode).top + 200,
      );
      await untilNear(() => rectOf(rowOf(list, 0)).top, rectOf(list.parentNode).top + 200);
    });
  });
}

describe("going Back from a Turbo frame's navigation", () => {
  it('shows the rows once, though Turbo carries the old ones over', async () => {
    const { page, list: old, view } = await openFeed('turbo');
    const loaded = new Promise((resolve) => page.addEventListener('turbo:load', resolve));
    await mouse.click(page.querySelector('#side a'));
    await loaded;
    await frames(2);
    view.history.back();
    const list = await listIn(page, old);
    expect(list.querySelectorAll('[slot=rows]').length).to.equal(1);
    expectCovered(list);
  });
});

describe('a Turbo morph refresh', () => {
  it('changes nothing', async () => {
    const { page, list, view } = await openFeed('turbo');
    const field = rowOf(list, 502).querySelector('input');
    await mouse.click(field);
    await type('hi');
    const read = () =>
      JSON.stringify([
        rectOf(rowOf(list, 500)).top,
        rectOf(page.querySelector('app-bar')).bottom,
        list.scrollTop,
        ...['role', 'tabindex', 'data-scrollwork', 'data-appbar-body'].map((name) =>
          list.getAttribute(name),
        ),
      ]);
    const before = await steady(read);
    const samples = eachPaint(read);
    await morph(view);
    await steady(read);
    expect([...new Set(samples)]).to.deep.equal([before]);
    expect([list.role, list.tabIndex]).to.deep.equal(['list', 0]);
    expect(page.activeElement === field && field.value).to.equal('hi');
  });

  it('leaves the keyboard in a list that has the focus', async () => {
    const { list, view } = await openFeed('turbo');
    await mouse.click({ x: 500, y: 300 });
    await morph(view);
    await frames(2);
    expect(view.document.activeElement === list).to.equal(true);
    await press('PageDown');
    await until(() => list.position.index > 502);
  });

  it('leaves a sheet open, unless that came from markup', async () => {
    const { page, view } = await openFeed('turbo');
    const sheet = page.querySelector('scroll-bottom-sheet');
    sheet.setAttribute('open', '');
    await morph(view);
    expect(sheet.open).to.equal(false);
    await frames(2);
    sheet.show();
    await frames(2);
    await morph(view);
    expect(sheet.open).to.equal(true);
  });

  it('keeps what the server put after the rows, wherever those are among the children', async () => {
    const { list, view } = await openFeed('turbo');
    list.append(list.querySelector('[slot=after]'));
    await morph(view);
    await list.layoutComplete;
    expect(list.querySelector('[slot=after]').textContent).to.equal('The end');
    expectCovered(list);
  });

  it("takes on the server's template", async () => {
    const { list, view } = await openFeed('turbo');
    list.querySelector('template').content.querySelector('input').replaceWith('Old');
    await until(() => rowOf(list, 500).textContent === 'Old');
    await morph(view);
    await until(() => rowOf(list, 500).querySelector('input'));
  });
});
