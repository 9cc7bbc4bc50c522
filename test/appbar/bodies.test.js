import { ScrollPosition } from '../../src/core/scroll/scroll-position.ts';
import { mouse, press, type, wheel } from '../support/input.js';
import { expect, frames, rectOf, steady, until, untilNear } from '../support/page.js';
import { bar, BODIES, cssNumber, IN_CONTENT, ON_BAR, open, snapping } from './harness.js';

const TARGETS = `<div class="content"><div style="height: 900px"></div>
  <button id="target" style="display: block">Target</button><div style="height: 2000px"></div></div>`;

for (const [name, body] of Object.entries(BODIES)) {
  describe(`bars over ${name}`, () => {
    const rests = (view) => until(() => ScrollPosition.of(view.scroller).phase === 'idle');

    it('collapses before the content moves, and opens at its top', async () => {
      const view = await open(body(bar()));
      await view.shows(100, 0);
      await view.scrollBy(200);
      await view.shows(0, 100);
      await view.scrollBy(-100);
      await view.shows(0, 0);
      await view.scrollBy(-60);
      await view.shows(60, 0);
    });

    it('opens on any scroll back when floating', async () => {
      const view = await open(body(bar('floating')));
      await view.scrollBy(200);
      await view.scrollBy(-100);
      await view.shows(100, 100);
      await view.scrollBy(30);
      await view.shows(70, 100);
    });

    it('follows a wheel that starts on the bar, and one on the content', async () => {
      const view = await open(body(bar('min-extent="40"')));
      await wheel(ON_BAR, 240);
      await until(() => view.contentOffset() > 0);
      const offset = await steady(() => view.scroller.scrollTop);
      await view.shows(40, offset - 60);
      await wheel(IN_CONTENT, -1000);
      await view.shows(100, 0);
    });

    it('follows keys', async () => {
      const view = await open(body(bar('min-extent="40"')));
      await mouse.click(IN_CONTENT);
      await press('PageDown');
      await until(() => view.contentOffset() > 100);
      await view.shows(40, (await steady(() => view.scroller.scrollTop)) - 60);
      await press('Home');
      await view.shows(100, 0);
    });

    it('keeps the scroll range as the bar moves', async () => {
      const view = await open(body(bar('floating')));
      const range = () => view.scroller.scrollHeight - view.scroller.clientHeight;
      const before = range();
      for (const step of [33, 500, -41, 5000, -70]) {
        await view.scrollBy(step);
        expect(range()).to.equal(before);
      }
    });

    it('collapses when the content fits, unless always-scrolling is off', async () => {
      const view = await open(body(bar('min-extent="20"'), '<div class="content">Short</div>'));
      await view.scrollBy(500);
      await view.shows(20, 0);
      view.bar.setAttribute('always-scrolling', 'false');
      await view.shows(100, 0);
      expect(view.scroller.scrollHeight).to.equal(view.scroller.clientHeight);
    });

    it('snaps in the direction of the scroll, with the content', async () => {
      const view = await open(body(snapping('floating align-duration="60"')));
      await view.scrollBy(60);
      await view.shows(0, 0);
      await view.scrollBy(-70);
      await view.shows(100, 0);
      await view.scrollBy(500);
      await view.scrollBy(-30);
      await view.shows(100, 400);
    });

    it('starts at initial-offset, and obeys expand() and shrink()', async () => {
      const view = await open(body(bar('initial-offset="1" min-extent="20" align-duration="60"')));
      await view.shows(20, 0);
      await view.scrollBy(300);
      expect(await view.bar.expand()).to.equal(true);
      await view.shows(100, 300);
      expect(await view.bar.shrink()).to.equal(true);
      await view.shows(20, 300);
    });

    it('does not let rounding move the content over many animations', async () => {
      const view = await open(body(bar('initial-offset="1" min-extent="20" align-duration="60"')));
      await view.shows(20, 0);
      await view.scrollBy(300);
      const seen = [];
      for (let count = 0; count < 8; count++) {
        await view.bar.expand();
        await view.bar.shrink();
        await frames(2);
        seen.push(view.contentOffset());
      }
      expect(seen).to.deep.equal(Array(8).fill(300));
    });

    it('keeps its fraction through a resize', async () => {
      const view = await open(body(bar()));
      await view.scrollBy(25);
      await rests(view);
      view.bar.firstElementChild.style.height = '200px';
      await view.shows(150, 0);
      view.bar.firstElementChild.style.height = '80px';
      await view.shows(60, 0);
      expect(view.bar.position.shrinkedPercent).to.be.closeTo(0.25, 0.001);
    });

    it('is not moved by corrections', async () => {
      const view = await open(body(bar(), '<div class="content" style="height: 900000px"></div>'));
      await view.scrollBy(30);
      const position = ScrollPosition.of(view.scroller);
      position.correctBy('vertical', 500_000);
      await view.shows(70, 500_000);
      await view.scrollBy(20);
      await view.shows(50, 500_000);
      position.correctBy('vertical', -499_000);
      await view.shows(50, 1000);
    });

    it('stops a wheel at the content top with drag-only-expanding', async () => {
      const view = await open(body(bar('drag-only-expanding')));
      await view.scrollBy(150);
      await rests(view);
      await wheel(IN_CONTENT, -600);
      await view.shows(0, 0);
      await steady(() => view.scroller.scrollTop);
      await rests(view);
      await view.shows(0, 0);
      await wheel(IN_CONTENT, -600);
      await view.shows(100, 0);
    });

    for (const kind of ['min-extent="40"', 'floating']) {
      it(`keeps scroll targets clear of a bar with ${kind}`, async () => {
        const view = await open(body(bar(kind), TARGETS));
        const target = view.$('#target');
        const jumps = [() => target.scrollIntoView(), () => target.focus()];
        for (const [index, from] of [0, 2000, 960].entries()) {
          await view.scrollBy(from - view.scroller.scrollTop);
          jumps[index >> 1]();
          await steady(() => rectOf(target).top, 4);
          expect(rectOf(target).top).to.be.within(view.edge() - 1, innerHeight);
        }
      });
    }

    it('opens when focus enters, and typing there scrolls nothing', async () => {
      const view = await open(body(bar('min-extent="20"', '<input>')));
      await view.scrollBy(580);
      view.$('input').focus();
      await view.shows(100, 500);
      await type('ab');
      await frames(4);
      await view.shows(100, 500);
    });

    it('lets an overlay in the content cover the bar', async () => {
      const overlay = '<div id="overlay" style="position: fixed; inset: 0; z-index: 5"></div>';
      const view = await open(
        body(
          bar('min-extent="50"'),
          `<div class="content" style="height: 3000px; position: relative">${overlay}</div>`,
        ),
      );
      await view.scrollBy(300);
      expect(document.elementFromPoint(20, 20).id).to.equal('overlay');
      view.$('#overlay').remove();
      expect(view.bar.contains(document.elementFromPoint(20, 20))).to.equal(true);
    });

    it('holds sticky headers below the bar with --scroll-inset-start', async () => {
      const header =
        '<h2 style="position: sticky; top: var(--scroll-inset-start); margin: 0">A</h2>';
      const view = await open(
        body(
          bar('floating min-extent="30"'),
          `<div class="content" style="height: 3000px">${header}</div>`,
        ),
      );
      expect(
        cssNumber(view.connection.lastElementChild.assignedSlot, '--scroll-inset-start'),
      ).to.equal(100);
      await view.scrollBy(500);
      await untilNear(() => rectOf(view.$('h2')).top, 30);
      await view.scrollBy(-50);
      await untilNear(() => rectOf(view.$('h2')).top, 80);
    });
  });
}
