import '../../src/auto-scroll/auto-scroll.define.ts';
import '../../src/list/elements/sticky-infinite-list.define.ts';
import { middle } from '../auto-scroll/middle-button.js';
import { mouse, wheel } from '../support/input.js';
import { expect, frames, rectOf, steady, until, untilNear } from '../support/page.js';
import { bar, connect, IN_CONTENT, open, TALL } from './harness.js';

const list = (attributes) => `<sticky-infinite-list ${attributes}>
  <template data-item><div class="row" style="height: 40px" data-text="$item" data-bind-data-row="$item"></div></template>
</sticky-infinite-list>`;

for (const [name, style] of [
  ['with no height', ''],
  ['that scrolls itself', 'style="height: 100%"'],
]) {
  describe(`bars over a list ${name}`, () => {
    async function over(bars, attributes) {
      const view = await open(connect(bars + list(`${attributes} ${style}`)));
      view.list = view.$('sticky-infinite-list');
      view.topOf = (row) => Math.round(rectOf(view.$(`[data-row="${row}"]`)).top);
      await until(() => view.$('.row'));
      return view;
    }

    it('collapse, then the rows scroll', async () => {
      const view = await over(bar('min-extent="40"'), '');
      expect(view.scroller === (style ? view.list : view.connection)).to.equal(true);
      await view.scrollBy(50);
      expect([view.edge(), await steady(() => view.topOf(0))]).to.deep.equal([50, 50]);
      await view.scrollBy(150);
      expect([view.edge(), await steady(() => view.topOf(5))]).to.deep.equal([40, 100]);
    });

    it('stay open when an endless two-way list opens, then float', async () => {
      const view = await over(bar('floating'), 'direction="multi"');
      expect(await steady(() => [view.edge(), view.topOf(0)])).to.deep.equal([100, 100]);
      await wheel(IN_CONTENT, 300);
      await untilNear(view.edge, 0);
      await steady(() => view.scroller.scrollTop);
      await wheel(IN_CONTENT, -600);
      await untilNear(view.edge, 100);
    });

    it('cover a row that shrinks near the top, and the row being read stays', async () => {
      const view = await over(bar('floating'), '');
      await view.scrollBy(300);
      await view.scrollBy(-210);
      expect(await steady(() => [view.edge(), view.topOf(3)])).to.deep.equal([100, 130]);
      view.$('[data-row="0"]').style.height = '10px';
      await frames(1);
      expect(await steady(() => [view.edge(), view.topOf(3)])).to.deep.equal([100, 130]);
    });

    it('stay as they were when rows are prepended', async () => {
      const view = await over(bar(), '');
      const rows = (from, length) => Array.from({ length }, (_, index) => from + index);
      view.list.items = rows(100, 100);
      await until(() => view.$('[data-row="100"]'));
      await view.scrollBy(30);
      view.list.items = rows(0, 200);
      await frames(3);
      expect(await steady(() => [view.edge(), view.topOf(100)])).to.deep.equal([70, 70]);
    });

    for (const kind of ['min-extent="40"', 'floating']) {
      it(`leave scrollToIndex just below a bar with ${kind}`, async () => {
        const view = await over(bar(kind), 'count="10000"');
        for (const index of [5000, 4990, 20]) {
          await view.list.scrollToIndex(index);
          expect(await steady(() => view.topOf(index) - view.edge()), `row ${index}`).to.be.closeTo(
            0,
            1,
          );
        }
      });
    }

    it('keep stuck headers at their edge', async () => {
      const view = await over(bar('floating min-extent="30"'), 'count="1000"');
      view.list.sectionOf = () => ({ start: 0, end: 1000 });
      view.list.renderHeader = () =>
        Object.assign(document.createElement('header'), { textContent: 'All' });
      await view.scrollBy(900);
      await untilNear(() => rectOf(view.$('header')).top, 30);
      await view.scrollBy(-50);
      await untilNear(() => rectOf(view.$('header')).top, 80);
    });
  });
}

describe('bars in <auto-scroll>', () => {
  it('follow middle-click scrolling', async () => {
    const view = await open(`<auto-scroll>${connect(bar() + TALL)}</auto-scroll>`);
    await middle.down({ x: 200, y: 200 });
    await mouse.move({ x: 200, y: 280 });
    await until(() => view.edge() <= 0 && view.contentOffset() > 0);
    await middle.up({ x: 200, y: 280 });
  });
});
