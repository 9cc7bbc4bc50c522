import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { BLOCK_THEME, CLASSIC_THEME } from './site.mjs';
import {
  describeInEachTheme,
  examplesIn,
  htmlBlock,
  itemsOf,
  picture,
  visit,
  wheelUntil,
} from './support.mjs';

/** The width of the window, and where the admin bar ends once the page is scrolled. */
const ADMIN_BARS = [
  [1200, 32],
  [700, 46],
  [390, 0],
];

const topOf = (page, selector) =>
  page.$eval(selector, (element) => Math.round(element.getBoundingClientRect().top));
const adminBarEnd = (page) =>
  page.$eval('#wpadminbar', (bar) => Math.max(0, bar.getBoundingClientRect().bottom));
const backgroundOf = (page, selector) =>
  page.$eval(selector, (element) => getComputedStyle(element).backgroundColor);

async function wheelIntoList(page) {
  await itemsOf(page);
  await wheelUntil(page, () => document.querySelector('.scrollwork-list').visibleRange.first > 10);
  await page.waitForSelector('[data-sticky]');
}

export function describeThemeFit(world) {
  const { site } = world;
  const list = () =>
    `[scrollwork layout="list" file="${world.cities.id}" fields="name" group-by="country" height="auto"]`;
  const barAndList = () =>
    `<appbar-connection><app-bar behavior="absolute" max-extent="60">Cities</app-bar>${list()}</appbar-connection>`;

  describe('the admin bar', () => {
    const pages = {};
    before(() => {
      pages.bar = site.publish(barAndList()).url;
      pages.list = site.publish(list()).url;
      pages.box = site.publish(
        examplesIn('docs/wordpress.md').find((html) => /dvh/.test(html)),
      ).url;
    });

    describeInEachTheme(world, (theme) => {
      for (const [width, end] of ADMIN_BARS)
        it(`at ${width} px, ends where an app bar or a stuck header begins`, () =>
          visit(
            world,
            pages.bar,
            async (page) => {
              await wheelIntoList(page);
              assert.equal(await adminBarEnd(page), end);
              assert.equal(await topOf(page, 'app-bar'), end);
              assert.equal(await topOf(page, '[data-sticky]'), end + 60);
              await picture(page, `admin-bar-${theme}-${width}`);

              await page.goto(pages.list);
              await wheelIntoList(page);
              assert.equal(await topOf(page, '[data-sticky]'), end);
            },
            { as: 'editor', width },
          ));

      it("leaves the manual's full-height box the rest of the window, with no gap in it", () =>
        visit(
          world,
          pages.box,
          async (page) => {
            await page.waitForSelector('app-bar:defined');
            await page.$eval('appbar-connection', (box) => box.scrollIntoView());
            assert.equal(await page.$eval('appbar-connection', (box) => box.offsetHeight), 768);
            await wheelUntil(page, () => document.querySelector('app-bar').position.extent === 56);
            const barEnd = await page.$eval('app-bar', (bar) => bar.getBoundingClientRect().bottom);
            assert.equal(Math.round(barEnd), 32 + 56);
          },
          { as: 'editor' },
        ));

      it('takes no room from a visitor', () =>
        visit(world, pages.bar, async (page) => {
          await wheelIntoList(page);
          assert.equal(await topOf(page, 'app-bar'), 0);
        }));
    });
  });

  describe("the theme's colours", () => {
    async function assertSurfacesAre(page, color) {
      await wheelIntoList(page);
      assert.equal(await backgroundOf(page, 'app-bar'), color);
      assert.equal(await backgroundOf(page, '.scrollwork-header'), color);
    }
    after(() => site.deletePosts('wp_global_styles'));

    it(`reach bars and headers in ${BLOCK_THEME} with a dark style`, async () => {
      site.useTheme(BLOCK_THEME);
      const color = { background: '#1b1031', text: '#ffeedd' };
      site.php(
        `$id = WP_Theme_JSON_Resolver::get_user_global_styles_post_id();
        wp_update_post(['ID' => $id, 'post_content' => wp_slash(json_encode($input))]);`,
        { version: 2, isGlobalStylesUserThemeJSON: true, styles: { color } },
      );
      await visit(world, site.publish(barAndList()).url, async (page) => {
        await assertSurfacesAre(page, 'rgb(27, 16, 49)');
        const ink = await page.$eval('app-bar', (bar) =>
          getComputedStyle(bar).getPropertyValue('--scroll-color'),
        );
        assert.equal(ink, 'rgb(255, 238, 221)');
        await picture(page, 'dark');
      });
    });

    it(`reach them in ${CLASSIC_THEME}, and follow its dark mode`, async (test) => {
      site.useTheme(CLASSIC_THEME);
      site.php(`set_theme_mod('respect_user_color_preference', true);`);
      test.after(() => site.php(`remove_theme_mod('respect_user_color_preference');`));
      await visit(world, site.publish(barAndList()).url, async (page) => {
        await assertSurfacesAre(page, 'rgb(209, 228, 221)');
        await page.$eval('#dark-mode-toggler', (button) => button.click());
        await assertSurfacesAre(page, 'rgb(40, 48, 61)');
      });
    });

    it("are those of a tinted group, unless the site's CSS says otherwise", async () => {
      const group = `<div style="background: rgb(250, 220, 120)"><div>${barAndList()}</div></div>`;
      await visit(world, site.publish(htmlBlock(group)).url, (page) =>
        assertSurfacesAre(page, 'rgb(250, 220, 120)'),
      );
      const own = '<style>:root { --scroll-background: rgb(1, 2, 3) }</style>';
      await visit(world, site.publish(htmlBlock(own + group)).url, (page) =>
        assertSurfacesAre(page, 'rgb(1, 2, 3)'),
      );
    });
  });
}
