import {
  createList,
  evenRows,
  headerOf,
  headers,
  rowOf,
  sectionsOf,
} from '../sticky-list/harness.js';
import { wheel } from '../support/input.js';
import { expect, frames, rectOf, steady, until, untilNear } from '../support/page.js';
import { bar, connect, open, TALL } from './harness.js';

const belowToolbar = (content) => `<main style="--scroll-inset-start: 32px; padding-top: 32px">
  <div style="position: fixed; inset: 0 0 auto; height: 32px; z-index: 9"></div>${content}</main>`;
const onPage = (children) => `<appbar-connection>${children}</appbar-connection>`;
const BAR = bar('min-extent="40"');

describe('bars under an inherited --scroll-inset-start', () => {
  it('collapse from the first px, and stick below it', async () => {
    const view = await open(belowToolbar(onPage(BAR + TALL)));
    await view.scrollBy(20);
    expect([view.bar.position.pixels, view.edge()]).to.deep.equal([20, 112]);
    await wheel({ x: 200, y: 300 }, 500);
    await until(() => view.contentOffset() > 100);
    expect(await steady(view.edge)).to.equal(72);
  });

  it('float back in below it', async () => {
    const view = await open(belowToolbar(onPage(bar('floating') + TALL)));
    await view.scrollBy(900);
    await untilNear(view.edge, 32);
    await view.scrollBy(-150);
    await untilNear(() => rectOf(view.bar).top, 32);
  });

  it('count it once when they are nested', async () => {
    const view = await open(belowToolbar(onPage(BAR + onPage(BAR + TALL))));
    await view.scrollBy(900);
    expect(view.bars.map((one) => rectOf(one).bottom)).to.deep.equal([72, 112]);
  });

  it('keep headers, rows and link targets below both', async () => {
    const markup = belowToolbar(onPage(`${BAR}<sticky-infinite-list></sticky-infinite-list>`));
    const list = await createList(
      { count: 1000, ...evenRows(), ...headers(), ...sectionsOf(10) },
      markup,
    );
    await list.scrollToIndex(505);
    await list.layoutComplete;
    expect(
      [rectOf(headerOf(list, 500)).top, rectOf(rowOf(list, 505)).top].map(Math.round),
    ).to.deep.equal([72, 102]);
    const row = rowOf(list, 508);
    row.scrollIntoView();
    await untilNear(() => rectOf(row).top, 72);
  });

  it('follow a change of it', async () => {
    const view = await open(belowToolbar(onPage(BAR + TALL)));
    await view.scrollBy(900);
    await frames(12);
    view.connection.parentNode.style.setProperty('--scroll-inset-start', '46px');
    await untilNear(view.edge, 86);
  });

  it('add only the range that they need to short content', async () => {
    const view = await open(belowToolbar(onPage(`${BAR}<p class="content">Short</p>`)));
    expect(view.scroller.scrollHeight - view.scroller.clientHeight).to.equal(60);
  });

  it("ignore it if it is about another scroller's edge", async () => {
    const view = await open(belowToolbar(connect(BAR + TALL)));
    await view.scrollBy(900);
    expect(view.edge() - rectOf(view.connection).top).to.equal(40);
  });
});
