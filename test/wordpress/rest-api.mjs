import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import {
  examplesIn,
  htmlBlock,
  itemsOf,
  LIST,
  picture,
  textsOf,
  visit,
  wheelUntil,
} from './support.mjs';

const MONTHS = ['January', 'February', 'March', 'April'];
const TITLES = Array.from({ length: 40 }, (_, at) => `Tom & Jerry’s day ${39 - at}`);

export function describeRestApi(world) {
  const { site } = world;
  const example = examplesIn('docs/data.md', 'text').find((markup) => markup.includes('wp-json'));

  describe('a list of the REST API’s posts', () => {
    before(() => {
      site.deletePosts('post');
      site.php(`for ($at = 0; $at < 40; $at++) wp_insert_post([
        'post_title' => "Tom & Jerry's day $at",
        'post_content' => $at % 10 ? '<p>Cheese</p>' : '<p>Milk</p>',
        'post_status' => 'publish',
        'post_date' => sprintf('2020-%02d-%02d 00:00:00', 1 + intdiv($at, 10), 1 + $at % 10),
      ]);`);
    });
    after(() => site.deletePosts('post'));

    it('shows all 40, with readable titles, under month headers', () =>
      visit(world, site.publish(htmlBlock(example)).url, async (page) => {
        assert.ok((await itemsOf(page)).length < 40);
        await page.$eval(LIST, (list) => {
          window.seen = { titles: new Set(), months: new Set() };
          const note = () => {
            for (const link of list.querySelectorAll('a')) window.seen.titles.add(link.textContent);
            for (const month of list.querySelectorAll('h3'))
              window.seen.months.add(month.textContent);
          };
          list.addEventListener('range-change', note);
          note();
          list.scrollIntoView({ block: 'center' });
        });
        await picture(page, 'rest-api');
        await wheelUntil(page, () => window.seen.titles.size === 40);
        const seen = await page.evaluate(() => Object.values(window.seen).map((all) => [...all]));
        assert.deepEqual(seen, [TITLES, MONTHS.map((name) => `${name} 2020`).reverse()]);
      }));

    it('gives each of the media once, though WordPress drops some from their page', async () => {
      const names = site.php(`$hidden = wp_insert_post(['post_title' => 'Draft']);
        for ($at = 0; $at < 125; $at++) {
          wp_insert_attachment(['post_title' => "photo-$at", 'post_mime_type' => 'image/png'], false, $at > 116 ? $hidden : 0);
          if ($at <= 116) $shown[] = "photo-$at";
        }
        return $shown;`);
      const markup = `<${LIST} src="/wp-json/wp/v2/media?search=photo-&orderby=id" page-param="page" limit-param="per_page" style="height: 400px">
        <template data-item><p data-text="slug"></p></template></${LIST}>`;
      const readAll = async (list) => {
        const seen = [];
        for (let last = -1; ; await list.scrollToIndex(last)) {
          await list.layoutComplete;
          for (const row of list.querySelectorAll('[data-index]'))
            seen[row.dataset.index] = row.textContent;
          if (last === (last = list.visibleRange.last)) return seen.slice(0, last + 1);
        }
      };
      const check = async (page) => {
        await page.waitForSelector('[data-index] p');
        assert.deepEqual(await page.$eval(LIST, readAll), names.reverse());
      };
      await visit(world, site.publish(htmlBlock(markup)).url, check, {
        expected: /did not send them/,
      });
    });

    it('is searched by WordPress', () =>
      visit(world, site.publish(htmlBlock(example)).url, async (page) => {
        await itemsOf(page);
        assert.deepEqual(await textsOf(page, 'list-query output'), ['40']);
        await page.type('list-query input', 'milk');
        await page.waitForFunction(() => document.querySelector('list-query').count === 4);
        await itemsOf(page);
        assert.deepEqual(await textsOf(page, '[data-index] p'), Array(4).fill('Milk'));
      }));
  });
}
