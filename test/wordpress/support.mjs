import assert from 'node:assert/strict';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe } from 'node:test';
import { HOST } from '../../scripts/server.mjs';
import { THEMES } from './site.mjs';

export const LIST = 'sticky-infinite-list';

export const htmlBlock = (html) => `<!-- wp:html -->\n${html}\n<!-- /wp:html -->`;

/** The HTML examples of a page of the manual. */
export function examplesIn(path, language = 'html') {
  const text = readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
  return [...text.matchAll(new RegExp(`^\`{3}${language}\n([^]*?)^\`{3}`, 'gm'))].map(
    ([, example]) => example.trim(),
  );
}

/** A full nest, with tags split over lines as a formatter leaves them. */
export const nestSnippet = (src) =>
  `<scroll-configuration scrollbars="thin" overscroll="stretch" auto-scroll>
  <appbar-connection style="height: 100dvh">
    <app-bar min-extent="56" max-extent="220"><h1>Cities</h1></app-bar>
    <refresh-indicator>
      <sticky-infinite-list src="${src}" group-by="country">
        <template data-header
          ><h2
            data-text="country"
            style="margin: 0; background: var(--scroll-background, Canvas)"
          ></h2
        ></template>
        <template data-item><a data-text="name" data-bind-href="url"></a></template>
      </sticky-infinite-list>
    </refresh-indicator>
  </appbar-connection>
</scroll-configuration>`;

export const CITIES = Array.from({ length: 300 }, (_, at) => ({
  name: `City ${at}`,
  country: `Country ${Math.floor(at / 50)}`,
  url: `/city/${at}`,
  size: { people: 1000 + at },
}));

/** Each is something that one of WordPress's filters would change. */
export const AWKWARD_ITEMS = [
  'age < 12 & free',
  'fish & chips && more',
  `it's "quoted" -- 3x4... (tm)`,
  'a > b :) ;-) Wordpress',
  '[greeting] ]]> &amp;',
  '<p>tags</p> <p></p> <br> \\ $& $1',
].map((text) => ({ text }));

export const AWKWARD_LABEL = `"Note" -- it's 3x4 :) `;

/** With blank lines in its JSON, and text in its template. */
export const AWKWARD_LIST = `<${LIST} aria-label="a > b" style="max-height: 400px">
  <template data-item>
    <p>${AWKWARD_LABEL}<span data-text="text"></span></p>

  </template>
  <span slot="empty">Nothing here</span>
  <script type="application/json">
    [
      ${AWKWARD_ITEMS.map((item) => JSON.stringify(item)).join(',\n\n      ')}
    ]
  </script>
</${LIST}>`;

export function describeInEachTheme({ site }, define) {
  for (const theme of THEMES)
    describe(`in ${theme}`, () => {
      before(() => site.useTheme(theme));
      define(theme);
    });
}

/**
 * Runs `use` on a page of the site, as a visitor unless `as` names a user. An error or a warning
 * from the page is a failure, unless it matches `expected`.
 */
export async function visit({ site, browser }, path, use, options = {}) {
  const { as, width = 1200, height = 800, script = true, expected } = options;
  const context = await browser.createBrowserContext();
  const problems = [];
  try {
    const cookies = Object.entries(as ? await site.cookiesOf(as) : {});
    await context.setCookie(...cookies.map(([name, value]) => ({ name, value, domain: HOST })));
    const page = await context.newPage();
    page.setDefaultTimeout(15_000);
    page.on('pageerror', (error) => problems.push(error.stack));
    page.on('console', (message) => {
      if (/^(error|warn)/.test(message.type()) && !message.location().url?.includes('favicon'))
        problems.push(`${message.text()} ${message.location().url ?? ''}`);
    });
    await page.setJavaScriptEnabled(script);
    await page.setViewport({ width, height });
    await page.goto(new URL(path, site.url).href);
    await use(page);
  } finally {
    await context.close();
  }
  assert.deepEqual(
    problems.filter((problem) => !expected?.test(problem)),
    [],
  );
}

export const editorOf = (id) => `/wp-admin/post.php?action=edit&post=${id}`;

export const isVisual = (page) =>
  page.waitForFunction(() => {
    const editor = window.tinymce?.get('content');
    return editor?.initialized && !editor.isHidden();
  });

/** The block editor's welcome has pictures from wordpress.org. */
export function hideWelcomeGuide(site, user) {
  const preferences = { 'core/edit-post': { welcomeGuide: false }, _modified: new Date() };
  site.php(
    `update_user_meta(get_current_user_id(), 'wp_persisted_preferences', $input);`,
    preferences,
    user,
  );
}

/** Waits for the page's first list to have loaded and laid out, and gives its items. */
export function itemsOf(page) {
  return page.$eval(LIST, async (list) => {
    await list.ownerDocument.defaultView.customElements.whenDefined(list.localName);
    await list.layoutComplete;
    return list.items;
  });
}

export const textsOf = (page, selector) =>
  page.$$eval(selector, (elements) => elements.map(({ textContent }) => textContent.trim()));

export async function assertAwkwardListIsWhole(page) {
  assert.ok(await page.$('script[src*="loader.min.js"]'), 'the page has the loader');
  assert.deepEqual(await itemsOf(page), AWKWARD_ITEMS);
  await page.$eval(LIST, (list) => list.scrollIntoView());
  await page.waitForSelector(`[data-index="${AWKWARD_ITEMS.length - 1}"]`);
  assert.deepEqual(
    await textsOf(page, '[data-index]'),
    AWKWARD_ITEMS.map(({ text }) => AWKWARD_LABEL + text),
  );
  assert.equal(await page.$eval(LIST, (list) => list.ariaLabel), 'a > b');
  assert.deepEqual(await textsOf(page, `${LIST} > [slot=empty]`), ['Nothing here']);
  assert.deepEqual(await textsOf(page, `${LIST} > :is(p, br)`), []);
}

/** Turns the wheel over the middle of the view until `isDone`, which runs in the page, is true. */
export async function wheelUntil(page, isDone, ...args) {
  const { width, height } = page.viewport();
  await page.mouse.move(width / 2, height / 2);
  const deadline = Date.now() + 15_000;
  while (!(await page.evaluate(isDone, ...args))) {
    assert.ok(Date.now() < deadline, `The wheel did not bring about: ${isDone}`);
    await page.mouse.wheel({ deltaY: 300 });
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
}

/** Saves a picture if SCREENSHOTS names a folder. */
export async function picture(page, name) {
  const folder = process.env.SCREENSHOTS;
  if (!folder) return;
  mkdirSync(folder, { recursive: true });
  await page.screenshot({ path: join(folder, `${name}.png`) });
}
