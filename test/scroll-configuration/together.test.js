import '../../src/index.ts';
import { middle } from '../auto-scroll/middle-button.js';
import { describeTouch, mouse, pointOf, touch, wheel } from '../support/input.js';
import * as page from '../support/page.js';
import { CENTRE, configured, glowIn, partsIn } from './harness.js';

const { expect, frames, insert, openPage, record, rectOf, steady, until, untilNear } = page;
const SIZE = 'style="width: 300px; height: 400px"';
const MOUSE = 'drag-devices="mouse"';

async function withList(markup, settings) {
  insert('<style>.row { height: 40px } .header { height: 30px; background: white }</style>');
  const outer = insert(markup);
  const list = outer.querySelector('sticky-infinite-list');
  const part = (className, id) => Object.assign(document.createElement('div'), { className, id });
  Object.assign(list, {
    renderItem: (_, index) => part('row', `row-${index}`),
    renderHeader: () => part('header', ''),
    sectionOf: (index) => ({ start: index - (index % 50), end: index - (index % 50) + 50 }),
    ...settings,
  });
  await until(() => list.querySelector('.row'));
  await list.layoutComplete;
  await frames(3);
  return { outer, list, row: (index) => list.querySelector(`#row-${index}`) };
}

const LIST = `<sticky-infinite-list ${SIZE}></sticky-infinite-list>`;
const underBar = (attributes) =>
  configured(
    attributes,
    `<detect-scroll><appbar-connection ${SIZE}>
      <app-bar min-extent="50" max-extent="120"></app-bar>
      <sticky-infinite-list></sticky-infinite-list>
    </appbar-connection></detect-scroll>`,
  );

describe('with a virtual list', () => {
  it('auto-scroll runs on through an endless one', async () => {
    const { outer, list } = await withList(configured('auto-scroll', LIST));
    outer.shadowRoot.querySelector('auto-scroll').speed = 60;
    await middle.click({ x: 150, y: 50 });
    await mouse.move({ x: 150, y: 550 });
    // Further than the physical range.
    await until(() => list.visibleRange.first > 40_000);
  });

  it('a drawn thumb shows and sets the true position among a billion rows', async () => {
    const { outer, list } = await withList(`<scroll-bar>${LIST}</scroll-bar>`, { count: 1e9 });
    const [thumb] = partsIn(outer, 'thumb');
    await list.scrollToIndex(75e7);
    // Within 1% of the track: the list keeps some of its range for exact movement at each end.
    await untilNear(() => rectOf(thumb).top, 0.75 * 368, 3);
    const { x, y } = pointOf(thumb);
    await mouse.drag(thumb, { x, y: y - 184 });
    await untilNear(() => list.visibleRange.first, 25e7, 15e6);
    await mouse.move({ x, y: 450 });
    await mouse.up();
    await until(() => list.visibleRange.last === 1e9 - 1);
  });

  it('never keeps the list its own scroller, for script to move', async () => {
    const { list } = await withList(configured('physics="never"', LIST), { count: 1e4 });
    await wheel(CENTRE, 300);
    expect(await steady(() => list.visibleRange.first)).to.equal(0);
    await list.scrollToIndex(5000, { align: 'center' });
    expect(list.visibleRange.first).to.be.within(4990, 5000);
  });

  it('detect-scroll reports the true ends, and nothing between', async () => {
    const { outer, list } = await withList(underBar(''), { count: 1e9 });
    const events = record(outer, 'scroll-metrics-change');
    for (const index of [500, 5e8, 9e8, 1e9 - 1]) await list.scrollToIndex(index);
    await until(() => outer.firstChild.atBottom);
    expect(events.map(({ atTop, atBottom }) => [atTop, atBottom])).to.eql([
      [false, false],
      [false, true],
    ]);
  });

  it('a list that scrolls itself bounces', async () => {
    const { row } = await withList(configured(`physics=bouncing ${MOUSE}`, LIST), { count: 1e6 });
    const { top } = rectOf(row(0));
    await mouse.drag({ x: 100, y: 100 }, { x: 100, y: 300 });
    await frames(3);
    expect(rectOf(row(0)).top - top).to.be.closeTo(82.5, 1);
    await mouse.up();
    await untilNear(() => rectOf(row(0)).top, top, 0);
  });
});

describe('under an app bar', () => {
  it('a stretch leaves the bar, and no gap beneath it', async () => {
    const { outer, list, row } = await withList(underBar(`overscroll=stretch ${MOUSE}`), {
      count: 1e6,
    });
    await mouse.drag({ x: 100, y: 150 }, { x: 100, y: 350 });
    await frames(3);
    expect(rectOf(outer.querySelector('app-bar')).bottom).to.equal(120);
    expect(rectOf(list.querySelector('.header')).top).to.be.closeTo(120, 0.5);
    expect(rectOf(row(4)).top).to.be.closeTo(120 + 190 * 1.0237, 0.5);
    await mouse.up();
    await untilNear(() => rectOf(row(4)).top, 310, 0.01);
  });

  for (const [attributes, rise] of [
    ['overscroll=stretch', 200 * 0.0237],
    ['physics=bouncing', 82.5],
  ]) {
    it(`the far end moves with ${attributes}, and comes back to the same place`, async () => {
      const { outer, list, row } = await withList(underBar(`${attributes} ${MOUSE}`), {
        count: 1e6,
      });
      await list.scrollToIndex(1e6 - 1);
      const top = () => rectOf(row(1e6 - 5)).top;
      expect(await steady(top)).to.be.closeTo(200, 1);
      await mouse.drag({ x: 100, y: 350 }, { x: 100, y: 150 });
      expect(await steady(top)).to.be.closeTo(200 - rise, 1.5);
      expect(rectOf(outer.querySelector('app-bar')).bottom).to.be.closeTo(50, 0.5);
      await mouse.up();
      await untilNear(top, 200);
      expect(await steady(top)).to.be.closeTo(200, 1);
    });
  }

  it('a glow starts below the bar', async () => {
    const { outer } = await withList(underBar(`overscroll=glow ${MOUSE}`), { count: 1e6 });
    await mouse.drag({ x: 100, y: 150 }, { x: 100, y: 350 });
    expect(rectOf(glowIn(outer)).top).to.equal(120);
  });
});

describeTouch('under an app bar, by touch', () => {
  it('rows stretch and return', async () => {
    const { row } = await withList(underBar('overscroll=stretch'), { count: 1e6 });
    await touch.down({ x: 100, y: 150 });
    await touch.moveBy(0, 200);
    await untilNear(() => rectOf(row(4)).top, 120 + 190 * 1.0237, 0.5);
    await touch.up();
    await untilNear(() => rectOf(row(4)).top, 310, 0.01);
  });
});

describe('demos', () => {
  async function open(name) {
    const demo = await openPage(`/demo/${name}.html`);
    await frames(3);
    return [demo, demo.querySelector('.stage')];
  }
  async function pullDown(element) {
    const { x, y } = pointOf(element);
    await mouse.drag({ x, y }, { x, y: y + 100 });
  }

  for (const name of ['configuration', 'board', 'custom-scroll-behavior', 'detect']) {
    it(`${name} fits a phone`, async () => {
      const { documentElement } = await openPage(`/demo/${name}.html`, { width: 360 });
      expect(documentElement.scrollWidth).to.be.at.most(360);
    });
  }

  it('configuration switches physics live', async () => {
    const [demo, stage] = await open('configuration');
    demo.forms[0].physics.value = 'bouncing';
    demo.forms[0].dispatchEvent(new Event('change'));
    const { top } = rectOf(stage.firstElementChild);
    await pullDown(demo.querySelector('#seas li'));
    await until(() => rectOf(stage.firstElementChild).top > top + 30);
  });

  it('board shows its own anchor and cursors', async () => {
    const [demo, stage] = await open('board');
    const { x, y } = pointOf(stage);
    const { scrollLeft } = stage;
    await middle.click({ x, y });
    await mouse.move({ x: x + 60, y: y + 60 });
    await until(() => stage.scrollLeft > scrollLeft + 20);
    const shown = [...demo.querySelectorAll('[slot]')].filter((part) => part.checkVisibility());
    expect(shown.map(({ slot }) => slot)).to.eql(['anchor', 'cursor-down-right']);
  });

  it('custom behaviour tilts the first list, and its copies differ', async () => {
    const [demo, stage] = await open('custom-scroll-behavior');
    const thumbs = () =>
      [...demo.querySelectorAll('scroll-configuration')].map(
        (host) => partsIn(host, 'thumb').length,
      );
    await until(() => thumbs().join() === '1,1,0');
    await pullDown(stage);
    expect(stage.closest('section').style.transform).to.include('rotateX');
  });

  it('detect hides its button at the end', async () => {
    const [demo] = await open('detect');
    const button = demo.querySelector('#jump');
    await mouse.click(button);
    await until(() => getComputedStyle(button).visibility === 'hidden');
  });
});
