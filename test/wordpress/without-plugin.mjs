// What docs/embedding.md says of a WordPress that does not have the plugin.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import {
  describeInEachTheme,
  examplesIn,
  htmlBlock,
  itemsOf,
  LIST,
  textsOf,
  visit,
  wheelUntil,
} from './support.mjs';

/** The manual's example, with the files that the plugin's folder has, active or not. */
export const embeddingExample = () =>
  examplesIn('docs/embedding.md')[0].replaceAll(
    '"/scrollwork/',
    '"/wp-content/plugins/scrollwork/cdn/',
  );

export const embeddingAssets = () => embeddingExample().split('\n\n')[0];

export const withItems = (json) => embeddingExample().replace(/\[\n[^]*\]/, () => json);

export async function assertExampleWorks(page) {
  assert.equal((await itemsOf(page)).length, 2);
  await page.$eval(LIST, (list) => list.scrollIntoView());
  await page.waitForSelector('[data-index="1"]');
  assert.deepEqual(await textsOf(page, '[data-header-index]'), ['Friday', 'Saturday']);
  assert.deepEqual(await textsOf(page, '[data-index]'), ['Lantern walk', 'Boat race']);
}

export function describeWithoutPlugin(world) {
  const { site } = world;
  const eventsIn = async (content) => {
    let events;
    await visit(world, site.publish(content).url, async (page) => {
      events = (await itemsOf(page)).map(({ event }) => event);
    });
    return events;
  };

  describe('without the plugin', () => {
    before(() => site.setPluginActive(false));
    after(() => site.setPluginActive(true));

    describeInEachTheme(world, () => {
      it("the manual's example works in an HTML block", () =>
        visit(world, site.publish(htmlBlock(embeddingExample())).url, assertExampleWorks));

      it('an & after a < in JSON is changed, unless the < is written \\u003c', async () => {
        const json = '[\n{ "day": "a", "event": "age < 12 & free" }]';
        assert.deepEqual(await eventsIn(htmlBlock(withItems(json))), ['age < 12 &#038; free']);
        const escaped = withItems(json.replace('<', '\\u003c'));
        assert.deepEqual(await eventsIn(htmlBlock(escaped)), ['age < 12 & free']);
      });
    });

    it('classic content gets paragraphs in its templates and JSON', async () => {
      const html = await site.html(site.publish(withItems('[\n1,\n\n2]')).url);
      assert.match(html, /1,<\/p>\s*<p>2/);
      assert.match(html, /<template data-header><\/p>/);
    });

    it('the Visual tab deletes the tags', () => {
      const { id } = site.publish(embeddingExample(), { as: 'editor' });
      const check = async (page) => {
        await page.waitForFunction(() => window.tinymce?.get('content')?.initialized);
        const content = await page.evaluate(() => window.tinymce.get('content').getContent());
        assert.match(content, /Lantern walk/);
        assert.doesNotMatch(content, /<sticky-infinite-list/);
      };
      return visit(world, `/wp-admin/post.php?action=edit&post=${id}`, check, { as: 'editor' });
    });

    it("an Author's post shows raw JSON", async () => {
      const { url } = site.publish(htmlBlock(embeddingExample()), { as: 'author' });
      await visit(world, url, async (page) => {
        assert.match(await page.$eval('main', ({ innerText }) => innerText), /day.: .Friday/);
      });
    });

    it('the admin bar covers a stuck header, until the inset is set', () => {
      const item =
        '<sticky-list-item><h2 slot="header" style="margin: 0">Spring</h2><p style="height: 3000px"></p></sticky-list-item>';
      const check = async (page) => {
        const headerTop = () =>
          page.$eval('[slot=header]', (header) => header.getBoundingClientRect().top);
        await page.waitForSelector('sticky-list-item:defined');
        await wheelUntil(
          page,
          () => document.querySelector('sticky-list-item').state?.offset > 100,
        );
        assert.equal(await headerTop(), 0);
        await page.addStyleTag({ content: '.admin-bar { --scroll-inset-start: 32px }' });
        await page.waitForFunction(
          () => document.querySelector('[slot=header]').getBoundingClientRect().top === 32,
        );
      };
      return visit(world, site.publish(htmlBlock(embeddingAssets() + item)).url, check, {
        as: 'editor',
      });
    });

    it('JSON cannot be uploaded, even when it is named .txt', async () => {
      for (const name of ['events.json', 'events.txt'])
        assert.match((await site.upload(name, '[{ "day": "Friday" }]')).refusal, /not allowed/);
    });
  });
}
