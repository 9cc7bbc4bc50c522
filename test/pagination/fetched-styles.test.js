import { pageOf } from '../embedding/snippet.js';
import { expect, frames, until } from '../support/page.js';
import { page } from '../refresh/harness.js';
import { served } from './harness.js';

const [RED, GREEN, BLUE] = ['rgb(255, 0, 0)', 'rgb(0, 128, 0)', 'rgb(0, 0, 255)'];
const SHEETS = 'style, link[rel=stylesheet]';

const colorOf = (element, pseudo) => getComputedStyle(element, pseudo).color;
const cssUrl = (css) => served(css, 'text/css');
const link = (url, more = '') => `<link rel=stylesheet href="${url}" ${more}>`;
/** Firefox holds a `fetch` back while a style sheet in the head is loading. */
const openGate = (gate) => navigator.sendBeacon(`/echo/open?gate=${gate}`);
const post = (text) => `<div class=post>${text}</div>`;

describe("a fetched page's styles", () => {
  let before;
  const added = () => [...document.querySelectorAll(SHEETS)].filter((each) => !before.has(each));

  /** Starts a feed in a page whose head has `own`, and whose next page is `next`. */
  async function start(own, next) {
    document.head.insertAdjacentHTML('beforeend', own);
    const { $, root } = await page(
      `<infinite-scroll-pagination next-selector=".next" item-selector=".post">
        ${post('Own')}<a class="next" href="${served(next)}">Older</a>
      </infinite-scroll-pagination>`,
    );
    return { feed: $('infinite-scroll-pagination'), posts: () => root.querySelectorAll('.post') };
  }

  async function postsOf(own, next) {
    const { feed, posts } = await start(own, next);
    await until(() => feed.state === 'done');
    return [...posts()];
  }

  beforeEach(() => (before = new Set(document.querySelectorAll(SHEETS))));
  afterEach(() => {
    for (const sheet of added()) sheet.remove();
    delete window.ran;
  });

  it('come with its items, from its head and its body, with their media and addresses', async () => {
    const [, item] = await postsOf(
      '',
      `<base href=/old/>${link(cssUrl('.post b{color:red}'), 'onload="ran=1"')}
      <style media=print>.post b{color:blue}</style>${post('<b>a</b><i>b</i>')}
      <style>.post i{color:green}.unused{background:url(x.png)}</style>`,
    );
    expect([...item.children].map((child) => colorOf(child))).to.eql([RED, GREEN]);
    expect(added().at(-1).textContent).to.contain(`${origin}/old/x.png`);
    expect(window.ran).to.equal(undefined);
  });

  it('keep their order among the sheets that both pages have', async () => {
    const first = '<style>.post b{color:red}</style>';
    const last = '<style>.post i{color:blue}</style>';
    const [, item] = await postsOf(
      first + last,
      `<style>.post b{color:blue}</style>${first}<style>.post i{color:red}</style>${last}${post('<b>a</b><i>b</i>')}`,
    );
    expect(added()).to.have.length(4);
    expect([...item.children].map((child) => colorOf(child))).to.eql([RED, BLUE]);
  });

  it('are added once, and not if the page has them or a script has swapped them', async () => {
    const common = link(cssUrl('.a{}'));
    const fresh = `<style>.b{background:url(x.png)}</style>${link(cssUrl('.c{}'))}`;
    const third = served(fresh + post('Third'));
    const posts = await postsOf(
      common + link(cssUrl('.dark{}'), 'id=theme'),
      `${common}${link(cssUrl('.light{}'), 'id=theme')}${fresh}<link rel="alternate stylesheet" href=x.css>
      ${post('<style>.d{}</style>Second')}<a class=next href="${third}">Older</a>`,
    );
    expect(posts).to.have.length(3);
    expect(added().filter((sheet) => !sheet.closest('.post'))).to.have.length(4);
  });

  it("style only that page's items where a sheet differs from page to page", async () => {
    const [own, item] = await postsOf(
      '<style id=layout>.post{color:red}</style>',
      `<style id=layout>@media all{:is(.x, .post), .post:after{color:green}} .post::before{color:blue}</style>${post('New')}`,
    );
    expect([colorOf(own), colorOf(own, '::before')]).to.eql([RED, RED]);
    expect([colorOf(item), colorOf(item, '::before')]).to.eql([GREEN, BLUE]);
  });

  it('have loaded before the items show', async () => {
    const gate = `styles-${Date.now()}`;
    const url = `${cssUrl('.post b{color:red}')}&gate=${gate}`;
    const { feed, posts } = await start('', link(url) + post('<b>a</b>'));
    await until(() => added().length);
    await frames(5);
    expect(posts()).to.have.length(1);
    openGate(gate);
    await until(() => feed.state === 'done');
    expect(colorOf(posts()[1].firstChild)).to.equal(RED);
  });

  it('do not hold up the items if a sheet fails, or never comes', async () => {
    const gate = `never-${Date.now()}`;
    const sheets = link(served('', 'text/css', 404)) + link(`${cssUrl('')}&gate=${gate}`);
    const { posts } = await start('', sheets + post('New'));
    await until(() => posts().length === 2, 'the item shows', 8000);
    expect(added()).to.have.length(2);
    openGate(gate);
  });
});

describe('the code for fetched styles', () => {
  for (const [script, color] of [
    ['<script type="module" src="/cdn/plain/scrollwork.js">', RED],
    ['<script type="module" src="/cdn/plain/infinite-scroll-pagination.js">', RED],
    ['<script src="/cdn/plain/loader.js">', RED],
    ['<script type="module" src="/cdn/without-fetched-styles/scrollwork.js">', BLUE],
  ])
    it(`${color === RED ? 'runs from' : 'is not needed by'} ${/cdn.(.*)"/.exec(script)[1]}`, async () => {
      const next = served(`<style>div.post{color:red}</style>${post('New')}`);
      const built = await pageOf([
        `${script}</script><style>.post{color:blue}</style>
        <infinite-scroll-pagination next-selector=".next" item-selector=".post">
          ${post('Own')}<a class="next" href="${next}">Older</a>
        </infinite-scroll-pagination>`,
      ]);
      await until(() => built.querySelector('.post + .post'));
      expect(colorOf(built.querySelector('.post + .post'))).to.equal(color);
    });
});
