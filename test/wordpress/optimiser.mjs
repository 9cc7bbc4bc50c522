import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { waitForFirstRow } from './file-table.mjs';
import { CLASSIC_THEME } from './site.mjs';
import { visit } from './support.mjs';

export function describeOptimiser(world) {
  const { site } = world;

  describe('with a plugin that optimises scripts', () => {
    let url;
    before(() => {
      site.useTheme(CLASSIC_THEME);
      ({ url } = site.publish(`[scrollwork file=${world.cities.id} fields=name]`));
    });

    for (const [manner, left] of [
      ['move', ['loader.min.js']],
      ['combine', []],
    ])
      it(`the tags work and have the theme's colours, if it is to ${manner} them`, () =>
        visit(world, `${url}?optimise=${manner}`, async (page) => {
          await waitForFirstRow(page, ['City 0']);
          assert.ok(await page.$('body[style*="--scroll-background"]'));
          const names = await page.$$eval('script[src*="plugins/scrollwork"]', (scripts) =>
            scripts.map(({ src }) => new URL(src).pathname.split('/').at(-1)),
          );
          assert.deepEqual(names, left);
        }));
  });
}
