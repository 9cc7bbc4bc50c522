import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { BLOCK_THEME, CLASSIC_THEME } from './site.mjs';
import {
  assertAwkwardListIsWhole,
  AWKWARD_LIST,
  describeInEachTheme,
  htmlBlock,
  visit,
} from './support.mjs';

const TAG = '<detect-scroll><p>Inside</p></detect-scroll>';

export function describeAssets(world) {
  const { site } = world;

  async function assertLoads(url) {
    const [head] = (await site.html(url)).split('</head>');
    assert.equal(head.match(/<script[^>]*cdn\/loader\.min\.js[^>]* defer/g)?.length, 1);
    assert.equal(head.match(/<link[^>]*cdn\/scrollwork\.css/g)?.length, 1);
  }
  const assertLoadsNothing = async (url) =>
    assert.doesNotMatch(await site.html(url), /plugins\/scrollwork|<!-- \/?scrollwork/);

  describe('the loader and the stylesheet', () => {
    describeInEachTheme(world, () => {
      it('are in the head of a page with a tag, from its content, a shortcode or PHP', async () => {
        await assertLoads(site.publish(TAG).url);
        await assertLoads(site.publish('[other_plugin]').url);
        await assertLoads('/?footer-tag');
      });

      it('are not on a page with none, or one that only speaks of them', async () => {
        const mention = `<code>&lt;app-bar&gt;</code> <!-- ${TAG} --> <script>'<app-bar>'</script> <app-bar-x></app-bar-x>`;
        await assertLoadsNothing(site.publish(htmlBlock(mention)).url);
        await assertLoadsNothing('/');
      });
    });

    describe(`in ${CLASSIC_THEME}'s archives and widgets`, () => {
      before(() => site.useTheme(CLASSIC_THEME));

      it('are on an archive that shows a tag, and not on one that shows excerpts', async (test) => {
        const show = (what) =>
          site.php(`set_theme_mod('display_excerpt_or_full_post', '${what}');`);
        test.after(() => (show('excerpt'), site.deletePosts('post')));
        site.publish(TAG, { post_type: 'post' });
        await assertLoadsNothing('/category/uncategorized/');
        show('full');
        await assertLoads('/category/uncategorized/');
      });

      const widgets = {
        text: { text: AWKWARD_LIST, filter: true, visual: true },
        custom_html: { content: AWKWARD_LIST },
        block: { content: htmlBlock(AWKWARD_LIST) },
      };
      for (const [kind, widget] of Object.entries(widgets))
        it(`come with a list in a ${kind} widget, which stays whole`, async (test) => {
          const sidebar = (...ids) => ({ array_version: 3, 'sidebar-1': ids });
          test.after(() => site.setOptions({ sidebars_widgets: sidebar() }));
          site.setOptions({
            [`widget_${kind}`]: { 9: widget, _multiwidget: 1 },
            sidebars_widgets: sidebar(`${kind}-9`),
          });
          await visit(world, '/', assertAwkwardListIsWhole);
        });
    });

    describe(`in ${BLOCK_THEME}'s templates`, () => {
      for (const [type, name] of [
        ['wp_template', 'home'],
        ['wp_template_part', 'footer'],
      ])
        it(`come with a list in a ${type}, which stays whole`, async (test) => {
          test.after(() => site.deletePosts(type));
          site.useTheme(BLOCK_THEME);
          // Here WordPress runs shortcodes before any hook, so the manual asks for this.
          site.publish(htmlBlock(AWKWARD_LIST.replace('[greeting', '\\u005bgreeting')), {
            post_type: type,
            post_name: name,
            tax_input: { wp_theme: BLOCK_THEME },
          });
          await visit(world, '/', assertAwkwardListIsWhole);
        });
    });

    it('stay when a filter asks for them', () => assertLoads('/?always-load'));

    it('stay when the page is flushed before its tags', () => assertLoads('/?flush&footer-tag'));
  });
}
