import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { search } from './file-table.mjs';
import { CITIES, describeInEachTheme, itemsOf, LIST, picture, textsOf, visit } from './support.mjs';

const MARKUP = `<img src=x onerror="document.title='ran'">`;

export function describeShortcode(world) {
  const { site } = world;
  const publish = (content, as = 'author') => site.publish(content, { as, post_type: 'post' }).url;
  const fileOf = async (name, content) => (await site.upload(name, content)).id;

  async function showRows(page) {
    await itemsOf(page);
    await page.$eval(LIST, (list) => list.scrollIntoView({ block: 'center' }));
    await page.waitForSelector('[data-index="0"]');
  }

  /** Checks the message for each `[attributes, message]`, as the post's Author sees it. */
  async function assertProblems(cases) {
    const url = publish(cases.map(([attributes]) => `[scrollwork ${attributes}]`).join('\n\n'));
    const check = async (page) => {
      const messages = await textsOf(page, '.scrollwork-problem');
      assert.equal(messages.length, cases.length);
      for (const [at, [, message]] of cases.entries()) assert.match(messages[at], message);
      assert.deepEqual(await textsOf(page, '.scrollwork-problem code *'), []);
      await picture(page, 'problems');
    };
    // A table that only lacks a field still shows, and its tags warn of that field.
    await visit(world, url, check, { as: 'author', expected: /no item has/ });
  }

  describe('the shortcode', () => {
    after(() => site.deletePosts('post'));

    describeInEachTheme(world, (theme) => {
      for (const width of [1200, 390])
        it(`gives an Author a list with sections and links, at ${width} px`, () => {
          const shortcode = `[scrollwork file="${world.cities.id}" layout="list" fields="name, size.people" group-by="country" link="url" height="300"]`;
          const check = async (page) => {
            await showRows(page);
            assert.deepEqual(await itemsOf(page), CITIES);
            assert.equal((await textsOf(page, '.scrollwork-header'))[0], 'Country 0');
            assert.deepEqual(await textsOf(page, '[data-index="1"]'), ['City 1 1001']);
            assert.deepEqual(await textsOf(page, 'a[href="/city/1"]'), ['City 1']);
            const box = await page.$eval(LIST, (list) => ({
              height: list.offsetHeight,
              label: list.ariaLabel,
              overflows: list.scrollWidth > list.clientWidth,
            }));
            assert.deepEqual(box, { height: 300, label: 'cities', overflows: false });
            await picture(page, `shortcode-${theme}-${width}`);
          };
          return visit(world, publish(`Before\n\n${shortcode}\n\nAfter`), check, { width });
        });

      it('keeps the text of attributes and of data as text', async () => {
        const field = `a" onclick="b & c`;
        const items = [{ [field]: MARKUP, url: 'javascript:document.title="ran"' }];
        const file = await fileOf('markup.json', JSON.stringify(items));
        const label = `"&gt;&lt;b&gt;x&lt;/b&gt;`;
        const url = publish(
          `[scrollwork file=${file} layout=list fields='${field}' link=url label='${label}']`,
        );
        const check = async (page) => {
          await showRows(page);
          assert.deepEqual(await textsOf(page, '[data-index]'), [MARKUP]);
          assert.equal(await page.$eval(LIST, (list) => list.ariaLabel), '"><b>x</b>');
          assert.equal(await page.$(`${LIST} :is(img, b, [onclick], [href^=javascript])`), null);
        };
        await visit(world, url, check, { as: 'author', expected: /refused a URL/ });
      });
    });

    it('gives a list two levels of headers, and a search box', async () => {
      const file = await fileOf('levels.csv', 'name,land,region\nBonn,DE,West\nNice,FR,South\n');
      const url = publish(
        `[scrollwork file=${file} layout=list fields=name group-by="land, region"]`,
      );
      await visit(world, url, async (page) => {
        await showRows(page);
        assert.deepEqual(await textsOf(page, '.scrollwork-header'), ['DE', 'West', 'FR', 'South']);
        await search(page, 'nice', '1');
      });
    });

    it('takes an address, JSON Lines, a spreadsheet and a wrapped array', async () => {
      const lines = await site.upload('birds.jsonl', '\ufeff{"name":"Jay"}\n{"name":"Rook"}\n');
      const wrapped = await fileOf('api.json', '{"data":{"rows":[{"name":"Teal"}]}}');
      const table = await site.upload('own.csv', 'name,family\nJay,Crows\nSmew,Ducks\n', 'author');
      for (const [attributes, rows] of [
        [`file="${table.id}"`, ['Jay', 'Smew']],
        [`file="${lines.url}"`, ['Jay', 'Rook']],
        [`file="${wrapped}" items-path="data.rows"`, ['Teal']],
      ]) {
        const check = async (page) => {
          await showRows(page);
          assert.deepEqual(await textsOf(page, '[data-index]'), rows);
        };
        await visit(
          world,
          publish(`[scrollwork ${attributes} layout="list" fields="name"]`),
          check,
          {
            as: 'author',
          },
        );
      }
    });

    it('names the cause of each mistake', async () => {
      const file = `file="${world.cities.id}"`;
      const text = await fileOf('notes.txt', 'Notes');
      const broken = await fileOf('broken.json', '[{ "name": "Jay" ');
      const wrapped = await fileOf('wrapped.json', '{ "results": [{ "name": "Jay" }] }');
      const keyed = await fileOf('keyed.json', JSON.stringify([{ [MARKUP]: 1 }]));
      const sheet = await fileOf('sheet.csv', 'Name;Price\nTea;4\n');
      await assertProblems([
        ['', /Name a file of the media library/],
        ['file="99999" fields="name"', /has no file "99999"/],
        [`file="${site.publish('').id}" fields="name"`, /has no file "\d+"/],
        [`file="${site.url}/elsewhere.json" fields="name"`, /has no file ".*elsewhere.json"/],
        ['file="&lt;b&gt;x&lt;/b&gt;"', /has no file "<b>x<\/b>"/],
        [
          `file="${text}" fields="name"`,
          /"notes.txt" is not a .json, .jsonl, .csv, .tsv or .xlsx file/,
        ],
        [`${file} layout="list"`, /With layout="list", name the fields to show/],
        [`${file} link="url"`, /With link="url", name the fields to show/],
        [`${file} layout="grid"`, /layout="grid" is not known. Write "table" or "list"/],
        [`${file} search="off"`, /search="off" is not known. Write "yes" or "no"/],
        [`${file} sort-by="-weight"`, /no field "weight"/],
        [`${file} group-by="country, land"`, /no field "land"/],
        [`${file} group-by='"a, b", c'`, /comma in its name must be the only one/],
        [`file="${sheet}" fields="name"`, /no column "name". Its first line is: Name;Price/],
        [`${file} feilds="name"`, /"feilds" is not an attribute.* fields, group-by/],
        [`${file} fields=“name, url”`, /"url”" is not an attribute.* straight quotes/],
        [`${file} fields="name" height="1px; color: red"`, /height="1px; color: red" is not a/],
        [`${file} fields="name" group-by="land"`, /no field "land".* name, country, url, size/],
        [`file="${broken}" fields="name"`, /"broken.json" is not valid JSON/],
        [`file="${wrapped}" fields="name"`, /Try items-path="results"/],
        [`file="${keyed}" fields="name"`, /first item has: <img src=x/],
      ]);
    });

    it('checks the first 64 KB of a spreadsheet and JSON of 2 MB, and no byte more', async () => {
      const [top, whole] = [64 * 2 ** 10, 2 * 2 ** 20];
      const sheet = (size) => 'a,b\n'.repeat(top / 4 - 2).padEnd(size - 4, '\n') + 'name';
      const json = (size) => '[{ "a": 1 }]'.padEnd(size);
      const isRefused = async (name, content) => {
        // PHP takes no upload of over 2 MB.
        const id = await fileOf(name, name.endsWith('csv') ? 'a,b\n1,2\n' : '[]');
        site.php('return file_put_contents(get_attached_file($input[0]), $input[1]);', [
          id,
          content,
        ]);
        const url = publish(`[scrollwork file=${id} fields=name]`);
        return /has no (column|field)/.test(await site.html(url, { as: 'author' }));
      };
      assert.equal(await isRefused('within.csv', sheet(top)), false);
      assert.equal(await isRefused('beyond.csv', sheet(top + 1)), true);
      assert.equal(await isRefused('within.json', json(whole)), true);
      assert.equal(await isRefused('beyond.json', json(whole + 1)), false);
    });

    it('tells a visitor when the file cannot be read', async () => {
      const file = await fileOf('cut-short.json', '[{ "name": "Jay" ');
      const check = async (page) => {
        await page.waitForSelector(':state(error) > [slot=error] > *', { visible: true });
        assert.match((await textsOf(page, '[slot=error]'))[0], /Could not read .cut-short.json/);
      };
      await visit(world, publish(`[scrollwork file="${file}" fields="name"]`), check, {
        expected: /not valid JSON/,
      });
    });

    it('is a link to the file in a feed', async () => {
      site.deletePosts('post');
      publish(`[scrollwork file="${world.cities.id}" fields="name" label="All cities"]`);
      const xml = await site.html('/feed/');
      assert.ok(xml.includes(`<a href="${world.cities.url}">All cities</a>`));
      assert.doesNotMatch(xml, /<template|<input|Rows:|Could not read|Nothing was found/);
    });
  });
}
