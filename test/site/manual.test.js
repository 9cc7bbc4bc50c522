// The manual as the site that `npm start` serves.
import { violationsIn } from '../support/axe.js';
import { devtools, engine, mouse, press, type } from '../support/input.js';
import { afterTest, expect, frames, openPage, rectOf, steady, until } from '../support/page.js';

const read = async (path) => (await fetch(path)).text();
const sources = JSON.parse(await read('/docs/files.json')).filter((name) => name.endsWith('.md'));
const paths = ['/index.html', ...sources.map((name) => `/docs/${name.replace('.md', '.html')}`)];
const parse = async (path) => new DOMParser().parseFromString(await read(path), 'text/html');
const pages = new Map(await Promise.all(paths.map(async (path) => [path, await parse(path)])));

/** Opens a page, and waits for one of its examples to run. */
async function openExample(path, index = 0) {
  const page = await openPage(path);
  const example = page.querySelectorAll('.example')[index];
  example.scrollIntoView();
  const shown = (selector) =>
    example.querySelector('iframe')?.contentDocument?.querySelector(selector);
  await until(() => shown('[data-index]'));
  const editor = example.querySelector('textarea');

  async function typeAfter(before, text) {
    await mouse.click(editor);
    const at = editor.value.indexOf(before) + before.length;
    editor.setSelectionRange(at, at);
    await type(text);
  }
  return { example, editor, shown, typeAfter, messages: example.querySelector('[role=log]') };
}

describe("the manual's pages", () => {
  it("are all in the contents, in the README's order", async () => {
    const [, table] = (await read('/README.md')).split('## Manual');
    const listed = [...table.matchAll(/\((docs\/.+?)\.md\)/g)].map(([, name]) => `${name}.html`);
    const links = pages.get('/index.html').querySelectorAll('#site-contents > ul > li > a');
    const linked = [...links].map((link) => link.getAttribute('href'));
    expect(linked).to.deep.equal(['index.html', ...listed]);
    expect(linked.map((path) => `/${path}`)).to.have.members(paths);
  });

  it('have only relative links, to files and anchors that exist', async () => {
    const broken = [];
    const files = new Set();
    for (const [path, page] of pages) {
      for (const element of page.querySelectorAll('[href], [src]')) {
        const link = element.getAttribute('href') ?? element.getAttribute('src');
        if (link === 'data:,' || element.matches('a[href^="https:"]')) continue;
        const { pathname, hash } = new URL(link, location.origin + path);
        const lacksAnchor = hash && !pages.get(pathname)?.getElementById(hash.slice(1));
        if (lacksAnchor || /^(\/|\w+:)/.test(link)) broken.push(`${link} in ${path}`);
        if (!pages.has(pathname)) files.add(pathname);
      }
    }
    for (const file of files) {
      // The static site has no other folders.
      const isCopied = /^\/(demo|manual)\//.test(file);
      if (!isCopied || !(await fetch(file, { method: 'HEAD' })).ok) broken.push(file);
    }
    expect(broken).to.deep.equal([]);
  });

  it("hold each example's code as it is written, for a reader without script", async () => {
    const written = [...(await read('/docs/recipes.md')).matchAll(/^```html\n([^]*?)\n```/gm)];
    const shown = [...pages.get('/docs/recipes.html').querySelectorAll('.example')];
    expect(shown.map((one) => one.textContent)).to.deep.equal(written.map(([, code]) => code));
  });

  it('all fit a phone, with no table of sentences to scroll sideways', async () => {
    const page = await openPage('/docs/support.html', { width: 360 });
    const main = page.querySelector('main');
    const tooWide = [];
    for (const [path, other] of pages) {
      main.innerHTML = other.querySelector('main').innerHTML.replace(/<img.*?>/g, '');
      const boxes = [page.documentElement, ...main.querySelectorAll('.prose')];
      if (boxes.some((box) => box.scrollWidth > box.clientWidth)) tooWide.push(path);
    }
    expect(tooWide).to.deep.equal([]);
  });

  for (const [name, width, scheme] of [
    ['scroll-bottom-sheet', 1100, 'light'],
    ['install', 375, 'dark'],
  ]) {
    it(`have no axe violation: ${name}, ${width} px wide`, async () => {
      if (engine === 'chromium') {
        const features = [{ name: 'prefers-color-scheme', value: scheme }];
        await devtools('Emulation.setEmulatedMedia', { features });
        afterTest(() => devtools('Emulation.setEmulatedMedia', { features: [] }));
      }
      const page = await openPage(`/docs/${name}.html`, { width });
      expect(await violationsIn(page, { iframes: false })).to.deep.equal([]);
    });
  }

  it('open their contents on a phone, and go to a section clear of the bar', async () => {
    const page = await openPage('/docs/install.html', { width: 375 });
    const contents = page.querySelector('#site-contents');
    expect(contents.checkVisibility()).to.equal(false);
    await mouse.click(page.querySelector('header button'));
    await until(() => contents.checkVisibility());
    await mouse.click(contents.querySelector('[href="#entries"]'));
    await until(() => !contents.checkVisibility());
    const top = await steady(() => rectOf(page.querySelector('#entries')).top);
    expect(top - rectOf(page.querySelector('header')).bottom).to.be.within(0, 30);
  });

  it('lead to the gallery, which leads back', async () => {
    const page = await openPage('/docs/support.html');
    const frame = page.defaultView.frameElement;
    const follow = async (selector) => {
      const loaded = new Promise((resolve) => (frame.onload = resolve));
      await mouse.click(frame.contentDocument.querySelector(selector));
      await loaded;
      await frames(2);
      return frame.contentWindow.location.pathname;
    };
    expect(await follow('header [href*=demo]')).to.equal('/demo/index.html');
    expect(await follow('header a')).to.equal('/index.html');
  });
});

describe('a live example', () => {
  const PAGE = '/docs/sticky-infinite-list.html';

  it('runs only once it is near, follows the typing, and is reset', async () => {
    const { example, editor, shown, typeAfter, messages } = await openExample(PAGE);
    const page = example.ownerDocument;
    expect(page.querySelectorAll('iframe').length).to.equal(1);
    const [original, entries] = [editor.value, history.length];
    await typeAfter('Jay', 'bird');
    await until(() => shown('[data-index="0"]')?.textContent === 'Jaybird');
    await until(() => example.querySelector('code:has(span)')?.textContent.includes('Jaybird'));
    await mouse.click(example.querySelector('button'));
    await until(() => shown('[data-index="0"]')?.textContent === 'Jay');
    expect([editor.value, messages.textContent]).to.deep.equal([original, '']);
    expect(history.length).to.equal(entries);
  });

  it('grows with its code, so that the caret stays on the coloured text', async () => {
    const { editor, typeAfter } = await openExample(PAGE);
    await typeAfter('</h2>', 'w'.repeat(40));
    editor.setSelectionRange(editor.value.length, editor.value.length);
    await press('Enter');
    await frames(2);
    expect(editor.scrollHeight - editor.clientHeight).to.be.at.most(1);
    expect(editor.scrollWidth - editor.clientWidth).to.be.at.most(1);
  });

  it('shows a warning until its cause is mended', async () => {
    const { typeAfter, messages } = await openExample(PAGE);
    await typeAfter('data-text="name', 'x');
    await until(() => messages.textContent.includes('namex'));
    await press('Backspace');
    await until(() => !messages.textContent);
  });

  it("shows a script's error", async () => {
    // Not the first: WebKit fires no event for an error in a module that has a top-level `await`.
    const { typeAfter, messages } = await openExample('/docs/infinite-list.html', 1);
    await typeAfter('= document', 'x');
    await until(() => messages.textContent);
    expect(messages.textContent).to.match(/ReferenceError.*documentx/);
  });
});
