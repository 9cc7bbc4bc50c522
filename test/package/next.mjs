import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { exec, heightIs, settle, visit } from './support.mjs';

export async function buildNext(apps) {
  const folder = await apps;
  const env = { NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' };
  await exec(folder, 'npm', ['run', 'build:next'], env);
  return join(folder, 'next/out');
}

const started = (page) => page.waitForFunction(() => !document.querySelector('[defer-hydration]'));

async function feedWorks(page) {
  // Five rows do not fill the screen, so the first load is asked for without any scrolling.
  await page.waitForSelector('#plot-9');
  await page.mouse.move(400, 400);
  await page.mouse.wheel({ deltaY: 300 });
  await page.waitForFunction(() => document.querySelector('output').textContent === '56');
  await page.waitForSelector('#plot-14');
}

export function describeNext(world) {
  const on = (path, use) => async () => visit(world.browser, await world.next, path, use);
  const markupOf = async (path) =>
    readFileSync(join(await world.next, path), 'utf8').replace(/<script[^]*?<\/script>/g, '');

  describe('in Next.js, built for production', () => {
    it('has rows in the server’s markup, and no empty slot', async () => {
      assert.match(await markupOf('index.html'), />Plot 30</);
      const feed = await markupOf('feed/index.html');
      assert.match(feed, /Field 1<.*>Plot 1<.*>Plot 5</);
      assert.doesNotMatch(feed, /No plots/);
    });

    it(
      'runs tags and a template from a Server Component',
      on('', async (page) => {
        await started(page);
        await settle(page);
        assert.ok(await page.evaluate(() => window.served[0].isConnected));
        await page.mouse.move(400, 400);
        await page.mouse.wheel({ deltaY: 3000 });
        await heightIs(page, '#title', 56);
        const row = await page.waitForSelector('[data-index="70"]');
        assert.equal(await row.evaluate(({ textContent }) => textContent), 'Plot 71');
      }),
    );

    it('calls a client component’s handlers after hydration', on('feed/', feedWorks));

    it(
      'calls them after a navigation, and shows the first page again on Back',
      on('', async (page) => {
        await started(page);
        await page.click('a');
        await feedWorks(page);
        await page.goBack();
        await page.waitForSelector('[slot="rows"] [data-index="3"]:not(:has([id]))');
        assert.equal(await page.$$eval('[data-index="3"]', (all) => all.length), 1);
      }),
    );
  });
}
