import { expect, frames, rectOf, until } from '../support/page.js';
import { expectWorking, pageOf, SNIPPET } from './snippet.js';

const OTHER_ORIGIN = `http://localhost:${location.port}`;
const loader = (manner = 'plain', origin = '') =>
  `<script src="${origin}/cdn/${manner}/loader.js"></script>`;
const DETECTOR = '<detect-scroll><p>Text</p></detect-scroll>';

const chunksOf = (page) =>
  page.defaultView.performance
    .getEntriesByType('resource')
    .filter(({ name }) => name.includes('/chunks/'));
const defined = (page, tag) => until(() => page.defaultView.customElements.get(tag), tag);

async function expectLoaded(page) {
  await until(() => !page.querySelector(':not(:defined)'));
  await expectWorking(page);
}

describe('the loader', () => {
  const POLICY = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${OTHER_ORIGIN}; style-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html">`;
  const STAND_ALONE = '<script type="module" src="/dist/cdn/app-bar.js?built"></script>';

  for (const [name, markup] of [
    ['in the head', loader() + SNIPPET],
    ['in the footer', SNIPPET + loader()],
    ['deferred', loader().replace('<script', '<script defer') + SNIPPET],
    ['from another origin', loader('plain', OTHER_ORIGIN) + SNIPPET],
    ['after a stand-alone file', STAND_ALONE + SNIPPET + loader('slow-0')],
    [
      'before the whole suite',
      `${loader()}${SNIPPET}<script src="/dist/cdn/scrollwork.iife.js"></script>`,
    ],
    ['under a strict Content-Security-Policy', POLICY + loader('plain', OTHER_ORIGIN) + SNIPPET],
    ...[1, 2, 3].map((seed) => [`with chunks in order ${seed}`, loader(`slow-${seed}`) + SNIPPET]),
  ]) {
    it(`works ${name}`, async () => expectLoaded(await pageOf([markup])));
  }

  it('fetches each chunk once, though it is loaded from two addresses', async () => {
    const page = await pageOf([loader() + SNIPPET + loader('again')]);
    await expectLoaded(page);
    const names = chunksOf(page).map(({ name }) => name.split('/').at(-1));
    expect(names).to.deep.equal([...new Set(names)]);
    expect(page.defaultView.litElementVersions).to.have.length(1);
  });

  it('asks for all of a page’s chunks before any has come', async () => {
    const page = await pageOf([SNIPPET + loader('slow-4')]);
    await expectLoaded(page);
    // The rows do not wait for these.
    const isBackground = ({ name }) => /data-checks|text-selection|header-menus/.test(name);
    const chunks = chunksOf(page).filter((chunk) => !isBackground(chunk));
    expect(chunks.length).to.be.above(5);
    expect(Math.max(...chunks.map(({ startTime }) => startTime))).to.be.below(
      Math.min(...chunks.map(({ responseEnd }) => responseEnd)),
    );
  });

  it('fetches nothing until a tag is added, and then only what that needs', async () => {
    const page = await pageOf([`${loader()}<p>Text</p><other-tag></other-tag>`]);
    await frames(3);
    expect(chunksOf(page)).to.deep.equal([]);
    page.body.innerHTML = `<div>${DETECTOR}</div>`;
    await until(
      () => page.querySelector('detect-scroll').scroller && page.querySelector('p').offsetHeight,
    );
    const { customElements, litHtmlVersions } = page.defaultView;
    expect([customElements.get('scroll-bar'), litHtmlVersions]).to.deep.equal([
      undefined,
      undefined,
    ]);

    page.body.innerHTML = SNIPPET;
    await expectLoaded(page);
  });

  it('runs each tag by itself', async () => {
    const { modules } = await (await fetch('/custom-elements.json')).json();
    for (const [{ tagName }] of modules.map(({ declarations }) => declarations)) {
      const page = await pageOf([`<${tagName}></${tagName}>${loader()}`]);
      await defined(page, tagName);
      await page.querySelector(tagName).updateComplete;
      expect(page.querySelector(tagName).shadowRoot.firstElementChild, tagName).to.exist;
    }
  });

  it('finds a tag in an open shadow root, or added to one', async () => {
    const page = await pageOf([
      `${loader()}<div><template shadowrootmode="open">${DETECTOR}</template></div>`,
    ]);
    await defined(page, 'detect-scroll');
    page.querySelector('div').shadowRoot.innerHTML = '<scroll-bar></scroll-bar>';
    await defined(page, 'scroll-bar');
  });

  it('finds a tag in the shadow root of a component that is defined later', async () => {
    const page = await pageOf([`${loader()}<late-card></late-card>`]);
    const view = page.defaultView;
    view.customElements.define(
      'late-card',
      class extends view.HTMLElement {
        connectedCallback() {
          this.attachShadow({ mode: 'open' }).innerHTML = DETECTOR;
        }
      },
    );
    await defined(page, 'detect-scroll');
  });

  it('says once that a chunk failed, and leaves the content readable', async () => {
    const page = await pageOf([
      `<link rel="stylesheet" href="/dist/cdn/scrollwork.css">${loader('without-core')}
      <appbar-connection><app-bar max-extent="10"><h1>Title</h1></app-bar></appbar-connection>
      <sticky-infinite-list><p slot="loading">Loading</p><p slot="error">Sorry</p></sticky-infinite-list>
      <scroll-bottom-sheet><p>Sheet</p></scroll-bottom-sheet>`,
    ]);
    await until(() => !page.querySelector(':not(:defined):not([data-load-failed])'));
    expect(page.defaultView.problems).to.have.length(1);
    expect(page.defaultView.problems[0]).to.match(/could not load .*chunks\/core-/);
    expect(page.body.innerText.split(/\s+/).filter(Boolean)).to.deep.equal([
      'Title',
      'Sorry',
      'Sheet',
    ]);
    const [bar, title] = ['app-bar', 'h1'].map((name) => rectOf(page.querySelector(name)));
    expect(bar.bottom).to.be.at.least(title.bottom);
  });

  it('runs the other tags when one’s chunk fails', async () => {
    const page = await pageOf([
      `${loader('without-refresh')}<refresh-indicator>${DETECTOR}</refresh-indicator>`,
    ]);
    await defined(page, 'detect-scroll');
    await until(() => page.defaultView.problems.length);
    expect(page.defaultView.problems[0]).to.include('<refresh-indicator>');
  });

  it('says how to load it when it is loaded as a module', async () => {
    const page = await pageOf([loader().replace('<script', '<script type="module"')]);
    await until(() => page.defaultView.problems.length);
    expect(page.defaultView.problems[0]).to.include('not inline or as a module');
  });
});
