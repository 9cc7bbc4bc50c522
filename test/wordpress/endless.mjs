import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { describeInEachTheme, picture, textsOf, visit, wheelUntil } from './support.mjs';

const TITLES = Array.from({ length: 20 }, (_, at) => `Story ${at + 1}`);
const TITLE = 'main :is(.entry-title, .wp-block-post-title)';
const NEXT = ':is(.next, .wp-block-query-pagination-next)';
const PREVIOUS = ':is(.prev, .wp-block-query-pagination-previous)';

const shows = (page, selector) => page.$eval(selector, (element) => element.checkVisibility());
const wheelToTheEnd = (page) =>
  wheelUntil(page, () => document.querySelector('#scrollwork-posts').state === 'done');

export function describeEndless(world) {
  const { site } = world;
  const setUp = (settings) => site.setOptions({ scrollwork: { version: 1, ...settings } });

  describe('endless loading', () => {
    before(() => {
      site.setOptions({ posts_per_page: 6 });
      site.php(
        `foreach ($input as $at => $title) wp_insert_post([
          'post_title' => $title, 'post_content' => str_repeat('The lamp turns. ', 20),
          'post_status' => 'publish', 'post_date' => gmdate('Y-m-d', 1.6e9 - $at * DAY_IN_SECONDS),
        ]);`,
        TITLES,
      );
    });
    after(() => {
      site.deletePosts('post');
      site.setOptions({ scrollwork: null, posts_per_page: 10 });
    });

    it('is off at first, and with an option of another version', async () => {
      assert.doesNotMatch(await site.html('/'), /infinite-scroll-pagination/);
      setUp({ version: 2, endless: true });
      assert.doesNotMatch(await site.html('/'), /infinite-scroll-pagination/);
    });

    it('is turned off and on under Settings > Reading', () =>
      visit(
        world,
        '/wp-admin/options-reading.php',
        async (page) => {
          for (const endless of [true, false]) {
            await page.click('[name="scrollwork[endless]"]');
            await Promise.all([page.waitForNavigation(), page.click('#submit')]);
            const stored = site.php(`return get_option('scrollwork');`);
            assert.deepEqual(stored, { version: 1, endless, auto_pages: null });
          }
          await picture(page, 'settings');
        },
        { as: 'administrator' },
      ));

    describeInEachTheme(world, (theme) => {
      before(() => setUp({ endless: true }));

      for (const [path, width] of [
        ['/', 1200],
        ['/category/uncategorized/', 390],
        ['/?s=lamp', 1200],
      ])
        it(`brings every post of ${path} once, in order, to the wheel`, () =>
          visit(
            world,
            path,
            async (page) => {
              assert.ok((await textsOf(page, TITLE)).length < TITLES.length);
              await wheelToTheEnd(page);
              assert.deepEqual(await textsOf(page, TITLE), TITLES);
              // The theme's own heading is too wide for a phone.
              const overflow = await page.$eval('html', (root) => {
                root.querySelector('.page-header')?.remove();
                return root.scrollWidth - root.clientWidth;
              });
              assert.equal(overflow, 0);
              const lists = await page.$$eval(
                'main .hentry',
                (posts) => new Set(posts.map((post) => post.parentElement)).size,
              );
              assert.equal(lists, 1);
              assert.equal(await shows(page, NEXT), false);
              await picture(page, `endless-${theme}-${width}`);
            },
            { width },
          ));

      it('goes on from a later page, which keeps its link to newer posts', () =>
        visit(world, '/page/2/', async (page) => {
          await wheelToTheEnd(page);
          assert.deepEqual(await textsOf(page, TITLE), TITLES.slice(6));
          assert.deepEqual([await shows(page, PREVIOUS), await shows(page, NEXT)], [true, false]);
        }));

      it("leaves the theme's links to a reader without script", () =>
        visit(world, '/', async (page) => assert.ok(await shows(page, NEXT)), { script: false }));

      it('is not on a single post, or in the feed', async () => {
        for (const path of ['/story-1/', '/feed/'])
          assert.doesNotMatch(
            await site.html(path),
            /scrollwork-post|pagination id|loader\.min\.js/,
          );
      });

      it('waits for a button after the pages that the setting allows', () => {
        setUp({ endless: true, auto_pages: 1 });
        return visit(world, '/', async (page) => {
          await wheelUntil(page, () => {
            const { shadowRoot } = document.querySelector('#scrollwork-posts');
            const button = shadowRoot?.querySelector('button');
            const isInView = button?.getBoundingClientRect().bottom < innerHeight;
            return isInView && button.checkVisibility({ opacityProperty: true });
          });
          assert.deepEqual(await textsOf(page, TITLE), TITLES.slice(0, 12));
          await picture(page, `endless-button-${theme}`);
          await page.locator('#scrollwork-posts >>> button').click();
          await page.waitForSelector('main .hentry ::-p-text(Story 18)');
        });
      });
    });
  });
}
