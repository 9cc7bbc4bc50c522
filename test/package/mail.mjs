// Drives the mail app of examples/mail/ as its user would.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { heightIs, settle, visit } from './support.mjs';

const rowAt = (index) => `[data-index="${index}"]`;
const subjectIs = (page, index, subject) =>
  page.waitForFunction(
    (row, text) => document.querySelector(`${row} a`)?.textContent === text,
    {},
    rowAt(index),
    subject,
  );
const placeOf = (page) =>
  page.$eval('sticky-infinite-list', ({ position: { index, offset } }) => [
    index,
    Math.round(offset),
  ]);

async function scrollToRow(page, index) {
  await page.mouse.move(400, 400);
  while ((await placeOf(page))[0] < index) {
    await page.mouse.wheel({ deltaY: 1000 });
    await settle(page);
  }
  await heightIs(page, 'app-bar', 56);
  await settle(page);
  return placeOf(page);
}

const placeIs = (page, place) =>
  page.waitForFunction(
    (index, offset) => {
      const { position } = document.querySelector('sticky-infinite-list') ?? {};
      return position?.index === index && Math.abs(position.offset - offset) <= 1;
    },
    {},
    ...place,
  );

const CASES = {
  async 'searches on the server, and loses no keystroke'(page) {
    await page.type('[type=search]', 'minutes 19');
    await subjectIs(page, 0, 'Minutes 1998');
    assert.equal(await page.$eval('[type=search]', ({ value }) => value), 'minutes 19');
    await page.type('[type=search]', 'x');
    await page.waitForSelector('::-p-text(No mail.)', { visible: true });
  },

  async 'shows new mail after a pull'(page) {
    await page.touchscreen.touchStart(400, 200);
    for (let y = 220; y <= 560; y += 20) await page.touchscreen.touchMove(400, y);
    await page.touchscreen.touchEnd();
    await subjectIs(page, 0, 'Notice 2001');
    await placeIs(page, [0, 0]);
  },

  async 'archives a range with an animation, and shows it again after an undo'(page) {
    await page.click(`${rowAt(0)} input`);
    await page.keyboard.down('Shift');
    await page.click(`${rowAt(2)} input`);
    await page.keyboard.up('Shift');
    await page.waitForSelector('::-p-text(3 selected)');
    await page.addStyleTag({ content: 'main { --list-change-duration: 100s }' });
    await page.click('footer button');
    await subjectIs(page, 0, 'Timetable 1997');
    await page.waitForFunction(() => document.querySelectorAll('[data-leaving]').length === 3);
    await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
    await (await page.waitForSelector('button::-p-text(Undo)')).click();
    await subjectIs(page, 0, 'Survey 2000');
    await settle(page);
    assert.deepEqual(await placeOf(page), [0, 0]);
  },

  async 'loads pages, and has its place after Back from a thread, and after a reload'(page) {
    const place = await scrollToRow(page, 253);
    await page.mouse.click(700, 400);
    await (await page.waitForSelector('button::-p-text(Back)')).click();
    await placeIs(page, place);
    await heightIs(page, 'app-bar', 56);
    await page.reload();
    await placeIs(page, place);
  },
};

export function describeMail(world) {
  describe('the mail app', () => {
    for (const [title, use] of Object.entries(CASES))
      it(title, async () =>
        visit(world.browser, join(await world.apps, 'dist'), 'mail/index.html', async (page) => {
          await subjectIs(page, 0, 'Survey 2000');
          await settle(page);
          await use(page);
        }),
      );
  });
}
