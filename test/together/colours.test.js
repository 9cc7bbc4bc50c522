import '../../src/index.ts';
import { expect, mount } from '../support/page.js';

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
