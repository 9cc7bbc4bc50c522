import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import {
  BLOCK,
  choose,
  click,
  editBlocks,
  save,
  storedBlocks,
  transformTo,
} from './block-editor.mjs';
import { search, waitForFirstRow, waitForLabels, waitForTexts } from './file-table.mjs';
import { BLOCK_THEME } from './site.mjs';
import { hideWelcomeGuide, picture, textsOf, visit } from './support.mjs';

/** WordPress would curl the apostrophe, lengthen the dash, run the shortcode and correct its own name. */
const WEIGHT = "Bird's weight - [greeting] Wordpress";
const rowOf = (...cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
const ROWS = [
  rowOf('Bird', WEIGHT),
  rowOf('<a href="/teal">Teal</a>', '330'),
  rowOf('<strong>Jay</strong> &amp; chick', '170'),
  rowOf('Swan', '9000'),
].join('');
const CORE_TABLE = `<!-- wp:table {"hasFixedLayout":false,"className":"is-style-stripes"} -->
<figure class="wp-block-table is-style-stripes" id="birds"><table><tbody>${ROWS}</tbody></table><figcaption class="wp-element-caption">From <a href="/survey">the survey</a></figcaption></figure>
<!-- /wp:table -->`;

/** The content of the frame that `selector` finds. */
const frameOf = async (page, selector) => (await page.waitForSelector(selector)).contentFrame();

export function describeCoreTable(world) {
  const { site } = world;

  /** Each step goes on from the last, in one editor. */
  const stepsFor = (page, post) => ({
    async 'converts to ours, with its first row as the head'() {
      await click(page, '[data-type="core/table"] ::-p-text(Swan)');
      await transformTo(page, 'scrollwork-table');
      await waitForLabels(page, ['Bird', WEIGHT]);
      await waitForTexts(page, '.scrollwork-columns label', ['Bird', WEIGHT]);
      await choose(page, 'Sort by', WEIGHT);
      await waitForFirstRow(page, ['Jay & chick', '170']);
      await picture(page, 'block-cells');
    },

    async 'has cells that can still be edited'() {
      await click(page, '.block-editor-block-toolbar button::-p-text(Edit cells)');
      await click(page, '[data-type="core/table"] ::-p-text(170)');
      await page.keyboard.press('End');
      await page.keyboard.type('0');
      await picture(page, 'block-editing-cells');
      await click(page, `${BLOCK} button::-p-text(Done editing cells)`);
      await waitForFirstRow(page, ['Teal', '330']);
    },

    async 'keeps its cells in the post, which opens again as valid'() {
      await save(page);
      const [{ attrs, innerBlocks }] = storedBlocks(site, post.id);
      assert.deepEqual(attrs, { version: 1, sortBy: WEIGHT, height: 'auto', stripes: true });
      assert.match(innerBlocks[0].innerHTML, /<th>Bird<\/th>.*<td>1700<\/td>/);
      const validity = await page.evaluate((content) => {
        const [block] = window.wp.blocks.parse(content);
        return [block.isValid, block.innerBlocks[0].isValid];
      }, site.contentOf(post.id));
      assert.deepEqual(validity, [true, true]);
    },

    async 'gives readers its links, its caption and its anchor, and a search'() {
      await visit(world, post.url, async (reader) => {
        await waitForFirstRow(reader, ['Teal', '330']);
        await waitForLabels(reader, ['Bird', WEIGHT]);
        assert.deepEqual(await textsOf(reader, '#birds [data-index] a[href="/teal"]'), ['Teal']);
        assert.deepEqual(await textsOf(reader, '.scrollwork-caption a'), ['the survey']);
        assert.equal(await (await reader.$('.scrollwork-table > table')).isVisible(), false);
        await picture(reader, 'cells-published');
        await search(reader, 'swan', '1');
      });
    },

    async 'is a plain table without script, in a feed, and without the plugin'() {
      const check = async (reader) => assert.ok(await (await reader.$('td a')).isVisible());
      await visit(world, post.url, check, { script: false });
      const feed = await site.html('/feed/');
      assert.match(feed, /<table>.*<td>1700<\/td>/);
      assert.doesNotMatch(feed, /<list-query|<input/);
      const render = `unregister_block_type('scrollwork/table'); return do_blocks($input);`;
      assert.match(site.php(render, site.contentOf(post.id)), /^\s*<figure.*<td>1700<\/td>/);
    },

    async "shows as the inserter's example"() {
      await click(page, '[class*=__inserter-toggle]');
      await page.locator('.block-editor-inserter__search input').fill('xlsx');
      await page
        .locator('.block-editor-inserter__menu .editor-block-list-item-scrollwork-table')
        .hover();
      const frame = await frameOf(page, '.block-editor-inserter__preview iframe');
      await waitForFirstRow(frame, ['Everest', 'Himalaya', '8849']);
      await picture(page, 'block-example');
      await click(page, '[class*=__inserter-toggle]');
    },

    async 'converts back'() {
      await click(page, `${BLOCK} [data-index="2"]`);
      await transformTo(page, 'table');
      await page.waitForSelector(BLOCK, { hidden: true });
      await page.waitForSelector('[data-type="core/table"].is-style-stripes ::-p-text(1700)');
      await click(page, '.editor-history__undo');
      // Undoing also selects the cell that was edited last.
      await click(page, `${BLOCK} button::-p-text(Done editing cells)`);
      await waitForFirstRow(page, ['Teal', '330']);
    },

    async 'shows where the canvas is a frame'() {
      await click(page, '.block-editor-post-preview__button-toggle');
      await click(page, '[role^=menuitem]::-p-text(Mobile)');
      const frame = await frameOf(page, 'iframe[name=editor-canvas]');
      await waitForFirstRow(frame, ['Teal', '330']);
      const bar = await frame.$eval('.scrollwork-search', (each) => getComputedStyle(each).display);
      assert.equal(bar, 'flex');
      await picture(page, 'block-framed');
    },
  });

  describe("an Author's core Table block", () => {
    before(() => {
      site.useTheme(BLOCK_THEME);
      hideWelcomeGuide(site, 'author');
    });
    after(() => site.deletePosts('post'));

    it('becomes a searchable table', (test) => {
      const post = site.publish(CORE_TABLE, { as: 'author', post_type: 'post' });
      return editBlocks(world, post.id, async (page) => {
        for (const [name, step] of Object.entries(stepsFor(page, post)))
          await test.test(name, step);
      });
    });
  });
}
