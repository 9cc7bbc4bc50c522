// What docs/embedding.md says of Markdown. The site only serves the rendered pages, as files.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { marked } from 'marked';
import { CITIES, itemsOf, LIST, nestSnippet, textsOf, visit } from './support.mjs';
import {
  assertExampleWorks,
  embeddingAssets,
  embeddingExample,
  withItems,
} from './without-plugin.mjs';

export function describeMarkdown(world) {
  function visitRendered(markdown, use) {
    const name = `${randomUUID()}.html`;
    const html = `<!doctype html><meta charset="utf-8">${marked.parse(markdown)}`;
    writeFileSync(join(world.site.root, name), html);
    return visit(world, `/${name}`, use);
  }

  describe('in Markdown', () => {
    it("the manual's example works between paragraphs", () =>
      visitRendered(`# Title\n\n${embeddingExample()}\n\nThe *end*`, async (page) => {
        await assertExampleWorks(page);
        assert.deepEqual(await textsOf(page, 'body > p > em'), ['end']);
      }));

    it('a full nest works', () =>
      visitRendered(`${embeddingAssets()}\n\n${nestSnippet(world.cities.url)}`, async (page) => {
        assert.deepEqual(await itemsOf(page), CITIES);
        await page.waitForSelector(`appbar-connection ${LIST} a[href="/city/1"]`);
      }));

    it('JSON with no blank line is left alone', () => {
      const items = [{ day: '*a* _b_', event: 'age < 12 & free' }];
      return visitRendered(withItems(`[\n${JSON.stringify(items).slice(1)}`), async (page) =>
        assert.deepEqual(await itemsOf(page), items),
      );
    });

    it('a blank line in JSON makes a code block of the rest', () => {
      assert.match(marked.parse(withItems('[\n    1,\n\n    2]')), /1,\s*<pre><code>2/);
    });

    it('a start tag that shares its line, or follows text, ends up in a paragraph', () => {
      const inParagraph = /<p>[^]*<detect-scroll/;
      assert.match(marked.parse('<detect-scroll><b>A</b>\n</detect-scroll>'), inParagraph);
      assert.match(marked.parse('Text\n<detect-scroll>\n</detect-scroll>'), inParagraph);
    });

    it('Markdown within a wrapper stays as typed without blank lines', () => {
      assert.match(marked.parse('<detect-scroll>\n*A*\n</detect-scroll>'), /\n\*A\*\n/);
    });

    it('blank lines within a wrapper let Markdown in', () =>
      visitRendered(
        `${embeddingAssets()}\n\n<sticky-list-item>\n<h2 slot="header">Spring</h2>\n\nThe *swallows*.\n\n</sticky-list-item>`,
        async (page) => {
          await page.waitForSelector('sticky-list-item:defined > [slot=header]');
          assert.deepEqual(await textsOf(page, 'sticky-list-item > p > em'), ['swallows']);
        },
      ));
  });
}
