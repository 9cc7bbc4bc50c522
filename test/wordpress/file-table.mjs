// A spreadsheet for the shortcode and the block, and what a reader does with its table.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { picture } from './support.mjs';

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

export const SPENDING_CSV = [
  'Date,Department,author,Amount,Invoice,Note',
  ...Array.from({ length: 60 }, (_, at) =>
    [
      `2026-03-${10 + (at % 20)}`,
      ['Parks', 'Roads', 'Libraries'][at % 3],
      ['Ann', 'Bo'][at % 2],
      10 * (at + 1),
      `https://example.invalid/${at}`,
      `Payment ${at}`,
    ].join(),
  ),
].join('\n');

export const WORKBOOK = readFileSync(
  new URL('../sticky-list/workbooks/birds.xlsx', import.meta.url),
);

/** Waits until `read`, which runs in the page or frame, gives `expected`. */
export async function waitForValue(page, expected, read, ...args) {
  const matches = `JSON.stringify((${read})(...${JSON.stringify(args)})) === ${JSON.stringify(JSON.stringify(expected))}`;
  await page.waitForFunction(matches).catch(async () => {
    assert.deepEqual(await page.evaluate(read, ...args), expected);
  });
}

export const waitForTexts = (page, selector, texts) =>
  waitForValue(
    page,
    texts,
    (selector) => [...document.querySelectorAll(selector)].map(({ textContent }) => textContent),
    selector,
  );

/** Waits for the texts of a part of the first table's head or foot. */
export const waitForParts = (page, part, texts) =>
  waitForValue(
    page,
    texts,
    (part) =>
      [
        ...(document
          .querySelector('.scrollwork-table')
          ?.shadowRoot?.querySelectorAll(`[part~=${part}]`) ?? []),
      ].map(({ textContent }) => textContent),
    part,
  );

export const waitForLabels = (page, labels) => waitForParts(page, 'label', labels);

export const waitForFirstRow = (page, cells) =>
  waitForTexts(page, '.scrollwork-table [data-index="0"] [role=cell]', cells);

/** Presses the download button, and gives the text of the file. */
export async function download(page) {
  await page.evaluate(() => {
    window.downloaded = new Promise((resolve) => {
      HTMLAnchorElement.prototype.click = function () {
        resolve(fetch(this.href).then((response) => response.text()));
      };
    });
  });
  await page.locator('[data-export]:not([aria-disabled])').click();
  return page.evaluate(() => window.downloaded);
}

/** The table of `SPENDING_CSV` with every option, as the block's test and the shortcode's both set it up. */
export async function assertSpendingTable(page) {
  const labels = ['Note', 'Signed <b> & [greeting]', 'Amount', 'Invoice'];
  const invoice = (at) => `https://example.invalid/${at}`;
  await page.$eval('.scrollwork-caption', (caption) => caption.scrollIntoView());
  await waitForLabels(page, labels);
  await waitForFirstRow(page, ['Payment 57', 'Bo', '€580.00', invoice(57)]);
  await waitForParts(page, 'total', ['', '', 'Total€18,300.00', '']);
  await waitForTexts(page, '.scrollwork-caption', ['Spending <i> & [greeting]']);
  await page.waitForSelector(`[data-index="0"] [data-field=Note] a[href="${invoice(57)}"]`);
  const backgrounds = await page.$$eval('[data-index="0"], [data-index="1"]', (rows) =>
    rows.map((row) => getComputedStyle(row).backgroundColor),
  );
  assert.equal(new Set(backgrounds).size, 2, 'the rows have stripes');

  // WordPress has a parameter `author` of its own.
  await page.waitForSelector('[data-query-controls] option[value=Ann]');
  await page.select('[data-query-controls] select', 'Ann');
  await page.type('[data-query-controls] [data-min]', '500');
  await page.waitForFunction(() => /Ann.*500/.test(location.search));
  await page.goto(page.url());
  await page.$eval('.scrollwork-caption', (caption) => caption.scrollIntoView());
  await waitForTexts(page, '[data-query-controls] output', ['5']);
  await waitForTexts(page, '[data-query-controls] :is(label > span, legend)', labels.slice(1, 3));
  await waitForTexts(page, '[data-header-index]', ['Parks', 'Roads', 'Libraries']);
  const lines = (await download(page)).trim().split('\r\n');
  assert.deepEqual([lines.length, lines[1]], [6, `Payment 54,Ann,550,${invoice(54)}`]);

  await picture(page, 'spending-wide');
  await page.setViewport({ width: 375, height: 800 });
  await page.waitForSelector(`${TABLE}[data-stacked]`);
  await page.$eval('.scrollwork-caption', (caption) => caption.scrollIntoView());
  await page.$eval(TABLE, (table) => table.layoutComplete);
  await picture(page, 'spending-phone');
  assert.equal(await page.$eval('html', (root) => root.scrollWidth - root.clientWidth), 0);
}
