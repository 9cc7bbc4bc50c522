import { mouse, wheel } from '../support/input.js';
import { expect, frames, openPage, rectOf, steady, until, untilNear } from '../support/page.js';

const PAGE = '/test/appbar/pages/fragments.html';

async function addScript(page) {
  page.head.append(
    Object.assign(page.createElement('script'), { type: 'module', src: '/dist/cdn/scrollwork.js' }),
  );
  await page.defaultView.customElements.whenDefined('appbar-connection');
}

/** The px between the bar's lower edge and the element's top. */
const gapAbove = (page, id) =>
  rectOf(page.getElementById(id)).top - rectOf(page.querySelector('app-bar')).bottom;

async function expectGap(page, id, px = 0) {
  await untilNear(() => gapAbove(page, id), px);
  expect(await steady(() => gapAbove(page, id))).to.be.closeTo(px, 1);
}

describe("a link's target, on arrival", () => {
  it('is below the bar of the site header demo', async () => {
    await expectGap(await openPage('/demo/site-header.html#middle'), 'middle');
  });

  for (const layout of ['page', 'floating', 'box', 'body', 'smooth']) {
    it(`is below the bar when the script comes late, in the layout "${layout}"`, async () => {
      const page = await openPage(`${PAGE}?${layout}#second`);
      await until(() => rectOf(page.getElementById('second')).top < 201);
      await steady(() => rectOf(page.getElementById('second')).top);
      await addScript(page);
      // Room is left for a floating bar to come back.
      await expectGap(page, 'second', layout === 'floating' ? 144 : 0);
    });
  }

  it('is left alone if the reader has scrolled before the script comes', async () => {
    const page = await openPage(`${PAGE}?reserved#second`);
    const top = () => rectOf(page.getElementById('second')).top;
    await untilNear(top, 0);
    await wheel({ x: 300, y: 300 }, 120);
    await until(() => top() < -50);
    const before = await steady(top);
    await addScript(page);
    await frames(5);
    expect(await steady(top)).to.be.closeTo(before, 1);
  });

  it('is below a stuck header too', async () => {
    const page = await openPage(`${PAGE}?page#within`);
    await addScript(page);
    await expectGap(page, 'within', 40);
    expect(rectOf(page.querySelector('[slot=header]')).top).to.be.closeTo(56, 1);
  });
});

describe('a link that is followed far down the page', () => {
  for (const layout of ['page', 'box', 'body']) {
    it(`leaves a stuck header at the collapsed bar, in the layout "${layout}"`, async () => {
      const page = await openPage(`${PAGE}?${layout}`);
      await addScript(page);
      await untilNear(() => rectOf(page.querySelector('app-bar')).bottom, 200);
      await frames(3);
      await mouse.click(page.querySelector('a'));
      await untilNear(() => rectOf(page.querySelector('app-bar')).bottom, 56);
      await untilNear(() => rectOf(page.querySelector('[slot=header]')).top, 56);
      expect(await steady(() => gapAbove(page, 'within'))).to.be.at.least(39);
    });
  }
});
