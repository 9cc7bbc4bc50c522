// The recipe for dnd-kit, in examples/reorder/.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { settle, visit } from './support.mjs';

async function dropsFarAway(page) {
  await page.waitForSelector('[data-index="5"]');
  await page.mouse.move(200, 100);
  await page.mouse.down();
  await page.mouse.move(200, 595, { steps: 10 });
  await page.waitForFunction(
    () => document.querySelector('sticky-infinite-list').position.index > 100,
  );
  await page.mouse.move(200, 300, { steps: 5 });
  await settle(page);

  // The row after the gap.
  const next = await page.waitForFunction(() => {
    const rows = [...document.querySelectorAll('[data-index] > *')].map((track) => ({
      name: track.textContent,
      ...track.getBoundingClientRect().toJSON(),
    }));
    const after = rows.find(
      ({ top, height }, at) => at && top - rows[at - 1].bottom > height - 1 && rows[at - 1].height,
    );
    return !document.getAnimations().length && Math.abs(after?.top - 300) < 80 && after.name;
  });
  const index = Number((await next.jsonValue()).split(' ')[1]);
  await page.mouse.up();
  await settle(page);
  const order = await page.$eval(
    'sticky-infinite-list',
    ({ items }, at) => items.slice(at - 2, at + 1),
    index,
  );
  assert.deepEqual(order, [`Track ${index - 1}`, 'Track 2', `Track ${index}`]);
}

export function describeReorder(world) {
  describe('reordering with dnd-kit', () => {
    it('opens a gap after a long autoscroll, and drops the row there', async () =>
      visit(world.browser, join(await world.apps, 'dist'), 'reorder/index.html', dropsFarAway));
  });
}
