import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { SPENDING_CSV, waitForTexts, waitForValue } from './file-table.mjs';
import { CLASSIC_THEME } from './site.mjs';
import { visit } from './support.mjs';

const waitForButton = (page, text) =>
  waitForValue(page, text, () =>
    document
      .querySelector('#scrollwork-posts')
      .shadowRoot?.querySelector('button')
      ?.textContent.trim(),
  );

export function describeLanguages(world) {
  const { site } = world;
  const inPlugin = (path) => join(site.root, 'wp-content/plugins/scrollwork', path);
  const READ_TEMPLATE = `require_once ABSPATH . WPINC . '/pomo/po.php';
    $template = new PO();
    $template->import_from_file(WP_PLUGIN_DIR . '/scrollwork/languages/scrollwork.pot');`;

  describe("the site's language", () => {
    before(async () => {
      site.useTheme(CLASSIC_THEME);
      site.php(`set_theme_mod('display_excerpt_or_full_post', 'full');`);
      site.setOptions({
        posts_per_page: 1,
        scrollwork: { version: 1, endless: true, auto_pages: 0 },
      });
      const { id } = await site.upload('words.csv', SPENDING_CSV);
      site.publish('Older', { post_type: 'post', post_date: '2020-01-01' });
      site.publish(
        `[scrollwork file=${id} height=90]\n\n[scrollwork file=${id} height=90 download=yes]`,
        { post_type: 'post' },
      );
    });
    after(() => {
      site.php(`remove_theme_mod('display_excerpt_or_full_post');`);
      site.deletePosts('post');
      site.setOptions({ scrollwork: null, posts_per_page: 10 });
    });

    it('has a .pot file with every text of the PHP, the editor and the tags', () => {
      const entries = site.php(`${READ_TEMPLATE} return $template->entries;`);
      assert.deepEqual(entries['Move %s up'].references, ['assets/table-block.js:1']);
      assert.match(entries['Search %s'].extracted_comments, /the name of a table/);
      assert.ok(entries['Load more'] && entries['Endless loading']);
      assert.ok(Object.values(entries).some(({ plural }) => plural?.includes('no columns')));

      const files = site.php(
        `return glob(WP_PLUGIN_DIR . '/scrollwork/{includes/*.php,assets/*.js}', GLOB_BRACE);`,
      );
      const calls = files.flatMap((file) => [
        ...readFileSync(file, 'utf8').matchAll(/(?:__|_e|_x|_n)\(\s*(["'])(.*?)\1,/g),
      ]);
      assert.ok(calls.length > 80);
      const readerWords = Object.values(
        JSON.parse(readFileSync(inPlugin('languages/reader-words.json'))),
      );
      const texts = [...calls.map(([, , text]) => text), ...readerWords.flatMap(Object.keys)];
      assert.deepEqual(
        texts.filter((text) => !entries[text]),
        [],
      );
    });

    it('gives readers a built-in language with no translation file', () =>
      visit(world, '/?locale=de_AT', async (page) => {
        await waitForTexts(page, '.scrollwork-search label', ['Suchen ', 'Zeilen: 60']);
        await waitForTexts(page, '[data-export]', ['CSV herunterladen']);
        await waitForButton(page, 'Mehr laden');
      }));

    it('gives readers any other language from a translation of the .pot file', () => {
      site.php(
        `${READ_TEMPLATE}
        $translation = new MO();
        foreach ($template->entries as $entry) {
          $entry->translations = ["<b>'\\"« $entry->singular"];
          $translation->add_entry($entry);
        }
        $translation->export_to_file($input);`,
        inPlugin('languages/scrollwork-nl_NL.mo'),
      );
      const marked = (text) => `<b>'"« ${text}`;
      return visit(world, '/?locale=nl_NL', async (page) => {
        await waitForTexts(page, '.scrollwork-search label', ['Search ', 'Rows: 60'].map(marked));
        await waitForTexts(page, '[data-export]', [marked('Download CSV')]);
        await waitForButton(page, marked('Load more'));
      });
    });

    it("gives the editor's scripts a translation that is named after the path in the .pot file", () => {
      const script = site
        .php(`${READ_TEMPLATE} return $template->entries['Columns']->references[0];`)
        .split(':')[0];
      const name = `scrollwork-nl_NL-${createHash('md5').update(script).digest('hex')}.json`;
      const messages = { '': { lang: 'nl_NL' }, Columns: ['Kolommen'] };
      writeFileSync(inPlugin(`languages/${name}`), JSON.stringify({ locale_data: { messages } }));
      const printed = site.php(
        `add_filter('locale', fn() => 'nl_NL', 11);
        return wp_scripts()->print_translations('scrollwork-table-block', false);`,
      );
      assert.match(printed, /"scrollwork".*"Columns":\["Kolommen"\]/s);
    });
  });
}
