import '../../src/index.ts';
import { mouse, pointOf } from '../support/input.js';
import { expect, mount, rectOf, until } from '../support/page.js';
import { screenshot } from '../support/pixels.js';

const TINT = 'rgb(209, 228, 221)';
const INK = 'rgb(40, 48, 61)';
const THEME = `--scroll-background: ${TINT}; --scroll-color: ${INK}`;

describe('--scroll-background and --scroll-color', () => {
  it('replace the system colours of a bar, a sheet, a spinner and a button', async () => {
    const page = await mount(`<div style="${THEME}">
      <appbar-connection><app-bar></app-bar></appbar-connection>
      <scroll-bottom-sheet></scroll-bottom-sheet><refresh-indicator></refresh-indicator>
      <infinite-scroll-pagination disabled></infinite-scroll-pagination></div>`);
    const inside = (tag, selector) =>
      getComputedStyle(page.querySelector(tag).shadowRoot.querySelector(selector));
    const button = inside('infinite-scroll-pagination', 'button');
    const spinner = inside('refresh-indicator', '.spinner');
    const sheet = inside('scroll-bottom-sheet', '.sheet');
    for (const style of [getComputedStyle(page.querySelector('app-bar')), sheet, button])
      expect(style.backgroundColor).to.equal(TINT);
    expect([button.color, spinner.color]).to.deep.equal([INK, INK]);
  });
});

describe('on a page with colours of its own, and no color-scheme, what the tags paint', () => {
  const NIGHT = 'rgb(15, 23, 42)';
  const DARK = `background: ${NIGHT}; color: #f1f5f9`;
  const TAGS = `<appbar-connection><app-bar>Title</app-bar></appbar-connection>
    <scroll-bottom-sheet open non-modal snap-points="100px"><p>Text</p></scroll-bottom-sheet>
    <refresh-indicator></refresh-indicator><infinite-scroll-pagination disabled></infinite-scroll-pagination>
    <list-selection><sticky-infinite-table style="height: 120px">
      <script type="application/json">[{ "name": "Ada" }]</script>
    </sticky-infinite-table></list-selection>`;

  async function paint(style) {
    const page = await mount(
      `<div style="${style}"><div style="background: #8881">${TAGS}</div></div>`,
    );
    const inside = (tag, selector) => page.querySelector(tag).shadowRoot.querySelector(selector);
    await page.querySelector('sticky-infinite-table').layoutComplete;
    const boxes = [
      page.querySelector('app-bar'),
      inside('scroll-bottom-sheet', '.sheet'),
      inside('refresh-indicator', '.spinner'),
      inside('infinite-scroll-pagination', 'button'),
    ];
    const colours = (name) => [...new Set(boxes.map((box) => getComputedStyle(box)[name]))].join();
    return { page, colours, head: inside('sticky-infinite-table', '.head') };
  }

  it("has the page's background and text colour", async () => {
    const { colours, head } = await paint(DARK);
    expect([colours('backgroundColor'), colours('color')]).to.deep.equal([
      NIGHT,
      'rgb(241, 245, 249)',
    ]);
    const { right, top } = rectOf(head);
    expect((await screenshot())(right - 30, top + 3)).to.be.below(60);
  });

  it('follows a change of theme', async () => {
    const { page, colours } = await paint(DARK);
    page.style.cssText = `background: ${TINT}; color: ${INK}`;
    await until(() => colours('backgroundColor') === TINT);
    page.style.cssText = 'background: oklch(0.2 0.04 265); color: oklch(0.97 0 0)';
    await until(() => colours('backgroundColor') === 'oklch(0.2 0.04 265)');
  });

  it('is dark under light text that stands on a gradient', async () => {
    const { colours } = await paint('background: linear-gradient(navy, black); color: white');
    expect(colours('backgroundColor')).to.equal('rgb(18, 18, 18)');
  });

  it("keeps a list's selected row dark", async () => {
    const page = await mount(`<div style="${DARK}"><list-selection><sticky-infinite-list count="3">
      <template data-item><div style="height: 30px"></div></template>
    </sticky-infinite-list></list-selection></div>`);
    await mouse.click(await until(() => page.querySelector('[data-index="1"]')));
    const { x, y } = pointOf(await until(() => page.querySelector('[data-selected]')));
    expect((await screenshot())(x, y)).to.be.within(18, 60);
  });
});
