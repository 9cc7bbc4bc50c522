import { startOf } from '../sticky-list/harness.js';
import { mouse } from '../support/input.js';
import { expect, frames, openPage, steady, until, untilNear } from '../support/page.js';

const listOf = (style = '', key = 'feed') =>
  `<sticky-infinite-list restore-key="${key}" count="100000" style="${style}">
    <template data-item><div style="height: 50px" data-text="$index"></div></template>
  </sticky-infinite-list>`;
const ARTICLE = '<p style="height: 5000px"></p>';

/** A single-page app, whose router renders the markup that a route's name stands for. */
async function openApp(routes = {}) {
  const page = await openPage('/test/host-pages/pages/app.html');
  const view = page.defaultView;
  const main = page.querySelector('main');
  await view.customElements.whenDefined('sticky-infinite-list');
  // WebKit does not take a frame back to an entry that an earlier test's frame made.
  view.history.pushState(null, '');
  let shown;
  const list = () => main.querySelector('sticky-infinite-list');
  async function render() {
    const route = view.location.search.slice(1) || 'home';
    if (route !== shown) main.innerHTML = routes[(shown = route)];
    await list()?.layoutComplete;
    await frames(2);
  }
  view.addEventListener('popstate', render);
  await render();
  return {
    page,
    view,
    list,
    async push(route) {
      view.history.pushState(null, '', `?${route}`);
      view.scrollTo(0, 0);
      await render();
    },
    async go(delta) {
      const arrived = new Promise((resolve) => view.addEventListener('popstate', resolve));
      view.history.go(delta);
      await arrived;
      await render();
    },
    async scrollTo(index) {
      await list().scrollToIndex(index);
      await list().layoutComplete;
    },
    async isAt(index) {
      await until(
        () => list().position.index === index,
        () => `${index}, not ${list().position.index}`,
      );
      expect(await steady(() => startOf(list(), index))).to.be.closeTo(0, 1);
    },
  };
}

const withNavigation = window.navigation ? it : it.skip;

describe('a restore-key list and the history', () => {
  afterEach(() => sessionStorage.clear());

  it('comes back from #top, and goes there each time', async () => {
    const app = await openApp({ home: listOf() });
    await app.scrollTo(500);
    await mouse.click(app.page.querySelector('#to-top'));
    await app.isAt(0);
    await app.scrollTo(70);
    await app.go(-1);
    await app.isAt(500);
    await app.go(1);
    await app.isAt(70);
    await app.go(-1);
    await app.isAt(500);
    await mouse.click(app.page.querySelector('#to-top'));
    await app.isAt(0);
    await app.scrollTo(90);
    await mouse.click(app.page.querySelector('#to-top'));
    await app.isAt(0);
  });

  it('returns to the top of an entry that was left there', async () => {
    const app = await openApp({ home: listOf('height: 400px') });
    app.view.history.pushState(null, '', '#later');
    await app.scrollTo(500);
    await app.go(-1);
    await app.isAt(0);
  });

  withNavigation('has a position for each visit to one address', async () => {
    const app = await openApp({ home: ARTICLE, feed: listOf(), post: ARTICLE });
    await app.push('feed');
    await app.scrollTo(500);
    await app.push('post');
    await app.push('feed');
    await app.isAt(0);
    await app.scrollTo(70);
    await app.go(-2);
    await app.isAt(500);
  });

  withNavigation('has one for an entry in which it did not move', async () => {
    const app = await openApp({ home: listOf('height: 400px'), post: ARTICLE });
    await app.scrollTo(500);
    app.view.history.pushState(null, '', '#dialog');
    await app.push('post');
    await app.go(-1);
    await app.isAt(500);
  });

  it("does not pass its position on to the next route's list", async () => {
    const app = await openApp({ home: listOf('height: 400px'), next: listOf('height: 400px') });
    await app.scrollTo(500);
    app.view.history.pushState(null, '', '?next');
    app.list().refresh();
    await app.push('next');
    await app.isAt(0);
  });

  for (const mode of ['auto', 'manual']) {
    it(`gives other routes the page's own mode, ${mode}`, async () => {
      const app = await openApp({
        home: listOf() + listOf('', 'more'),
        a: ARTICLE,
        b: ARTICLE,
        c: ARTICLE,
      });
      const { view } = app;
      view.history.scrollRestoration = mode;
      await app.scrollTo(500);
      await app.push('a');
      await app.go(-1);
      await app.isAt(500);
      expect(view.history.scrollRestoration).to.equal('manual');
      await app.push('b');
      expect(view.history.scrollRestoration).to.equal(mode);
      view.scrollTo(0, 1000);
      await frames(2);
      await app.push('c');
      await app.go(-1);
      if (mode === 'auto') await untilNear(() => view.scrollY, 1000);
      expect(view.history.scrollRestoration).to.equal(mode);
    });
  }

  it('gives the mode back when a router only hides it', async () => {
    const app = await openApp({ home: listOf() + ARTICLE });
    await app.scrollTo(500);
    app.view.history.pushState(null, '', '#article');
    app.list().hidden = true;
    await frames(2);
    app.view.scrollTo(0, 300);
    await until(() => app.view.history.scrollRestoration === 'auto');
    app.list().hidden = false;
    await app.go(-1);
    await app.isAt(500);
  });
});
