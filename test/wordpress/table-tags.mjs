import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { cellsOf, labelsOf, TABLE } from './file-table.mjs';
import {
  AWKWARD_ITEMS,
  AWKWARD_LABEL,
  describeInEachTheme,
  editorOf,
  htmlBlock,
  isVisual,
  textsOf,
  visit,
} from './support.mjs';

const GRID = 'sticky-infinite-grid';

const TAGS = `<${TABLE} aria-label="Notes" style="max-height: 300px">
  <table-column field="text" sortable>Plain</table-column>

  <table-column label="a > b">
    <template>
      <b>${AWKWARD_LABEL}</b>

      <i data-text="text"></i>
    </template>

  </table-column>
  <script type="application/json">
    ${JSON.stringify(AWKWARD_ITEMS)}
  </script>
</${TABLE}>

<${GRID} count="3" columns="3">

  <template data-item><p>${AWKWARD_LABEL}<span data-text="$index"></span></p></template>
</${GRID}>`;

async function assertTagsAreWhole(page) {
  await page.$eval(TABLE, (table) => table.scrollIntoView());
  await page.waitForSelector(`${TABLE} [data-index="1"] i`);
  assert.deepEqual(await labelsOf(page), ['Plain', 'a > b']);
  assert.equal((await cellsOf(page, 0))[0], AWKWARD_ITEMS[0].text);
  assert.deepEqual(await textsOf(page, `${TABLE} [data-index="1"] [role=cell] > *`), [
    AWKWARD_LABEL.trim(),
    AWKWARD_ITEMS[1].text,
  ]);
  await page.$eval(GRID, (grid) => grid.scrollIntoView());
  await page.waitForSelector(`${GRID} [data-index="2"]`);
  assert.deepEqual(
    await textsOf(page, `${GRID} [data-index]`),
    [0, 1, 2].map((at) => AWKWARD_LABEL + at),
  );
  assert.equal(await page.$(`:is(${TABLE}, ${GRID}, table-column) > :is(p, br)`), null);
}

export function describeTableTags(world) {
  const { site } = world;

  describe('the tags of tables and grids', () => {
    describeInEachTheme(world, () => {
      it('stay whole in classic content', () =>
        visit(world, site.publish(TAGS).url, assertTagsAreWhole));
      it('stay whole in an HTML block', () =>
        visit(world, site.publish(htmlBlock(TAGS)).url, assertTagsAreWhole));
    });

    it('are saved as they were from the Visual tab', async () => {
      const { id } = site.publish(`Before\n\n${TAGS}`, { as: 'editor' });
      const editAndSave = async (page) => {
        await isVisual(page);
        const frame = await (await page.$('#content_ifr')).contentFrame();
        assert.equal((await frame.$$('[data-scrollwork-held]')).length, 2);
        await frame.click('p');
        await page.keyboard.press('End');
        await page.keyboard.type(' and more');
        await Promise.all([page.waitForNavigation(), page.click('#publish')]);
      };
      await visit(world, editorOf(id), editAndSave, { as: 'editor' });
      assert.equal(site.contentOf(id).replaceAll('\r\n', '\n'), `Before and more\n\n${TAGS}`);
    });
  });
}
