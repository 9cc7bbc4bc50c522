import '../../src/detect-scroll/detect-scroll.define.ts';
import '../../src/list/elements/sticky-infinite-table.define.ts';
import { findScroller } from '../../src/core/scroll/find-scroller.ts';
import { devtools, engine, mouse, press, wheel } from '../support/input.js';
import {
  afterTest,
  expect,
  frames,
  insert,
  mount,
  rectOf,
  steady,
  until,
} from '../support/page.js';
import { screenshot } from '../support/pixels.js';
import { viewportOf } from '../sticky-list/harness.js';

// Opaque, raised grey on a white page: a shadow darkens it, and a fade lightens it.
const GREY = 128;
const content = (width = 900, height = 900) =>
  `<div style="flex: none; position: relative; z-index: 50; width: ${width}px; height: ${height}px; background: gray"></div>`;
const SCROLLS = 'display: block; width: 300px; height: 200px; margin: 30px; overflow: auto;';
const box = (style = '', inner = content()) =>
  `<div id="box" style="${SCROLLS} ${style}">${inner}</div>`;

/** The sides that do not show the content's own colour, `depth` px in. */
async function markedSides(scroller, depth = 2) {
  const red = await screenshot();
  const { top, right, bottom, left } = viewportOf({ scroller });
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  const seen = {
    top: red(x, top + depth),
    right: red(right - 1 - depth, y),
    bottom: red(x, bottom - 1 - depth),
    left: red(left + depth, y),
  };
  return Object.keys(seen).filter((side) => Math.abs(seen[side] - GREY) > 12);
}

async function eventually(read, expected) {
  let seen;
  for (const deadline = performance.now() + 5000; performance.now() < deadline;)
    if (String((seen = await read())) === String(expected)) return;
  expect(seen).to.eql(expected);
}

const expectMarks = (scroller, sides, depth) =>
  eventually(async () => (await markedSides(scroller, depth)).join(' '), sides);

async function emulate(settings) {
  afterTest(() => devtools('Emulation.setEmulatedMedia', { media: '', features: [] }));
  await devtools('Emulation.setEmulatedMedia', settings);
}
const inChromium = engine === 'chromium' ? it : it.skip;

for (const kind of ['shadow', 'fade']) {
  const detect = (inner, attributes = '') =>
    mount(`<detect-scroll edges="${kind}" ${attributes}>${inner}</detect-scroll>`);

  describe(`edges="${kind}"`, () => {
    it('marks only the sides with more, and lets the pointer through', async () => {
      const { scroller } = await detect(box('border: 4px solid'));
      await expectMarks(scroller, 'right bottom');
      await wheel(scroller, 100, 100);
      await expectMarks(scroller, 'top right bottom left');
      let clicked;
      scroller.onclick = ({ target }) => (clicked = target);
      await mouse.click({ x: 150, y: viewportOf({ scroller }).top + 3 });
      expect(clicked).to.equal(scroller.firstChild);
      await steady(() => scroller.scrollTop + scroller.scrollLeft);
      scroller.scrollTo(900, 900);
      await until(() => scroller.parentNode.matches(':state(at-bottom):state(at-end)'));
      await expectMarks(scroller, 'top left');
    });

    it('leaves out an axis that is hidden, or whose content comes to fit', async () => {
      const { scroller } = await detect(box());
      await expectMarks(scroller, 'right bottom');
      scroller.style.overflowX = 'hidden';
      await expectMarks(scroller, 'bottom');
      scroller.firstChild.style.height = '100%';
      await expectMarks(scroller, '');
    });

    for (const [style, sides] of [
      ['direction: rtl', 'bottom left'],
      ['display: flex; flex-direction: column-reverse', 'top right'],
    ]) {
      it(`follows ${style}, and leaves scrollbars and borders as they look`, async () => {
        const detector = await mount(
          `<detect-scroll>${box(`border: 4px solid; ${style}`)}</detect-scroll>`,
        );
        const { scroller } = detector;
        const [outer, view] = [rectOf(scroller), viewportOf(detector)];
        const bar = view.left - outer.left > 5 ? view.left - 8 : view.right + 2;
        const around = async () => {
          const red = await screenshot();
          const ys = [outer.top + 1, view.top + 2, view.bottom - 2, view.bottom + 2];
          return [...ys.map((y) => red(bar, y)), red(view.left + 2, view.bottom + 2)];
        };
        const before = await around();
        detector.edges = kind;
        await expectMarks(scroller, sides);
        await eventually(around, before);
        expect(viewportOf(detector).toJSON()).to.eql(view.toJSON());
      });
    }

    for (const [name, markup] of Object.entries({
      itself: `<detect-scroll id="box" edges="${kind}" style="${SCROLLS}">${content()}</detect-scroll>`,
      'itself, positioned': `<detect-scroll id="box" edges="${kind}" style="${SCROLLS} position: relative">${content()}</detect-scroll>`,
      'named, further on': `<detect-scroll edges="${kind}" for="box"></detect-scroll>${box()}`,
      around: box('', `<detect-scroll edges="${kind}">${content()}</detect-scroll>`),
    })) {
      it(`works on a scroller that is ${name}, as the page scrolls`, async () => {
        await mount(`<div style="height: 2000px; padding-top: 100px">${markup}</div>`);
        const scroller = document.getElementById('box');
        await expectMarks(scroller, 'right bottom');
        scroller.scrollTo(900, 300);
        scrollTo(0, 80);
        await expectMarks(scroller, 'top bottom left');
        expect([scroller.scrollWidth, scroller.scrollHeight]).to.eql([900, 900]);
      });
    }

    it("starts below a table's head", async () => {
      insert('<style>sticky-infinite-table [data-index] * { color: transparent }</style>');
      const detector = await detect(
        `<sticky-infinite-table count="1000000" style="${SCROLLS} background: gray">
          <table-column field="$index"></table-column></sticky-infinite-table>`,
      );
      const table = detector.firstElementChild;
      await table.scrollToIndex(500_000);
      const head = rectOf(table.shadowRoot.querySelector('.head'));
      const isMarked = (red, y) => Math.abs(red(200, y) - red(200, head.bottom + 80)) > 12;
      await eventually(async () => {
        const red = await screenshot();
        const inHead = red(200, head.top + 2) !== red(200, head.bottom - 4);
        return [
          inHead,
          isMarked(red, head.bottom + 3),
          isMarked(red, viewportOf(table).bottom - 4),
        ];
      }, [false, true, true]);
    });

    it('takes its size and inset from CSS', async () => {
      const theme = 'style="--scroll-edge-size: 80px; --scroll-edge-inset: 20px"';
      const { scroller } = await detect(box(), theme);
      scroller.scrollTop = 300;
      await expectMarks(scroller, 'top right bottom', 30);
      await expectMarks(scroller, 'right bottom');
    });

    it('is taken back with the attribute, and with the element', async () => {
      const sheets = document.adoptedStyleSheets.length;
      const detector = await detect(box());
      const { scroller } = detector;
      for (const remove of [() => (detector.edges = null), () => detector.replaceWith(scroller)]) {
        detector.edges = kind;
        await expectMarks(scroller, 'right bottom');
        remove();
        await expectMarks(scroller, '');
        expect(scroller.getAttributeNames()).to.eql(['id', 'style']);
        expect(scroller.style.cssText).to.equal(insert(box()).style.cssText);
        expect(document.adoptedStyleSheets.length).to.equal(sheets);
      }
    });

    it('starts afresh in a copy of the DOM', async () => {
      const detector = await detect(box());
      await expectMarks(detector.scroller, 'right bottom');
      const copy = detector.cloneNode(true);
      copy.firstChild.firstChild.style.cssText += 'width: 100%; height: 100%';
      detector.replaceWith(copy);
      await expectMarks(copy.firstChild, '');
    });

    it("shows the scroller's focus ring", async () => {
      insert('<style>#box:focus-visible { outline: 4px solid black }</style>');
      const { scroller } = await detect(`<button></button>${box()}`, 'focusable');
      await expectMarks(scroller, 'right bottom');
      scroller.previousSibling.focus();
      await press('Tab');
      const { left, bottom } = rectOf(scroller);
      await eventually(async () => (await screenshot())(left + 100, bottom + 2), 0);
    });

    it('draws nothing on the page', async () => {
      const detector = await detect(content(3000, 3000));
      await frames(10);
      expect(detector.canScroll).to.equal(true);
      await expectMarks(detector.scroller, '', 14);
      expect(document.documentElement.hasAttribute('data-scrollwork-originals')).to.equal(false);
    });

    inChromium('is off in print', async () => {
      const { scroller } = await detect(box());
      await expectMarks(scroller, 'right bottom');
      await emulate({ media: 'print' });
      await expectMarks(scroller, '');
    });

    inChromium(`is ${kind === 'fade' ? 'off' : 'on'} in forced colours`, async () => {
      const { scroller } = await detect(box('forced-color-adjust: none'));
      await expectMarks(scroller, 'right bottom');
      await emulate({ features: [{ name: 'forced-colors', value: 'active' }] });
      await expectMarks(scroller, kind === 'fade' ? '' : 'right bottom');
    });
  });
}

describe('a shadow', () => {
  const shadowed = (inner) => mount(`<detect-scroll edges="shadow">${inner}</detect-scroll>`);
  const atBottom = async ({ scroller }, x = 100) => {
    const { left, bottom } = viewportOf({ scroller });
    return (await screenshot())(left + x, bottom - 1);
  };

  it('is light among light text, or of the colour given', async () => {
    const detector = await shadowed(box('color: white'));
    await eventually(async () => (await atBottom(detector)) > GREY + 20, true);
    detector.style.setProperty('--scroll-edge-color', 'black');
    await eventually(async () => (await atBottom(detector)) < 20, true);
  });

  it('keeps within rounded corners', async () => {
    const detector = await shadowed(box('border-radius: 40px; scrollbar-width: none'));
    await expectMarks(detector.scroller, 'right bottom');
    expect(await atBottom(detector, 2)).to.equal(255);
  });

  it('does not lengthen the page from far down another scroller', async () => {
    const { scrollHeight } = document.documentElement;
    const inner = `<div style="height: 3000px"></div><detect-scroll edges="shadow">${box()}</detect-scroll>`;
    const outer = await mount(`<div style="height: 300px; overflow: auto">${inner}</div>`);
    await until(() => outer.lastChild.shadowRoot.querySelector('.more'));
    await frames(2);
    expect(document.documentElement.scrollHeight).to.equal(scrollHeight);
    outer.scrollTop = 4000;
    await expectMarks(outer.lastChild.scroller, 'right bottom');
  });

  it('leaves the scroller the body of a tag around it', async () => {
    const detector = await shadowed(box('', content(100)));
    await until(() => detector.shadowRoot.querySelector('.more'));
    expect(findScroller(detector.parentNode, true)).to.equal(detector.scroller);
  });
});

describe('a fade', () => {
  it('leaves what is fixed, and the box-shadow, in view', async () => {
    const fixed =
      '<div style="position: fixed; inset: 300px auto auto 400px; padding: 20px; background: black"></div>';
    const { scroller } = await mount(
      `<detect-scroll edges="fade">${box('box-shadow: 0 0 0 8px black', content() + fixed)}</detect-scroll>`,
    );
    await expectMarks(scroller, 'right bottom');
    const red = await screenshot();
    expect(red(100, rectOf(scroller).bottom + 4)).to.equal(0);
    // WebKit clips what is fixed to any scroller that is a stacking context.
    if (engine !== 'webkit') expect(red(420, 320)).to.equal(0);
  });
});
