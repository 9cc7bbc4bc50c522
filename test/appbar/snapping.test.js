import { describeTouch, mouse, press, touch, wheel } from '../support/input.js';
import { expect, openPage, rectOf, steady, untilNear } from '../support/page.js';
import { BODIES, IN_CONTENT, open, snapping } from './harness.js';

/** One small step collapses the bar, and one step back opens it. */
function describeSteps(name, step) {
  for (const [body, markup] of Object.entries(BODIES)) {
    it(`go on in the direction of a small step by ${name}, over ${body}`, async () => {
      const view = await open(markup(snapping('min-extent="10"')));
      await step(view, 1);
      await view.shows(10, 0);
      await steady(() => view.scroller.scrollTop);
      await step(view, -1);
      await view.shows(100, 0);
    });
  }
}

describe('bars that snap', () => {
  describeSteps('the wheel', (_, way) => wheel(IN_CONTENT, 20 * way));
  describeSteps('script', (view, way) => view.scrollBy(20 * way));

  it('let the Down key past the site header', async () => {
    const page = await openPage('/demo/site-header.html');
    const view = page.defaultView;
    await mouse.click({ x: 20, y: 500 });
    for (let step = 0; step < 4; step++) {
      const before = view.scrollY;
      await press('ArrowDown');
      await untilNear(() => Number(view.scrollY > before), 1, 0);
      await untilNear(() => rectOf(page.querySelector('app-bar')).bottom, 56);
      expect(await steady(() => view.scrollY)).to.be.above(before);
    }
  });
});

describeTouch('bars that snap, by touch', () => {
  describeSteps('a finger that slips back as it lifts', async (_, way) => {
    await touch.down(IN_CONTENT);
    await touch.moveBy(0, -45 * way);
    await touch.moveBy(0, 2 * way, 1);
    await touch.up();
  });
});
