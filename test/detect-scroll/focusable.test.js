import '../../src/detect-scroll/detect-scroll.define.ts';
import { violations } from '../support/axe.js';
import { press } from '../support/input.js';
import { expect, frames, mount, until } from '../support/page.js';

async function setUp(attributes = 'focusable', own = '') {
  const root = await mount(`<main><button>Before</button><detect-scroll ${attributes}>
    <div role="region" aria-label="Terms" ${own} style="width: 200px; height: 100px; overflow: auto"><div style="height: 500px; display: grid; align-content: end"><span>Text</span></div></div>
  </detect-scroll><button>After</button></main>`);
  const [before, detector, after] = root.children;
  return { root, before, detector, after, scroller: detector.firstElementChild };
}

async function resize(detector, height) {
  detector.firstElementChild.firstChild.style.height = `${height}px`;
  await until(() => detector.canScroll === height > 100);
}

const untilStop = (scroller, tabindex = '0') =>
  until(() => scroller.getAttribute('tabindex') === tabindex);

async function tabFrom(element) {
  element.focus();
  await press('Tab');
  return document.activeElement;
}

describe('<detect-scroll focusable>', () => {
  it('is a tab stop that keys scroll, only while it overflows', async () => {
    const { root, before, detector, after, scroller } = await setUp('');
    expect(String(await violations(root))).to.include('scrollable-region-focusable');
    detector.setAttribute('focusable', '');
    await untilStop(scroller);
    expect(await violations(root)).to.eql([]);
    expect(await tabFrom(before)).to.equal(scroller);
    await press('ArrowDown');
    await until(() => scroller.scrollTop > 0);
    await press('End');
    await until(() => detector.atBottom);
    before.focus();
    await resize(detector, 50);
    expect(await tabFrom(before)).to.equal(after);
    await resize(detector, 500);
    expect(await tabFrom(before)).to.equal(scroller);
  });

  it('keeps the focus when it stops overflowing, until that leaves', async () => {
    const { before, detector, after, scroller } = await setUp();
    await untilStop(scroller);
    await tabFrom(before);
    await resize(detector, 50);
    await frames(3);
    expect(document.activeElement).to.equal(scroller);
    await press('Tab');
    expect(document.activeElement).to.equal(after);
    await press('Shift', 'Tab');
    expect(document.activeElement).to.equal(before);
  });

  it("leaves the author's tabindex, given before or after its own", async () => {
    const { detector, scroller } = await setUp('focusable', 'tabindex="-1"');
    await frames(5);
    expect(scroller.tabIndex).to.equal(-1);
    scroller.removeAttribute('tabindex');
    await untilStop(scroller);
    scroller.tabIndex = 0;
    await resize(detector, 50);
    detector.replaceWith(scroller);
    expect(scroller.getAttribute('tabindex')).to.equal('0');
  });

  it('is taken back with the attribute, and with the element', async () => {
    const { detector, scroller } = await setUp();
    for (const remove of [() => (detector.focusable = false), () => detector.remove()]) {
      detector.focusable = true;
      await untilStop(scroller);
      remove();
      await untilStop(scroller, null);
      expect(scroller.getAttributeNames()).to.eql(['role', 'aria-label', 'style']);
    }
  });

  it('keeps no stale stop in a copy, and comes back after a morph', async () => {
    const { detector, scroller } = await setUp();
    await untilStop(scroller);
    for (const name of scroller.getAttributeNames().slice(3)) scroller.removeAttribute(name);
    await untilStop(scroller);
    const copy = detector.cloneNode(true);
    copy.firstElementChild.firstChild.style.height = '50px';
    detector.replaceWith(copy);
    await untilStop(copy.firstElementChild, null);
  });

  it('lasts while either of two detectors asks for it', async () => {
    const { detector, scroller } = await setUp('focusable', 'id="terms"');
    const other = await mount('<detect-scroll focusable for="terms"></detect-scroll>');
    await untilStop(scroller);
    other.remove();
    await untilStop(scroller);
    await resize(detector, 50);
    await untilStop(scroller, null);
  });

  it('leaves the page alone', async () => {
    const detector = await mount(
      '<detect-scroll focusable><p style="height: 300vh"></p></detect-scroll>',
    );
    await frames(5);
    expect([detector.canScroll, detector.scroller.hasAttribute('tabindex')]).to.eql([true, false]);
  });
});
