import '../../src/scroll-configuration/scroll-configuration.define.ts';
import { ScrollPosition } from '../../src/core/scroll/scroll-position.ts';
import { recordWrites } from '../sticky-list/harness.js';
import { describeTouch, touch } from '../support/input.js';
import { expect, frames, rectOf, steady, until, untilNear } from '../support/page.js';
import { bar, BODIES, connect, cssNumber, IN_CONTENT, open, snapping, TALL } from './harness.js';

const rests = async (view) => {
  await steady(() => view.scroller.scrollTop);
  await until(() => ScrollPosition.of(view.scroller).phase === 'idle');
};

describeTouch('bars under a finger', () => {
  for (const [name, body] of Object.entries(BODIES)) {
    describe(name, () => {
      it('run one fling through bar and content, with no write to the offset', async () => {
        const view = await open(body(bar()));
        const { scroller } = view;
        const writes = recordWrites(scroller);
        await touch.fling(IN_CONTENT, 0, -90, 50);
        await rests(view);
        expect(scroller.scrollTop).to.be.above(200);
        await view.shows(0, scroller.scrollTop - 100);
        expect(writes).to.deep.equal([]);
      });

      it('follow a drag and a fling that start on the bar', async () => {
        const view = await open(body(bar()));
        await touch.fling({ x: 200, y: 75 }, 0, -72, 40);
        await until(
          () => view.edge() <= 0 && view.contentOffset() > 50,
          () => `a fling; the offset is ${view.scroller.scrollTop}`,
          5000,
        );
        await rests(view);
      });

      it('follow a drag that starts at the bar’s very edge', async () => {
        const view = await open(body(bar()));
        await touch.down({ x: 200, y: 98 });
        await touch.moveBy(0, -80);
        await until(() => view.edge() < 50);
      });

      it('leave a drag to a control in the bar that takes its own touches', async () => {
        const dial = '<div style="height: 100px; touch-action: none"></div>';
        const view = await open(body(bar('', dial)));
        await touch.down({ x: 200, y: 80 });
        await touch.moveBy(0, -70);
        expect(await steady(view.edge, 4)).to.equal(100);
      });

      it('snap only once the finger has lifted', async () => {
        const view = await open(body(snapping('align-duration="0"')));
        await touch.down(IN_CONTENT);
        await touch.moveBy(0, -95);
        expect(await steady(view.edge, 20)).to.be.within(1, 49);
        await touch.up();
        await view.shows(0, 0);
      });

      it('stop a fling at the top with drag-only-expanding', async () => {
        const view = await open(body(bar('drag-only-expanding')));
        await view.scrollBy(300);
        await touch.fling({ x: 200, y: 150 }, 0, 120, 50);
        await rests(view);
        await view.shows(0, 0);
        await touch.down({ x: 200, y: 150 });
        // With room to spare: Chromium scrolls to where it predicts the finger, and may fall short.
        await touch.moveBy(0, 200);
        await view.shows(100, 0);
      });

      it('stretch with a pull that another element owns, and spring back', async () => {
        const view = await open(body(bar('bouncing bouncing-alignment="center"')));
        const { scrollHeight } = view.scroller;
        let owned = 0;
        view.connection.addEventListener('scroll-edge-pull', (event) => {
          event.detail.claim({ move: (distance) => (owned = distance), end() {} });
          event.stopPropagation();
        });
        await touch.down({ x: 200, y: 150 });
        await touch.moveBy(0, 150);
        await frames(2);
        const { stretch } = view.bar.position;
        expect([owned, stretch > 40]).to.deep.equal([150, true]);
        await view.shows(100 + stretch, 0);
        expect(rectOf(view.bar.firstElementChild).top).to.be.closeTo(stretch / 2, 0.5);
        expect(cssNumber(view.bar, '--appbar-stretch')).to.be.closeTo(stretch, 0.1);
        expect(view.scroller.scrollHeight).to.equal(scrollHeight);
        await touch.up();
        await until(() => view.bar.position.stretch === 0);
        await view.shows(100, 0);
      });
    });
  }

  it('stay still over a body whose physics is never', async () => {
    const markup = BODIES['its own scroller'](bar());
    const view = await open(
      `<scroll-configuration physics="never">${markup}</scroll-configuration>`,
    );
    await touch.down({ x: 200, y: 80 });
    await touch.moveBy(0, -70);
    expect(await steady(view.edge, 4)).to.equal(100);
  });

  it('stretch only if bouncing, or as far as setBouncing says', async () => {
    const view = await open(connect(bar() + bar() + TALL));
    view.bars[1].behavior = { setBouncing: (available) => Math.min(available, 12) };
    await frames(2);
    await touch.down({ x: 200, y: 220 });
    await touch.moveBy(0, 150);
    await view.shows(100, 112, 0);
  });

  it('stay joined to content that bouncing physics moves', async () => {
    const view = await open(
      `<scroll-configuration physics="bouncing">${connect(bar('bouncing') + TALL)}</scroll-configuration>`,
    );
    await touch.down({ x: 200, y: 150 });
    await touch.moveBy(0, 150);
    await until(() => view.bar.position.stretch > 40);
    await view.shows(100 + (await steady(() => view.bar.position.stretch)), 0);
  });

  it('bounce when a fling hits the top', async () => {
    const view = await open(connect(bar('bouncing') + TALL));
    let most = 0;
    view.bar.addEventListener(
      'appbar-change',
      ({ detail }) => (most = Math.max(most, detail.stretch)),
    );
    await view.scrollBy(250);
    await touch.fling({ x: 200, y: 150 }, 0, 150, 50);
    await until(() => most > 0);
    await untilNear(view.edge, 100);
  });

  it('do not take the rebound at the far end for a scroll back', async () => {
    const view = await open(connect(bar('floating') + TALL));
    await view.scrollBy(5000);
    // Only Safari reports offsets beyond the end, so its readings are played back here.
    const { scroller } = view;
    const end = scroller.scrollTop;
    for (const beyond of [60, 30, 0]) {
      Object.defineProperty(scroller, 'scrollTop', { value: end + beyond, configurable: true });
      scroller.dispatchEvent(new Event('scroll'));
      await frames(2);
      expect(view.bar.position.extent).to.equal(0);
    }
  });
});
