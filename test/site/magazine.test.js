import { describeTouch, mouse, press, touch, wheel } from '../support/input.js';
import { expect, frames, openPage, rectOf, steady, until, untilNear } from '../support/page.js';

const SECTIONS = ['moon', 'springs', 'twelfths', 'pools', 'walk', 'more'];
const MIDDLE = { x: 300, y: 330 };

async function openMagazine(fragment = '', width = 780) {
  const page = await openPage(`/demo/magazine.html${fragment}`, { width });
  const $ = (selector) => page.querySelector(selector);
  await until(() => $('[command="--previous"]').ariaDisabled);
  const rest = () => steady(() => [page.defaultView.scrollY, rectOf($('app-bar')).bottom]);
  await rest();
  return {
    page,
    $,
    rest,
    barEdge: () => rectOf($('app-bar')).bottom,
    marked: () => $('[aria-current]')?.hash,
    stories: () => page.querySelectorAll('.story').length,
  };
}

/** Goes through the whole page with one kind of input. `scroll` takes px, and `use` a control. */
async function visit(width, { scroll, use }) {
  const { page, $, rest, barEdge, marked, stories } = await openMagazine('', width);
  const sheet = $('#glossary');
  await scroll(300);
  await untilNear(barEdge, 4);
  await rest();
  expect($('scroll-progress').value).to.be.within(0.02, 0.5);
  await scroll(-60);
  await untilNear(barEdge, 64);
  await rest();

  await use($('[commandfor=glossary]'));
  await until(() => sheet.open);
  const close = sheet.shadowRoot.querySelector('[part=close-button]');
  await steady(() => rectOf(close).top);
  await use(close);
  await until(() => !close.checkVisibility());

  await use($('[href="#springs"]'));
  await until(() => marked() === '#springs');
  await rest();
  $('.steps').scrollIntoView({ block: 'center' });
  await rest();
  await use($('[command="--next"]'));
  await until(() => $('.cards').scrollLeft > 200 && !$('[command="--previous"]').ariaDisabled);
  await steady(() => $('.cards').scrollLeft);

  for (let steps = 0; stories() < 12; steps++) {
    expect(steps).to.be.below(40);
    await scroll(300);
    await frames(5);
  }
  await rest();
  expect([marked(), $('scroll-progress').value]).to.deep.equal(['#more', 1]);
  await use($('.top'));
  await until(() => !page.defaultView.scrollY && !$('.top').checkVisibility());
  await untilNear(barEdge, 64);
}

describe('the magazine', () => {
  afterEach(() => sessionStorage.clear());

  it('has no script of its own', async () => {
    const { page } = await openMagazine();
    const own = [...page.scripts].filter(({ src }) => !src.includes('__web-dev-server'));
    expect(own.map(({ src }) => new URL(src).pathname)).to.deep.equal(['/dist/cdn/scrollwork.js']);
  });

  for (const width of [780, 375]) {
    it(`shows and marks the section of any fragment, at ${width} px`, async () => {
      for (const id of SECTIONS) {
        const { $, barEdge, marked } = await openMagazine(`#${id}`, width);
        const covered = width < 760 ? rectOf($('nav')).bottom : barEdge();
        expect(rectOf($(`#${id}`)).top - covered, id).to.be.within(-1, 61);
        expect(marked()).to.equal(`#${id}`);
        expect(rectOf($('[aria-current]')).right).to.be.within(0, width + 1);
      }
    });
  }

  it('can be read with the wheel and the mouse', () =>
    visit(780, { scroll: (px) => wheel(MIDDLE, px), use: (control) => mouse.click(control) }));

  it('can be read with keys alone', async () => {
    const focused = (root) => root.activeElement?.shadowRoot?.activeElement ?? root.activeElement;
    const page = () => document.querySelector('iframe').contentDocument;
    await visit(780, {
      async scroll(px) {
        page().defaultView.focus();
        await press(px > 0 ? 'PageDown' : 'ArrowUp');
      },
      async use(control) {
        const isBefore =
          focused(page()).compareDocumentPosition(control) & Node.DOCUMENT_POSITION_PRECEDING;
        for (let presses = 0; focused(page()) !== control; presses++) {
          expect(presses, `Tab reaches ${control.textContent}`).to.be.below(15);
          await (isBefore && page().contains(control) ? press('Shift', 'Tab') : press('Tab'));
        }
        await press('Enter');
      },
    });
  });

  it('comes back to a later story, with its header hidden', async () => {
    const { page, $, rest, barEdge } = await openMagazine('#more');
    const view = page.defaultView;
    await until(() => (view.scrollBy(0, 100), $('#charts')));
    await rest();
    const [top, edge] = [rectOf($('#dunes')).top, barEdge()];
    expect(edge).to.be.closeTo(4, 1);
    view.location.reload();
    const find = (selector) => view.document !== page && view.document.querySelector(selector);
    await until(() => find('#dunes'));
    await untilNear(() => rectOf(find('#dunes')).top, top);
    expect(await steady(() => rectOf(find('app-bar')).bottom)).to.be.closeTo(edge, 1);
    expect(rectOf(find('#dunes')).top).to.be.closeTo(top, 1);
  });
});

describeTouch('the magazine on a phone', () => {
  afterEach(() => sessionStorage.clear());

  it('can be read with a finger', () =>
    visit(375, {
      async scroll(px) {
        await touch.down({ x: 8, y: px > 0 ? 480 : 200 });
        await touch.moveBy(0, -px);
        await touch.up();
      },
      async use(control) {
        await touch.down(control);
        await touch.up();
      },
    }));
});
