import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import {
  assertAwkwardListIsWhole,
  AWKWARD_LIST,
  CITIES,
  describeInEachTheme,
  htmlBlock,
  itemsOf,
  LIST,
  picture,
  nestSnippet,
  textsOf,
  visit,
} from './support.mjs';

const PROSE = `"Before" -- it :)

<appbar-connection>
  <app-bar>It's a title [greeting]</app-bar>
  <sticky-list-item>
    <span slot="header">Spring</span>

    "First" line
    second line

    Another one [greeting]
  </sticky-list-item>
</appbar-connection>
After...`;

const PIPELINES = { 'classic content': (html) => html, 'an HTML block': htmlBlock };

export function describeFormatting(world) {
  const { site } = world;

  describe("WordPress's formatting", () => {
    describeInEachTheme(world, (theme) => {
      for (const [name, wrap] of Object.entries(PIPELINES)) {
        it(`leaves a full nest whole in ${name}`, async () => {
          const snippet = nestSnippet(world.cities.url);
          const { url } = site.publish(wrap(snippet));
          assert.ok((await site.html(url)).includes(snippet));
          await visit(world, url, async (page) => {
            assert.deepEqual(await itemsOf(page), CITIES);
            await page.$eval('appbar-connection', (box) => box.scrollIntoView());
            await page.waitForSelector(`appbar-connection ${LIST} a[href="/city/1"]`);
            assert.equal(await page.$eval('app-bar', (bar) => bar.position.extent), 220);
            const column = await page.$eval('appbar-connection', (box) => box.offsetWidth);
            assert.ok(column <= 650, `it is ${column} px wide, beyond the theme's column`);
            await picture(page, `nest-${theme}`);
          });
        });

        it(`leaves inline JSON, templates and attributes whole in ${name}`, () =>
          visit(world, site.publish(wrap(AWKWARD_LIST)).url, assertAwkwardListIsWhole));
      }

      it('leaves them whole in a reusable block', () => {
        const { id } = site.publish(htmlBlock(AWKWARD_LIST), { post_type: 'wp_block' });
        const { url } = site.publish(`<!-- wp:block {"ref":${id}} /-->`);
        return visit(world, url, assertAwkwardListIsWhole);
      });

      it('still applies to prose, around the tags and within them', () =>
        visit(world, site.publish(PROSE).url, async (page) => {
          assert.deepEqual(await textsOf(page, '.entry-content > p'), [
            '“Before” — it 🙂',
            'After…',
          ]);
          assert.deepEqual(await textsOf(page, 'app-bar:not(:has(p))'), ['It’s a title Hello']);
          assert.deepEqual(await textsOf(page, 'sticky-list-item > [slot]'), ['Spring']);
          const paragraphs = await page.$$eval('sticky-list-item > p', (all) =>
            all.map(({ innerText }) => innerText),
          );
          assert.deepEqual(paragraphs, ['“First” line\nsecond line', 'Another one Hello']);
        }));
    });

    it('is unchanged for content without the tags', () => {
      const content = `"A" -- b\n\n<template>"c"</template>\n<span slot="x">d</span> :)`;
      const format = () => site.php(`return apply_filters('the_content', $input);`, content);
      const withPlugin = format();
      site.setPluginActive(false);
      const without = format();
      site.setPluginActive(true);
      assert.equal(withPlugin, without);
    });

    it('leaves classic content whole after a post with blocks', () => {
      const snippet = nestSnippet('/cities.json');
      const formatted = site.php(
        `return array_map(fn($html) => apply_filters('the_content', $html), $input);`,
        [snippet, htmlBlock('Blocks'), snippet],
      );
      assert.equal(formatted[2].trim(), snippet);
    });

    it('leaves it whole, and runs shortcodes in it, where a theme has moved wpautop', async () => {
      const { url } = site.publish('<app-bar>\n"[greeting]"\n</app-bar>');
      const html = await site.html(`${url}?late-wpautop`);
      assert.match(
        html,
        /(?<!<p>)<app-bar>\n&#8220;<b class="greeting">Hello<\/b>&#822\d;\n<\/app-bar>/,
      );
    });

    it('loses nothing of broken markup, or of megabytes of data', () => {
      const json = JSON.stringify(Array(150_000).fill('a < b & c'));
      const cases = [
        `<${LIST}><script type="application/json">${json}</script></${LIST}>`,
        `<${LIST}><template><p>unclosed`,
        `<${LIST}><script type="application/json">["unclosed"`,
        `<app-bar><p slot="a">one</app-bar></app-bar>`,
        `<APP-BAR title='a'><template><template>a</template>\n\n"b"</template></APP-BAR>`,
      ];
      const formatted = site.php(
        `return array_map(fn($html) => apply_filters('the_content', $html), $input);`,
        cases,
      );
      assert.deepEqual(
        formatted.map((html, at) => html.trim() === cases[at]),
        cases.map(() => true),
      );
    });

    describe('in excerpts and feeds', () => {
      const RAW = /fish|&quot;text|Note|Nothing here|scrollwork-held/;
      const content = `Opening words.\n\n${AWKWARD_LIST}\n\nClosing words.`;
      before(() => {
        site.publish(content, { post_type: 'post' });
        site.publish(htmlBlock(content), { post_type: 'post' });
        site.publish('Text', { post_type: 'post', post_excerpt: content });
      });
      after(() => site.deletePosts('post'));

      describeInEachTheme(world, () =>
        it('the list of posts has the prose, and no data or templates', async () => {
          const html = await site.html('/');
          assert.equal(html.match(/Opening words[^]*?Closing words/g).length, 3);
          assert.doesNotMatch(html, RAW);
        }),
      );

      for (const feed of ['/feed/', '/feed/atom/'])
        it(`${feed} has the prose, and no data or templates`, async () => {
          const xml = await site.html(feed);
          assert.equal(xml.match(/Opening words[^]*?Closing words/g).length, 5);
          assert.doesNotMatch(xml, RAW);
        });
    });
  });
}
