import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import {
  BLOCK,
  click,
  editBlocks,
  pickFromLibrary,
  save,
  storedBlocks,
  tableBlock,
  toggle,
  waitForBlockText,
} from './block-editor.mjs';
import {
  assertTownsSearchAndSort,
  labelsOf,
  showTable,
  TOWN_FIELDS,
  TOWNS_CSV,
  waitForLabels,
  WORKBOOK,
} from './file-table.mjs';
import { BLOCK_THEME } from './site.mjs';
import { editorOf, hideWelcomeGuide, isVisual, picture, textsOf, visit } from './support.mjs';

export function describePicking(world) {
  const { site } = world;
  let folder;
  const newPost = (content) => site.publish(content, { as: 'author', post_type: 'post' });

  async function uploadBy(page, button, name, content = TOWNS_CSV) {
    writeFileSync(join(folder, name), content);
    const [chooser] = await Promise.all([page.waitForFileChooser(), click(page, button)]);
    await chooser.accept([join(folder, name)]);
  }

  async function chooseInLibrary(page, id) {
    await click(page, '#menu-item-browse');
    await click(page, `.attachment[data-id="${id}"]`);
  }

  /** `pick` selects a file in the dialog. Gives what the post then holds, and its address. */
  async function addMedia(pick) {
    const { id, url } = newPost('');
    const write = async (page) => {
      await isVisual(page);
      await click(page, '#insert-media-button');
      await pick(page);
      await click(page, '.media-button-insert:enabled');
      await page.waitForFunction(() => window.tinymce.get('content').getContent());
      await Promise.all([page.waitForNavigation(), page.click('#publish')]);
    };
    await visit(world, editorOf(id), write, { as: 'author' });
    return { url, content: site.contentOf(id) };
  }

  /** Inserts the block by typing its name, and saves after `fill`. */
  async function addBlock(fill) {
    const { id, url } = newPost('');
    const write = async (page) => {
      await click(page, '.block-editor-default-block-appender__content');
      await page.keyboard.type('/csv');
      await click(page, '[role=option]::-p-text(Searchable table)');
      await fill(page);
      await save(page);
    };
    await editBlocks(world, id, write, { expected: /left out as notes/ });
    return { url, stored: storedBlocks(site, id)[0].attrs };
  }

  describe('picking a file as an Author', () => {
    before(() => {
      folder = mkdtempSync(join(tmpdir(), 'scrollwork-picked-'));
      site.useTheme(BLOCK_THEME);
      hideWelcomeGuide(site, 'author');
    });
    after(() => {
      rmSync(folder, { recursive: true });
      site.deletePosts('post');
    });

    it('gives a table by Add Media', async () => {
      const { url, content } = await addMedia(async (page) => {
        await click(page, '#menu-item-upload');
        await uploadBy(page, '.media-modal .browser', 'added.csv');
        await page.waitForSelector('select.link-to');
        assert.deepEqual(await textsOf(page, '.link-to :checked'), ['Searchable table']);
        await picture(page, 'add-media');
      });
      assert.match(content, /^\[scrollwork file="\d+"\]$/);
      await visit(world, url, assertTownsSearchAndSort);
    });

    it('gives a link by Add Media when asked to, and for other files', async () => {
      for (const [name, choice] of [['linked.csv', 'file'], ['letter.txt']]) {
        const file = await site.upload(name, TOWNS_CSV.slice(0, choice ? undefined : 4), 'author');
        const { content } = await addMedia(async (page) => {
          await chooseInLibrary(page, file.id);
          if (choice) await (await page.waitForSelector('select.link-to')).select(choice);
        });
        assert.equal(content, `<a href="${file.url}">${name.split('.')[0]}</a>`);
      }
    });

    it('offers a table of a workbook by Add Media, and says that all of it is public', async () => {
      const { content } = await addMedia(async (page) => {
        await click(page, '#menu-item-upload');
        await uploadBy(page, '.media-modal .browser', 'added.xlsx', WORKBOOK);
        await page.waitForSelector('.media-sidebar ::-p-text(public, including its other sheets)');
        assert.deepEqual(await textsOf(page, '.link-to :checked'), ['Link to Media File']);
        await page.select('select.link-to', 'embed');
        await picture(page, 'add-media-workbook');
      });
      assert.match(content, /^\[scrollwork file="\d+"\]$/);
    });

    it('gives a table by uploading to the block, which says why it refuses a file', async () => {
      const upload = `${BLOCK} .block-editor-media-placeholder__upload-button`;
      const { url, stored } = await addBlock(async (page) => {
        await uploadBy(page, upload, 'refused.json', '[]');
        await waitForBlockText(page, 'not allowed to upload this file type');
        await waitForBlockText(page, 'becomes public, including every sheet');
        await picture(page, 'block-empty');
        await uploadBy(page, upload, 'uploaded.xlsx', WORKBOOK);
        await page.waitForSelector(`${BLOCK} .scrollwork-table [data-index="0"]`);
        await click(page, '.block-editor-block-toolbar button::-p-text(Replace)');
        await uploadBy(
          page,
          '.block-editor-media-replace-flow__media-upload-menu ::-p-text(Upload)',
          'uploaded.csv',
        );
        await waitForLabels(page, TOWN_FIELDS);
      });
      assert.deepEqual(stored, { version: 1, file: Number(stored.file) });
      await visit(world, url, assertTownsSearchAndSort);
    });

    it("gives a table by the block's library and its list of columns", async () => {
      const name = 'R&D <5> [greeting]';
      const file = await site.upload('chosen.csv', TOWNS_CSV.replace('people', name), 'author');
      const { url, stored } = await addBlock(async (page) => {
        await click(page, `${BLOCK} button::-p-text(Media Library)`);
        await pickFromLibrary(page, file.id);
        for (const field of ['country', 'region']) await toggle(page, field, '.scrollwork-columns');
        await waitForLabels(page, ['name', name]);
        await picture(page, 'block-chosen');
      });
      const columns = [
        { field: 'name' },
        { field: 'country', hidden: true },
        { field: 'region', hidden: true },
        { field: 'R&amp;D &lt;5&gt; [greeting]' },
      ];
      assert.deepEqual(stored, { version: 1, file: file.id, columns });
      await visit(world, url, (page) => assertTownsSearchAndSort(page, ['name', name]));
    });

    it("follows the block's other settings, and refuses another version's", async () => {
      const { id: file } = await site.upload('set.csv', TOWNS_CSV, 'author');
      const settings = { fields: 'name', groupBy: 'country', height: '200', search: false };
      const blocks = [{ version: 1, file, ...settings, align: 'wide' }, { version: 2, file }, {}];
      await visit(world, newPost(blocks.map(tableBlock).join('\n')).url, async (page) => {
        await showTable(page);
        assert.deepEqual(await labelsOf(page), ['name']);
        assert.equal((await textsOf(page, '[data-header-index]'))[0], 'Country 0');
        const size = await page.$eval('.scrollwork-file', (view) => [
          view.offsetWidth > 650,
          view.offsetHeight,
        ]);
        assert.deepEqual(size, [true, 200]);
        const problems = await textsOf(page, '.scrollwork-problem');
        assert.equal(problems.length, 1);
        assert.match(problems[0], /another version of Scrollwork/);
      });
    });
  });
}
