import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  assertAwkwardListIsWhole,
  AWKWARD_LIST,
  editorOf,
  hideWelcomeGuide,
  isVisual,
  picture,
  nestSnippet,
  textsOf,
  visit,
} from './support.mjs';

const source = (page) => page.$eval('#content', ({ value }) => value);

async function typeInFirstParagraph(page, text) {
  const frame = await (await page.$('#content_ifr')).contentFrame();
  await frame.click('p');
  await page.keyboard.press('End');
  await page.keyboard.type(text);
}

export function describeEditor(world) {
  const { site } = world;
  const edit = (id, use) => visit(world, editorOf(id), use, { as: 'editor' });
  const update = (page) => Promise.all([page.waitForNavigation(), page.click('#publish')]);
  const saved = (id) => site.contentOf(id).replaceAll('\r\n', '\n');

  describe("the classic editor's Visual tab", () => {
    it('saves the tags, templates and JSON as they were, with the edited prose', async () => {
      const rest = `\n\n${nestSnippet('/cities.json')}\n\nBetween\n\n${AWKWARD_LIST}\n\nAfter`;
      const { id } = site.publish(`Before${rest}`, { as: 'editor' });
      await edit(id, async (page) => {
        await isVisual(page);
        await typeInFirstParagraph(page, ' and more');
        await picture(page, 'editor');
        await update(page);
      });
      assert.equal(saved(id), `Before and more${rest}`);
    });

    it('keeps them from tab to tab, even with the caret in the JSON', async () => {
      const content = `Before\n\n${AWKWARD_LIST}\n\nAfter`;
      await edit(site.publish('', { as: 'editor' }).id, async (page) => {
        await isVisual(page);
        await page.click('#content-html');
        await page.focus('#content');
        await page.keyboard.sendCharacter(content);
        const caret = content.indexOf('fish');
        await page.$eval('#content', (area, at) => area.setSelectionRange(at, at), caret);
        await page.click('#content-tmce');
        await isVisual(page);
        await page.click('#content-html');
        assert.equal(await source(page), content);
        await page.click('#content-tmce');
      });
    });
  });

  describe('the block editor', () => {
    it('opens and saves classic content with the tags whole', async () => {
      const wrapped = '<detect-scroll>\n\nOne\n\nTwo\n\n</detect-scroll>';
      const { id, url } = site.publish(`Before\n\n${AWKWARD_LIST}\n\nBetween\n\n${wrapped}`);
      hideWelcomeGuide(site, 'administrator');
      const editAndSave = async (page) => {
        await page.locator('.wp-block-freeform p').click();
        await page.waitForFunction(() => window.tinymce.activeEditor?.initialized);
        await page.keyboard.press('End');
        await page.keyboard.type(' and more');
        await page.click('.editor-post-title');
        await page.locator('.editor-post-publish-button[aria-disabled=false]').click();
        await page.waitForSelector('.components-snackbar');
      };
      await visit(world, `${editorOf(id)}&block-editor`, editAndSave, { as: 'administrator' });
      await visit(world, url, async (page) => {
        await assertAwkwardListIsWhole(page);
        assert.deepEqual(await textsOf(page, '.entry-content > p'), ['Before and more', 'Between']);
        assert.deepEqual(await textsOf(page, 'detect-scroll > p'), ['One', 'Two']);
      });
    });
  });
}
