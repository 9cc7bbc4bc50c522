import '../../src/index.ts';
import { list } from '../refresh/harness.js';
import { mouse, press, wheel } from '../support/input.js';
import {
  expect,
  frames,
  insert,
  mount,
  recordWarnings,
  rectOf,
  steady,
  until,
  untilNear,
} from '../support/page.js';

const COMMANDS = ['to-start', 'previous', 'next', 'to-end'];
const BUTTONS = `<div style="position: fixed; right: 20px; bottom: 20px">${COMMANDS.map(
  (name) => `<button commandfor="it" command="--${name}">${name}</button>`,
).join('')}</div>`;

const cards = (rowStyle, cardStyle) =>
  `<div style="display: flex; width: 500px; overflow: auto; ${rowStyle}">
    ${`<div style="flex: none; height: 80px; ${cardStyle}"></div>`.repeat(10)}
  </div>`;

async function setUp(content, around = (markup) => markup) {
  const root = await mount(
    `<div>${around(`<detect-scroll id="it">${content}</detect-scroll>`)}${BUTTONS}</div>`,
  );
  const button = (name) => root.querySelector(`[command="--${name}"]`);
  const spent = () => COMMANDS.filter((name) => button(name).ariaDisabled === 'true').join(' ');
  await until(spent);
  await frames(3);
  const { scroller } = root.querySelector('detect-scroll');
  const offset = () => Math.abs(scroller.scrollLeft) + scroller.scrollTop;
  async function expectOffset(name, px) {
    await mouse.click(button(name));
    await untilNear(offset, px);
    expect(await steady(offset, 5)).to.be.closeTo(px, 1);
  }
  return { root, scroller, button, spent, offset, expectOffset };
}

describe('commands on <detect-scroll>', () => {
  for (const direction of ['ltr', 'rtl']) {
    it(`move a row by a view or to an end, and mark the spent buttons, ${direction}`, async () => {
      const { spent, expectOffset } = await setUp(cards(`direction: ${direction}`, 'width: 190px'));
      expect(spent()).to.equal('to-start previous');
      await expectOffset('next', 500);
      expect(spent()).to.equal('');
      await expectOffset('to-end', 1400);
      await until(() => spent() === 'next to-end');
      await expectOffset('previous', 900);
      await expectOffset('to-start', 0);
      await until(() => spent() === 'to-start previous');
    });

    it(`go to a snap point, and skip no card that was cut off, ${direction}`, async () => {
      const { expectOffset } = await setUp(
        cards(
          `direction: ${direction}; scroll-snap-type: x mandatory`,
          'width: 190px; scroll-snap-align: start',
        ),
      );
      await expectOffset('next', 380);
      await expectOffset('next', 760);
      await expectOffset('previous', 380);
    });
  }

  it('move by all the cards that fit, across their gap', async () => {
    const { expectOffset } = await setUp(
      cards('gap: 10px; scroll-snap-type: x mandatory', 'width: 160px; scroll-snap-align: start'),
    );
    await expectOffset('next', 510);
    await expectOffset('previous', 0);
  });

  it('move centred cards one at a time', async () => {
    const { expectOffset } = await setUp(
      cards('scroll-snap-type: x mandatory', 'width: 400px; scroll-snap-align: center'),
    );
    await expectOffset('next', 350);
    await expectOffset('next', 750);
  });

  it('leave out of a view what a bar covers', async () => {
    const { expectOffset, root } = await setUp(
      '<div style="height: 4000px"></div>',
      (markup) =>
        `<appbar-connection style="height: 400px"><app-bar min-extent="60" max-extent="60"></app-bar>${markup}</appbar-connection>`,
    );
    await expectOffset('next', 340);
    expect(rectOf(root.querySelector('app-bar')).bottom).to.equal(60);
  });

  it('leave out what --scroll-inset-start covers, in any unit', async () => {
    const { expectOffset } = await setUp(
      '<div style="height: 4000px"></div>',
      (markup) => `<div style="--scroll-inset-start: calc(4rem + 6px)">${markup}</div>`,
    );
    await expectOffset('next', document.documentElement.clientHeight - 70);
  });

  it('reach both ends of a long list', async () => {
    const { root, button, spent } = await setUp(list('style="height: 300px"', 1e6));
    const rows = root.querySelector('sticky-infinite-list');
    await mouse.click(button('to-end'));
    await until(() => rows.visibleRange.last === 1e6 - 1 && spent() === 'next to-end');
    await mouse.click(button('to-start'));
    await until(() => rows.visibleRange.first === 0 && spent() === 'to-start previous');
  });

  it('keep the focus on a button that has reached the end, and follow other scrolling', async () => {
    const { scroller, button, spent, offset } = await setUp(cards('', 'width: 80px'));
    button('next').focus();
    await press('Enter');
    await until(() => spent() === 'next to-end');
    expect(document.activeElement).to.equal(button('next'));
    await steady(offset);
    await wheel(scroller, 0, -100);
    await until(() => spent() === '');
    scroller.replaceChildren();
    await until(() => spent() === COMMANDS.join(' '));
  });

  it('work for a button that comes later, unless its click is cancelled', async () => {
    const warnings = recordWarnings();
    const detector = await mount(
      `<detect-scroll id="it">${cards('', 'width: 190px')}</detect-scroll>`,
    );
    const [, previous, next, last] = insert(BUTTONS).children;
    await until(() => previous.ariaDisabled);
    last.addEventListener('click', (event) => event.preventDefault());
    await mouse.click(last);
    await mouse.click(next);
    await untilNear(() => detector.scroller.scrollLeft, 500);
    expect(await steady(() => detector.scroller.scrollLeft)).to.equal(500);
    next.setAttribute('command', '--onward');
    await mouse.click(next);
    expect(warnings.join()).to.include('command cannot be "--onward". It accepts --next');
  });
});

describe('<detect-scroll> around a text area', () => {
  it('measures the page if that is what it wraps, and otherwise the text area', async () => {
    const wrap = (beside) => mount(`<detect-scroll>${beside}<textarea></textarea></detect-scroll>`);
    expect((await wrap('<p>Notes</p>')).scroller.localName).to.equal('textarea');
    expect((await wrap('<p style="height: 300vh"></p>')).scroller).to.equal(
      document.scrollingElement,
    );
  });
});
