import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import {
  BLOCK,
  click,
  editBlocks,
  fillIn,
  tableBlock,
  toggle,
  transformTo,
  waitForBlockText,
} from './block-editor.mjs';
import { waitForFirstRow, waitForLabels, waitForTexts } from './file-table.mjs';
import { BLOCK_THEME } from './site.mjs';
import { hideWelcomeGuide, picture, visit } from './support.mjs';

const MARKUP = '<img src=x onerror=window.ran=1>';
const CORE_TABLE = `<!-- wp:table {"hasFixedLayout":false} -->
<figure class="wp-block-table"><table><tbody><tr><td>Bird</td><td>Grams</td></tr><tr><td>Jay</td><td>170</td></tr></tbody></table></figure>
<!-- /wp:table -->`;

export function describeContributor(world) {
  const { site } = world;

  describe('a Contributor in the block editor', () => {
    before(() => {
      site.useTheme(BLOCK_THEME);
      hideWelcomeGuide(site, 'contributor');
    });
    after(() => site.deletePosts('post'));

    it("sets up a table of cells, and sees nothing of a private post's file", async () => {
      const { id: file } = await site.upload('wages.csv', 'Employee,Wage\nAnn,9\n');
      const parent = site.publish('', { post_status: 'private' }).id;
      site.php('return wp_update_post($input);', { ID: file, post_parent: parent });
      const fields = { as: 'contributor', post_type: 'post', post_status: 'draft' };
      const { id, url } = site.publish(
        `${tableBlock({ version: 1, file })}\n\n${CORE_TABLE}`,
        fields,
      );

      async function assertSafe(page) {
        await waitForLabels(page, ['Bird', MARKUP]);
        await waitForFirstRow(page, ['Jay', '170']);
        await waitForTexts(page, '.scrollwork-caption', [MARKUP]);
        await page.waitForSelector('[data-query-controls] [data-min=Grams]');
        assert.doesNotMatch(await page.content(), /wages|Employee/);
        assert.equal(await page.evaluate(() => window.ran), undefined);
      }

      async function write(page) {
        await waitForBlockText(page, 'The media library has no file');
        await click(page, `${BLOCK} .components-notice`);
        await page.waitForSelector('::-p-text(No columns were found.)');
        await click(page, '[data-type="core/table"] ::-p-text(170)');
        await transformTo(page, 'scrollwork-table');
        await click(page, '[aria-label="Edit Grams"]');
        await fillIn(page, 'Heading', MARKUP);
        await toggle(page, MARKUP, '.scrollwork-filters');
        await fillIn(page, 'Caption', MARKUP);
        await assertSafe(page);
        await picture(page, 'block-contributor');
        await click(page, '.editor-post-save-draft');
        await page.waitForSelector('.editor-post-saved-state.is-saved');
      }
      await editBlocks(world, id, write, { as: 'contributor' });
      await visit(world, `${url}&preview=true`, assertSafe, { as: 'editor' });
    });
  });
}
