// Drives the recipes, and the README's page, as they are written in the Markdown.
import { mouse, press, type, wheel } from '../support/input.js';
import { expect, insert, rectOf, steady, until, untilNear } from '../support/page.js';
import { createFrame } from '../../manual/frame.js';

const read = async (path) => (await fetch(path)).text();
const files = ['/README.md', '/docs/sticky-infinite-table.md', '/docs/recipes.md'];
const markdown = (await Promise.all(files.map(read))).join('');

let messages = [];
afterEach(() => expect(messages).to.deep.equal([]));

/** Runs the first example after a heading in the manual's own frame. Gives its `querySelector`. */
async function run(heading, { width = 700, edit = (source) => source } = {}) {
  const [, section] = markdown.split(`# ${heading}\n`);
  const [, source] = /^```html\n([^]*?)^```/m.exec(section);
  messages = [];
  const frame = createFrame(edit(source), heading, (kind, text) => messages.push(text));
  frame.style.cssText = `position: fixed; top: 0; left: 0; width: ${width}px; height: 500px; border: 0`;
  insert('<div></div>').append(frame);
  await new Promise((resolve) => (frame.onload = resolve));
  const find = (selector) => frame.contentDocument.querySelector(selector);
  await until(() => !find(':not(:defined)'));
  await find('[src]:not(script), [count]')?.layoutComplete;
  return find;
}

describe("the README's page", () => {
  for (const [file, width, word] of [
    ['data/cities.csv', 700, 'tromso'],
    ['data/spending.csv', 360, 'librar'],
  ]) {
    it(`collapses its bar to the search box, and searches ${file} at ${width} px`, async () => {
      const edit = (source) => source.replace('data/cities.csv', file);
      const find = await run('Scrollwork', { width, edit });
      const table = find('sticky-infinite-table');
      expect(find('meta[name=viewport]').content).to.include('width=device-width');
      expect(find('html').scrollWidth).to.be.at.most(width);
      await wheel({ x: 200, y: 300 }, 400);
      await untilNear(() => rectOf(find('app-bar')).bottom, 56);
      await steady(() => find('html').scrollTop);
      expect(rectOf(find('h1')).bottom, 'the title is not cut in half').to.be.at.most(1);
      expect(rectOf(find('input')).top).to.be.within(8, 24);
      expect(rectOf(table.shadowRoot.querySelector('[part~=head]')).top).to.be.closeTo(56, 1);
      await mouse.click(find('input'));
      await type(word);
      await until(() => table.shownItems.length < table.items.length / 2);
      await until(() =>
        find('[data-index="0"]')?.textContent.toLowerCase().includes(word.slice(0, 5)),
      );
    });
  }
});

describe('the recipe for', () => {
  it('a site header hides it, and brings it back far down the page', async () => {
    const find = await run('A site header that hides and returns');
    await wheel({ x: 300, y: 300 }, 800);
    await until(() => rectOf(find('header')).bottom <= 1);
    await steady(() => find('html').scrollTop);
    await wheel({ x: 300, y: 300 }, -120);
    await untilNear(() => rectOf(find('header')).top, 0);
    expect(find('html').scrollTop).to.be.above(300);
  });

  it("tabs keeps each panel's place, and leaves the header collapsed", async () => {
    const find = await run('Tabs under one header');
    const topOf = (panel) => rectOf(find(`${panel} p`)).top;
    await wheel({ x: 300, y: 300 }, 600);
    await until(() => topOf('#posts') < -200);
    const top = await steady(() => topOf('#posts'));
    await mouse.click(find('[value=photos]'));
    await until(() => find('#photos').checkVisibility());
    expect(await steady(() => topOf('#photos'))).to.be.within(0, 80);
    await mouse.click(find('[value=posts]'));
    await untilNear(() => topOf('#posts'), top);
  });

  it('a data page totals the matches, and keeps the search in the address', async () => {
    const find = await run('A data page');
    const { shadowRoot } = find('sticky-infinite-table');
    const total = () => shadowRoot.querySelector('[part~=foot]')?.textContent.replace(/\D/g, '');
    const all = Number(await until(total));
    await mouse.click(await until(() => find('input[type=search]')));
    await type('librar');
    await until(() => total() > 0 && total() < all);
    await until(() => find('html').ownerDocument.location.search === '?q=librar');
  });

  it('a search box finds a city without its accent, and says when there is none', async () => {
    const find = await run('A search box');
    await until(() => find('output').value === '171,075');
    await mouse.click(find('input'));
    await type('tromso');
    await until(() => find('[data-index="0"]')?.textContent.includes('Tromsø'));
    await type('qq');
    await until(() => find('output').value === '0' && find('[slot=empty]').checkVisibility());
  });

  it('a product grid has pictures, prices and links in columns', async () => {
    const find = await run('A product grid');
    const grid = find('sticky-infinite-grid');
    expect(grid.columnCount).to.equal(4);
    expect(find('[data-index="0"] b').textContent).to.equal('€25.50');
    await until(() => find('img').naturalWidth);
    await mouse.click(find('[data-index="1"] a'));
    expect(messages.splice(0)).to.deep.equal(['This link leads to /product/2']);
    await wheel(grid, 400);
    await until(() => grid.visibleRange.first >= 4);
  });

  it('a table, on its own page, takes its columns from the file and sorts by them', async () => {
    const find = await run('`<sticky-infinite-table>`');
    const labels = [...find('sticky-infinite-table').shadowRoot.querySelectorAll('[part~=label]')];
    expect(labels.map(({ textContent }) => textContent.trim()).join()).to.equal(
      'City,Region,Country,Latitude,Longitude',
    );
    await mouse.click(labels[3]);
    await until(() => find('[data-index="0"] [data-field=Latitude]')?.textContent < -50);
  });

  it("the clicked row's item names that item, after a scroll too", async () => {
    const find = await run("The clicked row's item");
    const list = find('sticky-infinite-list');
    await wheel(list, 400);
    await until(() => list.visibleRange.first > 2);
    const index = (await steady(() => list.position)).index + 1;
    await mouse.click(find(`[data-index="${index}"] button`));
    const { name, price } = list.items[index];
    expect(find('output').value).to.equal(`${name}: €${price}`);
  });

  it('Tailwind keeps its stripes on the odd rows, and a divider under each', async () => {
    const find = await run('Stripes and dividers with Tailwind');
    const list = find('sticky-infinite-list');
    for (const name of find('[data-index] div').classList) {
      expect(await read('/demo/tailwind.css')).to.include(`.${CSS.escape(name)} {`);
    }
    await wheel(list, 1000);
    await until(() => !find('[data-index="0"]'));
    await steady(() => list.position);
    for (let index = list.visibleRange.first; index <= list.visibleRange.last; index++) {
      const style = getComputedStyle(find(`[data-index="${index}"] div`));
      expect(style.backgroundColor === 'rgba(0, 0, 0, 0)', `row ${index}`).to.equal(!(index % 2));
      expect(style.borderBottomWidth).to.equal('1px');
    }
  });

  it('a million rows reaches the last with a few requests', async () => {
    const find = await run('A million rows from a server');
    await mouse.click(find('[data-index="1"]'));
    await press('End');
    await until(() => find('[data-index="999999"]')?.textContent.includes('1,000,000'));
    const requests =
      find('html').ownerDocument.defaultView.performance.getEntriesByType('resource');
    expect(requests.filter(({ name }) => name.includes('/api/')).length).to.be.below(12);
  });

  it('a menu in a sheet takes clicks, and Escape closes it before the sheet', async () => {
    const find = await run('A popup menu inside a modal sheet');
    const [sheet, opener, menu] = ['#photo', '[popovertarget]', '#share'].map(find);
    const isOpen = () => menu.matches(':popover-open');
    await mouse.click(find('button'));
    await until(() => sheet.open);
    await steady(() => rectOf(opener).top);
    await mouse.click(opener);
    await until(isOpen);
    if (CSS.supports('position-area', 'bottom')) {
      expect(rectOf(menu).top).to.be.closeTo(rectOf(opener).bottom + 4, 1);
      expect(rectOf(menu).left).to.be.closeTo(rectOf(opener).left, 1);
    }
    await mouse.click(menu.lastElementChild);
    expect([isOpen(), sheet.open]).to.deep.equal([false, true]);
    await mouse.click(opener);
    await until(isOpen);
    await press('Escape');
    expect([isOpen(), sheet.open]).to.deep.equal([false, true]);
    await press('Escape');
    await until(() => !sheet.open);
  });
});

describe('the recipe for "back to top"', () => {
  it('works with no script, on a page that has other scrollers', async () => {
    const find = await run('A "back to top" button that shows only when it helps');
    const [button, page] = [find('button'), find('html')];
    expect(markdown.split('"back to top"').at(-1)).not.to.include('<script');
    find('p').insertAdjacentHTML(
      'beforebegin',
      '<textarea></textarea><div style="height: 40px; overflow: auto"><p style="height: 99px"></p></div>',
    );
    await until(() => !button.checkVisibility());
    await wheel({ x: 400, y: 400 }, 500);
    await until(() => button.checkVisibility() && !button.ariaDisabled);
    await steady(() => page.scrollTop);
    await mouse.click(button);
    await until(() => page.scrollTop === 0 && !button.checkVisibility());
  });
});
