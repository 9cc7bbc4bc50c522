import '../../src/index.ts';
import { list } from '../refresh/harness.js';
import { engine, wheel } from '../support/input.js';
import {
  expect,
  frames,
  mount,
  recordWarnings,
  rectOf,
  until,
  untilNear,
} from '../support/page.js';

const tall = (px, id = '') => `<div id="${id}" style="height: ${px}px"></div>`;
const box = (content, style = '') =>
  `<div id="box" style="height: 400px; overflow: auto; ${style}">${content}</div>`;
const progressOf = (id = '') =>
  `<scroll-progress ${id && `for="${id}"`} style="margin-bottom: -4px"></scroll-progress>`;

async function setUp(markup) {
  const root = await mount(`<div style="width: 400px">${markup}</div>`);
  const progress = root.querySelector('scroll-progress');
  await until(() => progress.scroller);
  const bar = progress.shadowRoot.querySelector('[part=bar]');
  async function shows(share) {
    await untilNear(() => progress.value, share, 0.005);
    await untilNear(() => rectOf(bar).width / rectOf(progress).width, share, 0.005);
  }
  async function showsAt(top, share) {
    progress.scroller.scrollTo({ top, behavior: 'instant' });
    await frames(2);
    await shows(share);
  }
  await frames(2);
  return { progress, bar, shows, showsAt, $: (selector) => root.querySelector(selector) };
}

describe('<scroll-progress>', () => {
  it('follows the page, and sticks at its top', async () => {
    const { progress, shows, showsAt } = await setUp(progressOf() + tall(innerHeight + 1000));
    await shows(0);
    await wheel({ x: 200, y: 200 }, 240);
    await until(() => scrollY > 100);
    await untilNear(() => progress.value - scrollY / 1000, 0, 0.005);
    await frames(20);
    await showsAt(500, 0.5);
    expect(rectOf(progress).top).to.equal(0);
    await showsAt(1000, 1);
  });

  it('leaves the drawing to a scroll timeline where the engine has them', async () => {
    const { bar, showsAt } = await setUp(box(progressOf() + tall(1400)));
    await showsAt(250, 0.25);
    const timelines = bar.getAnimations().map(({ timeline }) => timeline.constructor.name);
    expect(timelines).to.deep.equal(engine === 'firefox' ? [] : ['ScrollTimeline']);
  });

  it('follows the element that for names, as the content changes', async () => {
    const { $, shows, showsAt } = await setUp(
      box(progressOf('story') + tall(300, 'lead') + tall(1400, 'story') + tall(900)),
    );
    await showsAt(200, 0);
    await showsAt(1500, 1);
    await showsAt(800, 0.5);
    $('#story').style.height = '2400px';
    await shows(0.25);
  });

  it('starts where a bar or --scroll-inset-start ends, and sticks there', async () => {
    const content = progressOf('story') + tall(300) + tall(1340, 'story') + tall(900);
    const inset = await setUp(box(content, '--scroll-inset-start: 60px'));
    await inset.showsAt(740, 0.5);
    expect(rectOf(inset.progress).top).to.equal(60);
    inset.$('#box').remove();

    const { progress, showsAt } = await setUp(
      `<appbar-connection style="height: 400px"><app-bar min-extent="60" max-extent="160"></app-bar><div>${content}</div></appbar-connection>`,
    );
    await showsAt(900, 0.5);
    expect(rectOf(progress).top).to.be.closeTo(60, 1);
  });

  it("follows the body's scroller from within a bar, and the next tab's", async () => {
    const tab = (id, px) =>
      `<div id="${id}" style="height: 100%; overflow: auto">${tall(px)}</div>`;
    const { $, progress, shows, showsAt } = await setUp(`<appbar-connection style="height: 400px">
      <app-bar min-extent="50" max-extent="50">${progressOf()}</app-bar>${tab('one', 1350)}${tab('two', 2350).replace('<div', '<div hidden')}
    </appbar-connection>`);
    await showsAt(500, 0.5);
    $('#one').hidden = true;
    $('#two').hidden = false;
    await until(() => progress.scroller === $('#two'));
    await shows(0);
    await showsAt(500, 0.25);
  });

  it('follows a row that for names, from right to left', async () => {
    const { $, progress, bar, shows } = await setUp(
      `<div dir="rtl">${progressOf('box')}${box('<div style="width: 1400px; height: 50px"></div>')}</div>`,
    );
    $('#box').scrollLeft = -250;
    await shows(0.25);
    expect(rectOf(bar).right).to.be.closeTo(rectOf(progress).right, 0.5);
  });

  it('counts from the top of a box that opens at its end', async () => {
    const { shows, showsAt } = await setUp(
      progressOf('box') +
        box(`<div>${tall(1400)}</div>`, 'display: flex; flex-direction: column-reverse'),
    );
    await shows(1);
    await showsAt(-750, 0.25);
  });

  it('follows a virtual list', async () => {
    const { $, shows, progress } = await setUp(
      progressOf('rows') + list('id="rows" style="height: 300px"', 1e6),
    );
    await $('#rows').scrollToIndex(500_000);
    await until(() => progress.scroller === $('#rows'));
    await shows(0.5);
  });

  it('is full for content that fits, and warns of an id that nothing has', async () => {
    const warnings = recordWarnings();
    await (await setUp(box(progressOf('nothing') + tall(100)))).shows(1);
    expect(warnings.join()).to.include('for is "nothing", but no element has that id');
  });
});
