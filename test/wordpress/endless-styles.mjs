import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { BLOCK_THEME } from './site.mjs';
import { picture, textsOf, visit, wheelUntil } from './support.mjs';

const TEMPLATE = `<!-- wp:query {"query":{"inherit":true}} --><div class="wp-block-query">
  <!-- wp:post-template --><!-- wp:post-content /--><!-- /wp:post-template --></div><!-- /wp:query -->`;

const row = (justifyContent) =>
  `<!-- wp:group ${JSON.stringify({ layout: { type: 'flex', justifyContent } })} -->
  <div class="wp-block-group"><p>wp-container-1</p></div><!-- /wp:group -->`;

const COVER = `<!-- wp:cover {"overlayColor":"primary"} --><div class="wp-block-cover">
  <span aria-hidden="true" class="wp-block-cover__background has-primary-background-color has-background-dim"></span>
  <div class="wp-block-cover__inner-container"><p>Over the cover</p></div></div><!-- /wp:cover -->`;

export function describeEndlessStyles(world) {
  const { site } = world;

  describe('endless loading in a block theme', () => {
    before(() => {
      site.useTheme(BLOCK_THEME);
      site.setOptions({ posts_per_page: 1, scrollwork: { version: 1, endless: true } });
      site.publish(TEMPLATE, {
        post_type: 'wp_template',
        post_name: 'home',
        tax_input: { wp_theme: BLOCK_THEME },
      });
      // Each page's row has the same number in its class, and the last has no rule of its own for it.
      for (const [at, content] of [row('right'), row('center') + COVER, row()].entries())
        site.publish(content, { post_type: 'post', post_date: `${2020 - at}-01-01` });
    });
    after(() => {
      site.deletePosts('post', 'wp_template');
      site.setOptions({ scrollwork: null, posts_per_page: 10 });
    });

    it("gives a later page's blocks their styles, and keeps each page's layout to itself", () =>
      visit(world, '/', async (page) => {
        await wheelUntil(page, () => document.querySelector('#scrollwork-posts').state === 'done');
        const stylesOf = (selector, name) =>
          page.$$eval(
            selector,
            (all, name) => all.map((each) => getComputedStyle(each)[name]),
            name,
          );
        assert.deepEqual(await stylesOf('.wp-block-cover', 'minHeight'), ['430px']);
        assert.deepEqual(await stylesOf('.wp-block-group', 'justifyContent'), [
          'flex-end',
          'center',
          'normal',
        ]);
        assert.deepEqual(await textsOf(page, '.wp-block-group'), Array(3).fill('wp-container-1'));
        await picture(page, 'endless-cover');
      }));
  });
}
