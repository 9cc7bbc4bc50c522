// A spreadsheet for the shortcode and the block, and what a reader does with its table.
import assert from 'node:assert/strict';

export const TABLE = 'sticky-infinite-table';

const town = (at) =>
  [
    `Town ${at}`,
    `Country ${Math.floor(at / 100)}`,
    `Region ${Math.floor(at / 4)}`,
    1000 + at,
  ].join();

export const TOWN_FIELDS = ['name', 'country', 'region', 'people'];
export const TOWNS_CSV = [TOWN_FIELDS, ...Array.from({ length: 300 }, (_, at) => town(at))].join(
  '\n',
);

export async function showTable(page) {
  await page.$eval('.scrollwork-file', (view) => view.scrollIntoView({ block: 'start' }));
  await page.evaluate(() => scrollBy(0, -120));
  await page.waitForSelector(`${TABLE} [data-index="0"] [role=cell]`);
  await page.$eval(TABLE, (table) => table.layoutComplete);
}

export const labelsOf = (page) =>
  page.$$eval(`${TABLE} >>> [part~=label]`, (all) => all.map((label) => label.textContent));

export const cellsOf = (page, index) =>
  page.$$eval(`[data-index="${index}"] [role=cell]`, (all) => all.map((cell) => cell.textContent));

export const waitForText = (page, selector, text) =>
  page.waitForFunction(
    (selector, text) => document.querySelector(selector)?.textContent === text,
    {},
    selector,
    text,
  );

export const waitForFirstCell = (page, text) =>
  waitForText(page, '[data-index="0"] [role=cell]', text);

export async function search(page, words, count) {
  await page.click('.scrollwork-search input', { count: 3 });
  await page.keyboard.type(words);
  await waitForText(page, '.scrollwork-search output', count);
}

/** Searches and sorts the table of `TOWNS_CSV`, by keys and clicks. */
export async function assertTownsSearchAndSort(page, labels = TOWN_FIELDS) {
  await showTable(page);
  assert.deepEqual(await labelsOf(page), labels);
  await waitForText(page, '.scrollwork-search output', '300');
  await search(page, 'town 129', '11');
  await waitForFirstCell(page, 'Town 129');
  const [byName] = await page.$$(`${TABLE} >>> [part~=label]`);
  await byName.click();
  await page.waitForSelector(`${TABLE} >>> [aria-sort=ascending]`);
  await byName.click();
  await waitForFirstCell(page, 'Town 299');
}
