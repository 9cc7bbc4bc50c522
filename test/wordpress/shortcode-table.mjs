import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import {
  assertTownsSearchAndSort,
  cellsOf,
  labelsOf,
  search,
  showTable,
  TABLE,
  TOWN_FIELDS,
  TOWNS_CSV,
  waitForFirstCell,
  waitForText,
} from './file-table.mjs';
import { describeInEachTheme, picture, textsOf, visit, wheelUntil } from './support.mjs';

const WIDE_CSV = Array.from({ length: 200 }, (_, row) =>
  Array.from({ length: 12 }, (_, at) => (row ? `Reading ${row}-${at}` : `Station ${at}`)),
).join('\n');

const pageOverflows = (page) =>
  page.$eval('html', ({ scrollWidth, clientWidth }) => scrollWidth > clientWidth);

const edgesOf = (page, selector) =>
  page.$eval(selector, (element) => {
    const { left, right } = element.getBoundingClientRect();
    return [left, right].map(Math.round);
  });

export function describeShortcodeTable(world) {
  const { site } = world;
  const files = {};
  const publish = (content) => site.publish(content, { as: 'author', post_type: 'post' }).url;
  const postWith = (file, attributes = '') =>
    publish(`Before\n\n[scrollwork file="${file.id}" ${attributes}]\n\nAfter`);

  describe("the shortcode's table", () => {
    before(async () => {
      files.towns = await site.upload('towns.csv', TOWNS_CSV, 'author');
      files.wide = await site.upload('readings.csv', WIDE_CSV, 'author');
    });
    after(() => site.deletePosts('post'));

    describeInEachTheme(world, (theme) => {
      for (const width of [1200, 390]) {
        it(`needs only a file to search and sort, at ${width} px`, () => {
          const check = async (page) => {
            await showTable(page);
            await picture(page, `table-${theme}-${width}`);
            assert.deepEqual(await edgesOf(page, TABLE), await edgesOf(page, '.entry-content > p'));
            assert.ok(await page.$('::-p-aria(Search towns[role="searchbox"])'));
            await assertTownsSearchAndSort(page);
          };
          return visit(world, postWith(files.towns), check, { width });
        });

        it(`scrolls sideways within the column if it is wide, at ${width} px`, () => {
          const check = async (page) => {
            await showTable(page);
            await picture(page, `table-wide-${theme}-${width}`);
            assert.ok(await page.$eval(TABLE, (table) => table.scrollWidth > table.clientWidth));
            assert.deepEqual(await edgesOf(page, TABLE), await edgesOf(page, '.entry-content > p'));
            assert.equal(await pageOverflows(page), false);
          };
          return visit(world, postWith(files.wide), check, { width });
        });

        for (const [file, attributes] of [
          ['towns', 'fields="name, people" group-by="country, region"'],
          ['wide', ''],
        ])
          it(`scrolls ${file} with the page, below the admin bar, at ${width} px`, () => {
            const check = async (page) => {
              await showTable(page);
              await wheelUntil(page, () => scrollY > 2000);
              await page.$eval(TABLE, (table) => table.layoutComplete);
              await picture(page, `table-auto-${file}-${theme}-${width}`);
              const topOf = (element) => Math.round(element.getBoundingClientRect().top);
              assert.equal(
                await page.$eval(`${TABLE} >>> [part~=head]`, topOf),
                width > 600 ? 32 : 0,
              );
              assert.equal(await pageOverflows(page), false);
            };
            const url = postWith(files[file], `height="auto" ${attributes}`);
            return visit(world, url, check, { width, as: 'author' });
          });
      }

      it('stays whole in the middle of a paragraph', () =>
        visit(
          world,
          publish(`See [scrollwork file="${files.towns.id}"] here`),
          assertTownsSearchAndSort,
        ));
    });

    it('has the named columns, links, order and two levels of headers, and searches those too', async () => {
      const csv =
        'name,land,region,url\nBonn,DE,West,/bonn\nEssen,DE,West,/essen\nNice,FR,South,/nice\n';
      const file = await site.upload('links.csv', csv, 'author');
      const url = postWith(
        file,
        'fields="name" link="url" group-by="land, region" sort-by="-name"',
      );
      const check = async (page) => {
        await showTable(page);
        await waitForFirstCell(page, 'Essen');
        assert.deepEqual(await labelsOf(page), ['name']);
        assert.deepEqual(await textsOf(page, '[role=cell] a[href="/bonn"]'), ['Bonn']);
        assert.deepEqual(await textsOf(page, '[data-header-index]'), ['DE', 'West', 'FR', 'South']);
        await search(page, 'south', '1');
        await waitForFirstCell(page, 'Nice');
        await search(page, 'nowhere', '0');
        await page.waitForSelector('[slot=empty] > *', { visible: true });
      };
      await visit(world, url, check, { as: 'author' });
    });

    it('keeps commas, quotes and markup in names as text', async () => {
      const csv = `"Price, net","Size 5""",<i>Note</i>,R&D\n1,2,<i>x</i>,4\n5,6,7,8\n`;
      const { id } = await site.upload('names.csv', csv, 'editor');
      for (const fields of ['', `fields='"Price, net", Size 5", &lt;i&gt;Note&lt;/i&gt;, R&D'`]) {
        const check = async (page) => {
          await showTable(page);
          assert.deepEqual(await labelsOf(page), ['Price, net', 'Size 5"', '<i>Note</i>', 'R&D']);
          assert.deepEqual(await cellsOf(page, 0), ['1', '2', '<i>x</i>', '4']);
          assert.deepEqual(await textsOf(page, '[data-header-index]'), ['1', '5']);
          await search(page, '5', '1');
        };
        const url = postWith({ id }, `${fields} group-by='"Price, net"'`);
        await visit(world, url, check, { as: 'author' });
      }
    });

    it('has no search box with search="no"', () =>
      visit(world, postWith(files.towns, 'search="no"'), async (page) => {
        await showTable(page);
        assert.deepEqual(await labelsOf(page), TOWN_FIELDS);
        assert.equal(await page.$('.scrollwork-file :is(input, output)'), null);
      }));

    for (const [attributes, first] of [
      ['', 'Town 0'],
      ['sort-by="-people"', 'Town 299'],
    ])
      it(`opens at its first row, ${first}`, () =>
        visit(world, postWith(files.towns, attributes), async (page) => {
          await page.$eval(TABLE, (table) => table.scrollIntoView());
          await waitForText(page, '.scrollwork-search output', '300');
          await page.$eval(TABLE, (table) => table.layoutComplete);
          assert.equal(await page.$eval(TABLE, (table) => table.scrollTop), 0);
          assert.equal((await cellsOf(page, 0))[0], first);
        }));

    it('is only a link to the file without script', () => {
      const check = async (page) => {
        assert.equal(
          await page.$eval('.scrollwork-file', (view) => view.innerText.trim()),
          'towns',
        );
        assert.equal(await page.$eval('.scrollwork-file a', ({ href }) => href), files.towns.url);
        assert.equal(await (await page.$('.scrollwork-file input')).isVisible(), false);
      };
      return visit(world, postWith(files.towns), check, { script: false });
    });

    it('has every word translated', () => {
      const html = site.php(
        `add_filter('gettext_scrollwork', fn($text) => "«$text");
        return do_shortcode($input);`,
        `[scrollwork file="${files.towns.id}"]`,
      );
      for (const text of [
        'resize-label="«Resize"',
        '"«Search towns"',
        '>«Search ',
        '>«Rows:',
        '>«Nothing',
        '>«Could not',
      ])
        assert.ok(html.includes(text), text);
    });
  });
}
