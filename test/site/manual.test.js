// The manual as the site that `npm start` serves.
import { violationsIn } from '../support/axe.js';
import { devtools, engine, mouse, press, type } from '../support/input.js';
import {
  afterTest,
  expect,
  frames,
  insert,
  openPage,
  rectOf,
  steady,
  until,
} from '../support/page.js';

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
    await mouse.click(example.querySelector('.reset'));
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

  for (const [what, markup] of [
    ['an open sheet', '<scroll-bottom-sheet open><input id="x"></scroll-bottom-sheet>'],
    ['a script', '<input id="x"><script>requestAnimationFrame(() => x.focus())</script>'],
  ]) {
    it(`leaves the focus in the editor despite ${what}, until the result is pressed`, async () => {
      const { example, editor, shown, typeAfter } = await openExample(PAGE);
      const page = example.ownerDocument;
      let blurs = 0;
      editor.addEventListener('blur', () => blurs++);
      editor.value = markup + editor.value;
      await typeAfter('Jay', 'b');
      await until(() => shown('#x') && blurs);
      await type('ird');
      expect(editor.value).to.include('"Jaybird"');
      await until(() => shown('[data-index="0"]')?.textContent === 'Jaybird');
      example.querySelector('iframe').scrollIntoView({ block: 'center' });
      await steady(() => blurs);
      expect(page.activeElement === editor).to.equal(true);
      const field = await steady(() => rectOf(shown('#x')), 20);
      const { x, y } = rectOf(example.querySelector('iframe'));
      await mouse.click({ x: x + field.x + 9, y: y + field.y + 9 });
      expect(await steady(() => page.activeElement.localName)).to.equal('iframe');
    });
  }

  it('is copied with its edits, as a page that works at another origin', async () => {
    const { example, typeAfter } = await openExample('/docs/data.html');
    await typeAfter('</b>', '!');
    const copy = example.querySelector('.copy');
    await mouse.click(copy);
    await until(() => copy.textContent === 'Copied');
    const pasted = insert('<textarea style="position: fixed; top: 0; z-index: 1"></textarea>');
    await mouse.click(pasted);
    await press('Control', 'v');
    await until(() => pasted.value);
    expect(pasted.value).to.match(/^<!doctype html>[^]*name="viewport"/);

    // A sandboxed frame has no origin, like a file that is opened from the disk.
    const frame = insert(
      '<iframe sandbox="allow-scripts" style="position: fixed; top: 0"></iframe>',
    );
    let row;
    addEventListener('message', ({ data }) => (row = data), { once: true });
    frame.srcdoc = `${pasted.value}<script>addEventListener('items-load', async ({ target }) => {
      await target.layoutComplete;
      parent.postMessage(target.querySelector('[data-index]').textContent, '*');
    })</script>`;
    expect(await until(() => row)).to.include('! €25.50');
  });

  it("shows a script's error", async () => {
    // WebKit fires no event for an error in a module that has a top-level `await`. This has none.
    const { typeAfter, messages } = await openExample('/docs/infinite-list.html');
    await typeAfter('= document', 'x');
    await until(() => messages.textContent);
    expect(messages.textContent).to.match(/ReferenceError.*documentx/);
  });
});

describe('the search box', () => {
  afterEach(() => sessionStorage.clear());

  async function search(words, size) {
    const page = await openPage('/docs/support.html', size);
    const [field, list] = page.querySelector('#site-search list-selection').children;
    const frame = page.defaultView.frameElement;
    expect(list.matches(':defined'), 'loaded before it is needed').to.equal(false);
    await mouse.click(field);
    await type(words);
    const address = () => frame.contentWindow.location.href.replace(location.origin, '');
    return { page, field, list, address };
  }
  const firstRow = (list) => list.querySelector('[data-index="0"]');

  it('has only entries that lead to a page and an anchor', async () => {
    const entries = JSON.parse(await read('/manual/search.json'));
    const targets = entries.map(({ url }) => url.split('#'));
    expect([...new Set(targets.map(([path]) => `/${path}`))]).to.have.members(paths);
    const lost = targets.filter(([path, id]) => id && !pages.get(`/${path}`).getElementById(id));
    expect(lost).to.deep.equal([]);
  });

  it('goes to the best match at Enter, without waiting for the results', async () => {
    const { address } = await search('snap points');
    await press('Enter');
    await until(() => address() === '/docs/scroll-bottom-sheet.html#snap-points');
  });

  it('lists an attribute before its mentions, and is driven by the keys', async () => {
    const { page, field, list, address } = await search('restore-key');
    await until(() => firstRow(list)?.textContent.includes('› restore-key'));
    await list.layoutComplete;
    expect([list.shownItems[0].kind, list.shownItems.at(-1).kind]).to.deep.equal([
      'API',
      'In the text',
    ]);
    expect(await violationsIn(page, { iframes: false })).to.deep.equal([]);
    await press('ArrowDown');
    await press('ArrowDown');
    expect(field.ariaExpanded).to.equal('true');
    const { url } = list.shownItems[1];
    await press('Enter');
    await until(() => address() === `/${url}`);
  });

  it('fits a phone, says when nothing matches, and closes at a result on the same page', async () => {
    const { page, field, list, address } = await search('elements share limitsq', { width: 360 });
    await until(
      () => list.items?.length && list.matches(':state(empty)') && list.checkVisibility(),
    );
    await press('Backspace');
    await until(() => firstRow(list)?.textContent.includes('Limits that all'));
    await list.layoutComplete;
    expect(rectOf(field).width).to.be.above(280);
    expect(rectOf(list).left).to.be.at.least(0);
    expect(page.documentElement.scrollWidth).to.be.at.most(360);
    await mouse.click(firstRow(list));
    await until(() => address().endsWith('#limits-that-all-elements-share') && list.hidden);
  });
});
