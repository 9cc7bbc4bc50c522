import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import {
  BLOCK,
  choose,
  click,
  editBlocks,
  fillIn,
  pickFromLibrary,
  save,
  SIDEBAR,
  storedBlocks,
  tableBlock,
  toggle,
  waitForBlockText,
} from './block-editor.mjs';
import {
  assertSpendingTable,
  download,
  SPENDING_CSV,
  waitForFirstRow,
  waitForLabels,
  waitForParts,
  waitForTexts,
  WORKBOOK,
} from './file-table.mjs';
import { BLOCK_THEME } from './site.mjs';
import { hideWelcomeGuide, picture, visit } from './support.mjs';

const COLUMNS = '.scrollwork-columns';
const RENAMED = 'Signed <b> & [greeting]';
/** The tags name a field or a sheet that is missing, the notes below the workbook's rows, and scattered groups. */
const DATA_WARNING = /no item has|no sheet|left out as notes|Add gather/;

const WRAPPED = { data: { rows: [{ name: 'Bonn', size: { people: 330 } }] } };

/** Nothing is left of the columns that the file lacks: no cell, filter, group or exported value. */
async function assertShorterTable(page) {
  await waitForLabels(page, ['Note', 'Amount']);
  await waitForFirstRow(page, ['Jam', '€5.00']);
  await waitForTexts(page, '[data-query-controls] :is(label > span, legend)', ['Amount']);
  await waitForTexts(page, '[data-header-index], .scrollwork-problem', []);
  assert.equal((await download(page)).trim(), 'Note,Amount\r\nJam,5\r\nTea,4');
}

export function describeBlockSettings(world) {
  const { site } = world;
  const upload = async (name, content) => (await site.upload(name, content, 'author')).id;
  const press = (page, label) => click(page, `${COLUMNS} [aria-label="${label}"]`);

  async function editColumn(page, name, edit) {
    await press(page, `Edit ${name}`);
    await edit();
    await press(page, `Edit ${name}`);
  }

  async function replaceFile(page, id) {
    await click(page, '.block-editor-block-toolbar button::-p-text(Replace)');
    await click(page, '[role=menuitem]::-p-text(Open Media Library)');
    await pickFromLibrary(page, id);
  }

  /** Each step goes on from the last, in one editor. */
  const stepsFor = (page, post, files) => ({
    async 'opens a released block as valid, with its table and its columns'() {
      await waitForLabels(page, ['Note', 'Date']);
      await waitForFirstRow(page, ['Payment 0', '2026-03-10']);
      await click(page, `${BLOCK} [data-index="0"]`);
      const names = ['Note', 'Date', 'Department', 'author', 'Amount', 'Invoice'];
      await waitForTexts(page, `${COLUMNS} label`, names);
      assert.equal((await page.$$(`${COLUMNS} :checked`)).length, 2);
      const state = await page.evaluate(() => {
        const { blocks, data } = window.wp;
        const [{ name, isValid }] = data.select('core/block-editor').getBlocks();
        const isDirty = data.select('core/editor').isEditedPostDirty();
        return [isValid, isDirty, blocks.getBlockType(name).apiVersion];
      });
      assert.deepEqual(state, [true, false, 3]);
    },

    async 'ticks, orders, renames, formats and totals the columns'() {
      for (const name of ['Date', 'author', 'Amount', 'Invoice']) await toggle(page, name, COLUMNS);
      await press(page, 'Move Invoice up');
      await waitForLabels(page, ['Note', 'author', 'Invoice', 'Amount']);
      await press(page, 'Move Invoice down');
      assert.equal(
        await page.evaluate(() => document.activeElement.ariaLabel),
        'Move Invoice down',
      );
      await editColumn(page, 'author', () => fillIn(page, 'Heading', RENAMED));
      await editColumn(page, 'Amount', async () => {
        await choose(page, 'Format', 'Currency');
        await choose(page, 'Currency', 'EUR');
        await choose(page, 'Total below the rows', 'Sum');
        await waitForParts(page, 'total', ['', '', 'Total€18,300.00', '']);
        await picture(page, 'block-columns');
      });
      await waitForLabels(page, ['Note', RENAMED, 'Amount', 'Invoice']);
    },

    async 'sets the order, the groups, the tools and the look'() {
      await choose(page, 'Sort by', 'Amount');
      await toggle(page, 'Descending');
      await choose(page, 'Group by', 'Department');
      for (const name of [RENAMED, 'Amount']) await toggle(page, name, '.scrollwork-filters');
      for (const name of ['Download button', 'Shareable link', 'Striped rows'])
        await toggle(page, name);
      await choose(page, 'On a phone', 'Show each row as a card');
      await choose(page, 'Link the first column to', 'Invoice');
      await fillIn(page, 'Caption', 'Spending <i> & [greeting]');
      await waitForTexts(page, `${BLOCK} .scrollwork-caption`, ['Spending <i> & [greeting]']);
      await waitForFirstRow(page, ['Payment 57', 'Bo', '€580.00', 'https://example.invalid/57']);
      await picture(page, 'block-settings');
    },

    async 'lets the writer try the table without leaving the editor'() {
      await page.locator(`${BLOCK} input[type=search]`).fill('"Payment 7"');
      await waitForTexts(page, `${BLOCK} output`, ['1']);
      await click(page, `${BLOCK} [data-index="0"] a`);
      await save(page);
      assert.match(page.url(), /wp-admin\/post\.php/);
      assert.doesNotMatch(page.url(), /Payment/);
    },

    async 'gives readers all of that'() {
      assert.equal(storedBlocks(site, post.id)[0].attrs.version, 1);
      await visit(world, post.url, assertSpendingTable);
    },

    async 'groups on two levels, and repeats the headers if the groups are not gathered'() {
      const secondRow = `${BLOCK} [data-index="1"] [data-field=Note]`;
      await choose(page, 'Sort by', 'As in the data');
      await waitForTexts(page, secondRow, ['Payment 3']);
      await toggle(page, 'Gather each group');
      await waitForTexts(page, secondRow, ['Payment 1']);
      await toggle(page, 'Gather each group');
      await choose(page, 'Then group by', 'author');
      const firstHeaders = `${BLOCK} :is([data-header-index="0"], [data-header-index="1"])`;
      await waitForTexts(page, firstHeaders, ['Parks', 'Ann']);
      await choose(page, 'Then group by', 'None');
      await choose(page, 'Sort by', 'Amount');
      await toggle(page, 'Descending');
    },

    async 'tells of the columns that a replacing file lacks, and takes them out of the settings'() {
      await replaceFile(page, files.shorter);
      await waitForBlockText(page, 'no columns "author", "Invoice", "Department"');
      await waitForLabels(page, ['Note', 'Amount']);
      await page.waitForSelector(`${COLUMNS} ::-p-text(author \\(missing\\))`);
      await page.waitForSelector(`${BLOCK} [data-index] a`, { hidden: true });
      await picture(page, 'block-missing');
      await save(page);
      await visit(world, post.url, assertShorterTable, { expected: DATA_WARNING });
      await click(page, `${BLOCK} button::-p-text(Remove from the settings)`);
      await page.waitForSelector(`${BLOCK} .components-notice`, { hidden: true });
      await waitForTexts(page, `${COLUMNS} label`, ['Note', 'Amount', 'Größe, netto']);
      await choose(page, 'Group by', 'Größe, netto');
      await waitForTexts(page, `${BLOCK} [data-header-index]`, ['S', 'M']);
    },

    async 'takes a workbook and one of its sheets, and says that all of it is public'() {
      await choose(page, 'Group by', 'None');
      await choose(page, 'Sort by', 'As in the data');
      await click(page, `${SIDEBAR} button::-p-text(Reset the columns)`);
      await replaceFile(page, files.workbook);
      await page.waitForSelector(`${SIDEBAR} ::-p-text(public, including its other sheets)`);
      await fillIn(page, 'Sheet', 'Fish');
      await waitForBlockText(page, 'no sheet "Fish"');
      await waitForBlockText(page, '"Trees & shrubs"');
      await fillIn(page, 'Sheet', 'Trees & shrubs');
      await waitForTexts(page, `${COLUMNS} label`, ['Tree', 'Metres']);
      await waitForFirstRow(page, ['Oak', '1.234']);
      await picture(page, 'block-workbook');
      await save(page);
      await visit(world, post.url, (reader) => waitForLabels(reader, ['Tree', 'Metres']));
    },

    async 'names a mistake in a setting, and keeps the columns listed'() {
      await fillIn(page, 'Greatest height', '<b>tall');
      await waitForBlockText(page, 'height="<b>tall" is not a height');
      await waitForTexts(page, `${COLUMNS} label`, ['Tree', 'Metres']);
      await fillIn(page, 'Greatest height', '300');
    },

    async 'finds the rows within JSON, and leaves out the search box'() {
      await replaceFile(page, files.wrapped);
      await waitForBlockText(page, 'No list of items was found');
      await fillIn(page, 'Items path', 'data.rows');
      await waitForTexts(page, `${COLUMNS} label`, ['name', 'size.people']);
      await toggle(page, 'Search box');
      await page.waitForSelector(`${BLOCK} input[type=search]`, { hidden: true });
      await waitForFirstRow(page, ['Bonn', '330']);
    },
  });

  describe("the block's settings, as an Author", () => {
    before(() => {
      site.useTheme(BLOCK_THEME);
      hideWelcomeGuide(site, 'author');
    });
    after(() => site.deletePosts('post'));

    it('show in the editor at once', async (test) => {
      const file = await upload('spending.csv', SPENDING_CSV);
      const files = {
        shorter: await upload('shorter.csv', 'Note,Amount,"Größe, netto"\nTea,4,S\nJam,5,M\n'),
        workbook: await upload('birds.xlsx', WORKBOOK),
        // An Author may pick JSON, but not upload it.
        wrapped: (await site.upload('wrapped.json', JSON.stringify(WRAPPED))).id,
      };
      const released = tableBlock({ version: 1, file, fields: 'Note, Date' });
      const post = site.publish(released, { as: 'author', post_type: 'post' });
      const walk = async (page) => {
        for (const [name, step] of Object.entries(stepsFor(page, post, files)))
          await test.test(name, step);
      };
      await editBlocks(world, post.id, walk, { expected: DATA_WARNING });
    });
  });
}
