import { describeTouch, devtools, engine, mouse, press, touch, wheel } from '../support/input.js';
import * as page from '../support/page.js';
import { listIn, recordRows, records } from '../sticky-list/harness.js';
import { BIG, box, CENTRE, partsIn, setUp, styleOf, TALL } from './harness.js';

const { afterTest, expect, frames, mount, recordWarnings, steady, until } = page;

const AWAY = { x: 600, y: 500 };
const ON_TRACK = { x: 294, y: 300 };
const opacityOf = (track) => Number(styleOf(track).opacity);
const shown = (track) => until(() => opacityOf(track) === 1, 'the bar shows');
const hidden = (track) => until(() => opacityOf(track) === 0, 'the bar hides');

async function mountBar(delay = '50ms', markup = box()) {
  const bar = await mount(`<scroll-bar auto-hide="${delay}">${markup}</scroll-bar>`);
  const track = await until(() => partsIn(bar, 'track')[0]);
  return { bar, track, scroller: bar.scroller };
}

/** Expects the bar to stay as it is for longer than its delay and its fade. */
async function expectStays(track, opacity) {
  for (const end = performance.now() + 450; performance.now() < end; await frames(1))
    expect(opacityOf(track)).to.equal(opacity);
}

describe('<scroll-bar auto-hide>', () => {
  beforeEach(() => mouse.move(AWAY));

  it('reads a switch or a time', async () => {
    const warnings = recordWarnings();
    const { bar, track } = await mountBar();
    const readings = { '': true, '1,5 S': 1500, 300: 300, '0s': 0, OFF: false, soon: false };
    for (const [typed, value] of Object.entries(readings)) {
      bar.setAttribute('auto-hide', typed);
      expect(bar.autoHide, typed).to.equal(value);
    }
    expect(warnings.join()).to.include('auto-hide cannot be "soon"');
    await until(() => !track.isConnected && partsIn(bar, 'track')[0]);
    await shown(partsIn(bar, 'track')[0]);
  });

  it('shows for the wheel and keys, and fades out after the delay', async () => {
    const { track, scroller } = await mountBar('0.6s');
    expect(opacityOf(track)).to.equal(0);
    await wheel(CENTRE, 100);
    await shown(track);
    await expectStays(track, 1);
    await until(() => opacityOf(track) > 0 && opacityOf(track) < 1);
    await hidden(track);
    scroller.focus();
    await press('ArrowDown');
    await shown(track);
  });

  it('takes a delay too long for a timer', async () => {
    const { track } = await mountBar('1e12');
    await wheel(CENTRE, 100);
    await shown(track);
    await expectStays(track, 1);
  });

  for (const [style, near] of [
    ['', { x: 280, y: 200 }],
    ['direction: rtl', { x: 20, y: 200 }],
    ['', { x: 150, y: 380 }],
  ]) {
    it(`shows while the mouse is near, at ${near.x}, ${near.y}`, async () => {
      const { track } = await mountBar('50ms', box(BIG, style));
      await mouse.move(near);
      await shown(track);
      await expectStays(track, 1);
      await mouse.move(CENTRE);
      await hidden(track);
    });
  }

  it('stays during a drag, however far and still, and hides when the mouse has left', async () => {
    const { track, scroller } = await mountBar();
    await mouse.drag({ x: 294, y: 40 }, { x: 500, y: 200 });
    await page.untilNear(() => scroller.scrollTop, 800);
    await expectStays(track, 1);
    await mouse.up();
    await hidden(track);
    await mouse.move(ON_TRACK);
    await shown(track);
    await mouse.move(AWAY);
    await hidden(track);
  });

  it("works for the page's bar", async () => {
    const { track } = await mountBar('50ms', TALL);
    await mouse.move({ x: innerWidth - 20, y: 200 });
    await shown(track);
    await mouse.move(CENTRE);
    await hidden(track);
  });

  it("is not shown by a list's corrections, and runs nothing while idle", async () => {
    const list = listIn(
      '<scroll-bar auto-hide="50ms"><sticky-infinite-list style="height: 300px"></sticky-infinite-list></scroll-bar>',
    );
    Object.assign(list, recordRows, { items: records(200) });
    await list.scrollToIndex(100);
    const track = await until(() => partsIn(list.parentNode, 'track')[0]);
    await steady(() => opacityOf(track), 20);
    await hidden(track);
    const offset = list.scrollTop;
    list.items = [...records(50, 1000), ...list.items];
    await expectStays(track, 0);
    expect(list.scrollTop).to.be.above(offset + 1000);

    const { requestAnimationFrame } = window;
    let requests = 0;
    window.requestAnimationFrame = (step) => (requests++, requestAnimationFrame(step));
    afterTest(() => Object.assign(window, { requestAnimationFrame }));
    await frames(10);
    expect(requests).to.equal(10);
  });

  (engine === 'chromium' ? it : it.skip)('honours reduced motion and forced colours', async () => {
    const emulate = (...features) => devtools('Emulation.setEmulatedMedia', { features });
    afterTest(emulate);
    await emulate({ name: 'prefers-reduced-motion', value: 'reduce' });
    const { track } = await mountBar();
    await wheel(CENTRE, 100);
    await shown(track);
    await until(() => opacityOf(track) < 1);
    expect(opacityOf(track)).to.equal(0);
    await emulate({ name: 'forced-colors', value: 'active' });
    await shown(track);
  });

  it('is what a configuration draws for scrollbars="auto-hide"', async () => {
    const { configuration, scroller } = await setUp('scrollbars="auto-hide"');
    const track = await until(() => partsIn(configuration, 'track')[0]);
    expect([opacityOf(track), scroller.clientWidth]).to.eql([0, 300]);
    await wheel(CENTRE, 100);
    await shown(track);
    await hidden(track);
  });
});

describeTouch('<scroll-bar auto-hide>, by touch', () => {
  it('lets a tap through while hidden, and stays while a finger holds the content', async () => {
    const { track, scroller } = await mountBar();
    let tapped;
    scroller.onclick = ({ target }) => (tapped = target);
    await touch.down(ON_TRACK);
    await touch.up();
    await until(() => tapped === scroller.firstChild);
    expect([scroller.scrollTop, opacityOf(track)]).to.eql([0, 0]);
    await touch.down(CENTRE);
    await touch.moveBy(0, -80);
    await shown(track);
    await expectStays(track, 1);
    await touch.up();
    await hidden(track);
  });
});
