import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { waitForValue, WORKBOOK } from './file-table.mjs';
import { picture, textsOf, visit } from './support.mjs';

/** The tags name a field that no row has. */
const FIELD_WARNING = /no item has/;

/** The labels and the section headers of each table. */
const shapes = () =>
  [...document.querySelectorAll('.scrollwork-table')].map((table) =>
    [
      ...(table.shadowRoot?.querySelectorAll('[part~=label]') ?? []),
      ...table.querySelectorAll('[data-header-index]'),
    ].map(({ textContent }) => textContent),
  );

export function describeReplacedFile(world) {
  const { site } = world;

  describe('a file that was overwritten with one that lacks a chosen column', () => {
    after(() => site.deletePosts('post'));

    it('shows its other columns to readers, and a note only to those who can edit the post', async () => {
      const { id: sheet } = await site.upload('stock.csv', 'Name,Price,Größe,Shop\nTea,4,S,A\n');
      const { id: workbook } = await site.upload('stock.xlsx', WORKBOOK);
      const shortcodes = [
        `file=${sheet} fields="Name, Price"`,
        `file=${sheet} fields="Größe, Name" group-by="Größe, Shop"`,
        `file=${workbook} sheet=2 fields="Tree, &lt;b&gt;Age"`,
        `file=${workbook} sheet=2 fields="Age"`,
        `file=${world.cities.id} fields="size.people, $index" height=90`,
      ].map((attributes) => `[scrollwork ${attributes} search=no]`);
      const { url } = site.publish(shortcodes.join('\n\n'), { as: 'author', post_type: 'post' });
      site.php(
        `file_put_contents(get_attached_file($input), "Name,Shop\\nTea,A\\nJam,B\\n");`,
        sheet,
      );

      const notesFor = async (as) => {
        let notes;
        const check = async (page) => {
          const expected = [
            ['Name'],
            ['Name', 'A', 'B'],
            ['Tree'],
            ['Tree', 'Metres'],
            ['size.people', '$index'],
          ];
          await waitForValue(page, expected, shapes);
          notes = await textsOf(page, '.scrollwork-problem');
          await picture(page, `replaced-${as}`);
        };
        await visit(world, url, check, { as, height: 1600, expected: FIELD_WARNING });
        return notes;
      };
      assert.deepEqual(await notesFor('contributor'), []);
      const [first, ...others] = await notesFor('author');
      assert.match(first, /has no column "Price"/);
      assert.deepEqual(
        others.map((note) => note.split('without them: ')[1]),
        ['Größe', '<b>Age', 'Age'],
      );
    });
  });
}
