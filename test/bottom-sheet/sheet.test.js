import { drag, list, page, part, rows } from '../refresh/harness.js';
import { describeTouch, devtools, mouse, pointOf, press, touch, wheel } from '../support/input.js';
import {
  afterTest,
  expect,
  frames,
  record,
  rectOf,
  steady,
  until,
  untilNear,
} from '../support/page.js';
import { above, opened, sheetOf } from './harness.js';

const CHROME = 94;
const BODIES = {
  'plain content': rows(40),
  'the author’s scroller': `<div style="height: 100%; overflow: auto">${rows(40)}</div>`,
  'a list': list('', 40),
  'a list with a height': list('style="height: 100%"', 40),
};

describe('<scroll-bottom-sheet>', () => {
  for (const [name, body] of Object.entries(BODIES)) {
    it(`shows the footer and the last row of ${name} at each snap point`, async () => {
      const { sheet, root, $, restsAt, snaps } = await opened(
        sheetOf(body, 'snap-points="200px 50% content"'),
      );
      for (const [point, height] of [
        [200, 200],
        ['content', innerHeight],
        [0.5, innerHeight / 2],
      ]) {
        sheet.snapTo(point);
        await restsAt(height);
        expect(rectOf($('[slot=footer]')).bottom).to.be.closeTo(innerHeight, 1);
        sheet.scroller.scrollTop = 5000;
        await untilNear(
          () => rectOf([...root.querySelectorAll('.row')].at(-1)).bottom,
          innerHeight - 30,
        );
      }
      expect(snaps.map(({ point }) => point)).to.deep.equal([200, 'content', 0.5]);
    });
  }

  it('follows the size of its content', async () => {
    const { sheet, $, restsAt } = await opened(sheetOf(rows(1)));
    await restsAt(CHROME + 50);
    $('.row').style.height = '80px';
    await restsAt(CHROME + 80);
    sheet.insertAdjacentHTML('beforeend', '<p style="margin: 10px; height: 20px"></p>');
    await restsAt(CHROME + 120);
    $('.row').remove();
    await restsAt(CHROME + 40);
  });

  it('stays within the visual viewport', async () => {
    const { $, sheet } = await opened(sheetOf(rows(40), 'initial-snap="1"'));
    // No desktop engine has an on-screen keyboard, so this reports what one would.
    Object.defineProperty(visualViewport, 'height', { value: 300, configurable: true });
    afterTest(() => delete visualViewport.height);
    visualViewport.dispatchEvent(new Event('resize'));
    await untilNear(() => rectOf($('[slot=footer]')).bottom, 300);
    expect(rectOf(part(sheet, '.sheet')).top).to.be.closeTo(0, 1);
  });

  it('gives --sheet-fraction to the header, and not to the rows', async () => {
    const { $ } = await opened();
    const fraction = (selector) =>
      getComputedStyle($(selector)).getPropertyValue('--sheet-fraction');
    expect(Number(fraction('h2'))).to.be.closeTo(0.5, 0.01);
    expect(fraction('.row')).to.equal('');
  });

  it('follows a mouse on the handle, and is dismissed by a drag far down', async () => {
    const { handle, height, restsAt, sheet, isShown } = await opened();
    const cancels = record(sheet, 'sheet-cancel');
    const from = pointOf(handle);
    await mouse.drag(from, { x: from.x, y: from.y - 200 });
    await untilNear(height, innerHeight / 2 + 200);
    await mouse.up();
    await restsAt(innerHeight);
    await mouse.drag(handle, above(40));
    await mouse.up();
    await until(() => !isShown());
    expect(cancels).to.deep.equal([{ reason: 'drag' }]);
  });

  it('steps by keys and clicks on the handle', async () => {
    const { handle, restsAt } = await opened(sheetOf(rows(40), 'snap-points="200 300 1"'));
    for (const [key, height] of [
      ['ArrowUp', 300],
      ['End', innerHeight],
      ['ArrowDown', 300],
      ['Home', 200],
    ]) {
      await press(key);
      await restsAt(height);
      expect(Number(handle.ariaValueNow)).to.be.closeTo((height / innerHeight) * 100, 1);
    }
    for (const height of [300, innerHeight, 200]) {
      await mouse.click(handle);
      await restsAt(height);
    }
  });

  it('grows by wheel before it scrolls, and shrinks from the top without closing', async () => {
    const { sheet, restsAt } = await opened();
    await wheel(above(100), 120);
    await restsAt(innerHeight);
    expect(sheet.scroller.scrollTop).to.equal(0);
    await wheel(above(100), 120);
    await until(() => sheet.scroller.scrollTop > 0);
    await steady(() => sheet.scroller.scrollTop);
    sheet.scroller.scrollTop = 0;
    for (let turn = 0; turn < 2; turn++) {
      await wheel(above(100), -120);
      await restsAt(innerHeight / 2);
    }
  });

  it('opens and closes by buttons, keeps the focus inside and gives it back', async () => {
    const { $ } = await page(
      `<button id="opener" commandfor="sheet" command="show-modal">Open</button>
      ${sheetOf('<button id="shut" commandfor="sheet" command="--close">Done</button>')}<a href="#">Behind</a>`,
    );
    const sheet = $('#sheet');
    const [snaps, closes] = [record(sheet, 'sheet-snap'), record(sheet, 'sheet-close')];
    await mouse.click($('#opener'));
    await until(() => snaps.length);
    expect(sheet.hasAttribute('open')).to.equal(true);
    await expect(sheet).to.be.accessible();
    const seen = [];
    for (const keys of [...Array(4).fill(['Tab']), ['Shift', 'Tab'], ['Shift', 'Tab']]) {
      await press(...keys);
      seen.push(sheet.shadowRoot.activeElement?.className ?? document.activeElement.id);
    }
    expect(seen).to.deep.equal(['shut', 'last', 'unseen', 'handle', 'unseen', 'last']);
    await mouse.click($('#shut'));
    await until(() => closes.length);
    expect([document.activeElement.id, sheet.hasAttribute('open')]).to.deep.equal([
      'opener',
      false,
    ]);
  });

  it('closes on Escape and the backdrop, unless sheet-cancel is cancelled', async () => {
    const { sheet, isShown, restsAt } = await opened();
    const cancels = record(sheet, 'sheet-cancel');
    const closes = record(sheet, 'sheet-close');
    const veto = (event) => event.preventDefault();
    sheet.addEventListener('sheet-cancel', veto);
    for (let count = 0; count < 3; count++) await press('Escape');
    await restsAt(innerHeight / 2);
    sheet.removeEventListener('sheet-cancel', veto);
    await press('Escape');
    await until(() => !isShown());
    sheet.setAttribute('open', '');
    await restsAt(innerHeight / 2);
    await mouse.click({ x: 50, y: 50 });
    await until(() => !isShown());
    await frames(2);
    expect(cancels.map(({ reason }) => reason)).to.deep.equal([
      ...Array(4).fill('escape'),
      'backdrop',
    ]);
    expect(closes).to.have.length(2);
  });

  it('with no-dismiss, closes only when told to, or by a dialog form', async () => {
    const form = '<form method="dialog" style="height: 900px"><button id="ok">OK</button></form>';
    const { $, handle, restsAt, isShown } = await opened(sheetOf(form, 'no-dismiss'));
    await press('Escape');
    await mouse.click({ x: 50, y: 50 });
    await mouse.drag(handle, above(10));
    await mouse.up();
    await restsAt(innerHeight / 2);
    await mouse.click($('#ok'));
    await until(() => !isShown());
  });

  it('holds the page still and in place, until it is removed', async () => {
    const { $ } = await page(`<p style="height: 3000px; margin: 0"></p>${sheetOf(rows(1))}`);
    scrollTo(0, 500);
    const place = () => [rectOf($('p')).top, rectOf($('p')).width];
    const before = place();
    const snaps = record($('#sheet'), 'sheet-snap');
    $('#sheet').show();
    await until(() => snaps.length);
    await wheel({ x: 50, y: 50 }, 300);
    await wheel(above(50), 300);
    $('#last').focus();
    await press('PageDown');
    expect(await steady(place)).to.deep.equal(before);
    $('#sheet').remove();
    await frames(2);
    await wheel({ x: 60, y: 60 }, 300);
    await until(() => scrollY > 500);
  });

  it('when non-modal, leaves the page usable and escapes a clipping ancestor', async () => {
    const { $, sheet, restsAt } = await opened(
      `<input><div style="overflow: hidden; translate: 0 5px; height: 3000px">${sheetOf(rows(40), 'non-modal')}</div>`,
    );
    await restsAt(innerHeight / 2);
    await mouse.click($('input'));
    expect([document.activeElement.localName, sheet.open]).to.deep.equal(['input', true]);
    await wheel({ x: 50, y: 100 }, 200);
    await until(() => scrollY > 0);
    sheet.nonModal = false;
    await until(() => part(sheet, 'dialog').matches(':modal'));
    await restsAt(innerHeight / 2);
  });

  it('when non-modal, takes the focus and gives it back', async () => {
    const { $ } = await page(
      `<button commandfor="sheet" command="--toggle">Open</button>${sheetOf(rows(1), 'non-modal')}`,
    );
    const closes = record($('#sheet'), 'sheet-close');
    await mouse.click($('button'));
    await until(() => document.activeElement.id === 'sheet');
    await press('Escape');
    await until(() => closes.length);
    expect(document.activeElement === $('button')).to.equal(true);
  });

  it('leaves the wheel and Escape to a sheet within it', async () => {
    const inner = `<scroll-bottom-sheet id="inner" snap-points="200">${rows(20)}</scroll-bottom-sheet>`;
    const { $, sheet, restsAt } = await opened(sheetOf(rows(40) + inner));
    const snaps = record($('#inner'), 'sheet-snap');
    $('#inner').show();
    await until(() => snaps.length);
    await wheel(above(80), 120);
    await until(() => $('#inner').scroller.scrollTop > 0);
    await press('Escape');
    await restsAt(innerHeight / 2);
    expect([sheet.open, $('#inner').open]).to.deep.equal([true, false]);
  });

  it('can be opened again on its way out, and moved while open', async () => {
    const { sheet, root, restsAt } = await opened();
    const closes = record(sheet, 'sheet-close');
    sheet.close();
    await sheet.updateComplete;
    sheet.snapTo('300px');
    await restsAt(300);
    root.append(sheet);
    await restsAt(innerHeight / 2);
    expect([closes.length, part(sheet, 'dialog').matches(':modal')]).to.deep.equal([0, true]);
    expect(() => sheet.snapTo('tall')).to.throw(TypeError, '"tall"');
  });
});

describeTouch('<scroll-bottom-sheet> by touch', () => {
  const POINTS = 'snap-points="200 400"';

  for (const [name, body] of Object.entries(BODIES)) {
    it(`grows and then scrolls ${name} in one drag, and the reverse in another`, async () => {
      const { sheet, height, restsAt } = await opened(sheetOf(body, POINTS));
      const offset = () => sheet.scroller.scrollTop;
      await drag(above(60), -150);
      expect([height(), offset()]).to.deep.equal([350, 0]);
      await touch.moveBy(0, -150);
      await untilNear(offset, 100);
      await touch.up();
      await restsAt(400);
      expect(offset()).to.be.closeTo(100, 1);

      await drag(above(320), 80);
      expect(height()).to.equal(400);
      await touch.moveBy(0, 220, 22);
      await until(() => height() < 260);
      expect(offset()).to.equal(0);
      await touch.up();
      await restsAt(200);
    });
  }

  it('follows a drag that turns back, and returns from a cancelled one', async () => {
    const { sheet, height, restsAt } = await opened(sheetOf(rows(40), POINTS));
    await drag(above(100), 60);
    expect(height()).to.be.within(135, 165);
    await touch.moveBy(0, -200);
    await until(() => height() > 330);
    expect(sheet.scroller.scrollTop).to.equal(0);
    await touch.cancel();
    await restsAt(200);
  });

  it('hands a fling on to the content', async () => {
    const { sheet } = await opened(sheetOf(rows(80), POINTS));
    await touch.fling(above(60), 0, -280, 120);
    await until(() => sheet.scroller.scrollTop > 400);
  });

  it('stays put when a fling reaches the content’s top', async () => {
    const { sheet, restsAt } = await opened(sheetOf(rows(40), 'snap-points="400"'));
    sheet.scroller.scrollTop = 400;
    await touch.fling(above(320), 0, 200, 60);
    await until(() => sheet.scroller.scrollTop === 0);
    await restsAt(400);
  });

  it('is not dismissed by a swipe that runs a little past the content’s top', async () => {
    const { sheet, restsAt } = await opened(sheetOf(rows(40), 'snap-points="400"'));
    sheet.scroller.scrollTop = 100;
    await touch.fling(above(320), 0, 260, 100);
    await until(() => sheet.scroller.scrollTop === 0);
    await restsAt(400);
    expect(sheet.open).to.equal(true);
  });

  it('snaps by velocity: a short flick goes on, a short drag goes back', async () => {
    const { handle, restsAt, isShown } = await opened(sheetOf(rows(40), POINTS));
    await drag(handle, -60);
    await touch.up();
    await restsAt(200);
    await touch.fling(handle, 0, -60, 40);
    await restsAt(400);
    await touch.fling(handle, 0, 60, 40);
    await restsAt(200);
    await touch.fling(handle, 0, 60, 40);
    await until(() => !isShown());
  });

  it('leaves a sideways swipe to a carousel', async () => {
    const carousel =
      '<div id="strip" style="overflow: auto"><div style="width: 2000px; height: 90px"></div></div>';
    const { $, height } = await opened(sheetOf(carousel + rows(40), POINTS));
    await drag(above(100), -30, -200);
    await until(() => $('#strip').scrollLeft > 100);
    expect(height()).to.equal(200);
  });

  it('snaps at once under reduced motion', async () => {
    const emulate = (value) =>
      devtools('Emulation.setEmulatedMedia', {
        features: [{ name: 'prefers-reduced-motion', value }],
      });
    await emulate('reduce');
    afterTest(() => emulate(''));
    const { sheet, height } = await opened(sheetOf(rows(40), POINTS));
    sheet.snapTo(400);
    await until(() => height() !== 200);
    expect(height()).to.equal(400);
  });
});
