// A visit with an empty cache to a table of a CSV file, over HTTP/2 and a slow connection.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createSecureServer } from 'node:http2';
import { extname } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import puppeteer from 'puppeteer-core';
import { writeDemoData } from '../scripts/demo-data.mjs';
import { HOST } from '../scripts/server.mjs';
import { PAGES } from './first-visit-pages.mjs';
import { slowLink } from './slow-link.mjs';

const LINK = { bitsASecond: 10e6, roundTripMs: 100 };
const TYPES = { '': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.csv': 'text/csv' };
/** What the top row holds after a sort by latitude, and after this search. */
const [SOUTHERNMOST, SOUGHT] = ['Puerto Williams', 'Zvishavane'];

function certificate() {
  const [key, cert] = ['key', 'cert'].map((name) => `bench/.build/${name}.pem`);
  const request = `req -x509 -newkey rsa:2048 -nodes -subj /CN=${HOST} -keyout ${key} -out ${cert}`;
  if (!existsSync(cert)) execFileSync('openssl', request.split(' '), { stdio: 'ignore' });
  return { key: readFileSync(key), cert: readFileSync(cert) };
}

/** `code` gathers the gzipped size of each script and stylesheet that is sent. */
async function serve(html, rows) {
  writeDemoData();
  const lines = readFileSync('demo/data/cities.csv', 'utf8').split('\n');
  const files = {
    '/': gzipSync(`<!doctype html><html lang="en"><link rel="icon" href="data:,">${html}`),
    '/cities.csv': gzipSync(lines.slice(0, rows + 1).join('\n')),
  };
  for (const [, path] of html.matchAll(/"(\/node_modules[^"]+)"/g))
    files[path] = gzipSync(readFileSync(`.${path}`), { level: 9 });
  const code = [];
  const server = createSecureServer(certificate(), ({ url }, response) => {
    const body = files[url] ?? gzipSync(readFileSync(`.${url}`), { level: 9 });
    if (/\.(js|css)$/.test(url)) code.push(body.length);
    const type = `${TYPES[extname(url)]}; charset=utf-8`;
    response.writeHead(200, { 'content-type': type, 'content-encoding': 'gzip' }).end(body);
  }).listen(0, HOST);
  await once(server, 'listening');
  const link = await slowLink(server.address().port, LINK);
  return {
    url: `https://${HOST}:${link.port}/`,
    code,
    close: () => (link.close(), server.close()),
  };
}

/** Runs in the page, before its own scripts. */
function watch(firstRow, firstName) {
  window.longTasks = [];
  new PerformanceObserver((seen) =>
    window.longTasks.push(...seen.getEntries().map(({ duration }) => duration)),
  ).observe({ type: 'longtask' });
  for (const type of ['click', 'input'])
    addEventListener(type, ({ timeStamp }) => (window.actedAt = timeStamp), true);
  /** Resolves to the time of the paint in which the top row first holds `text`. */
  window.shows = (text) =>
    new Promise((resolve) =>
      requestAnimationFrame(function look() {
        const rows = [...document.querySelectorAll(firstRow)];
        if (rows.slice(0, 3).some((row) => row.textContent.includes(text) && row.offsetHeight))
          setTimeout(() => resolve(performance.now()));
        else requestAnimationFrame(look);
      }),
    );
  window.firstRow = window.shows(firstName);
}

async function timeOf(page, action, text) {
  await page.evaluate((wanted) => void (window.shown = window.shows(wanted)), text);
  await action();
  return page.evaluate(async () => (await window.shown) - window.actedAt);
}

async function heapOf(page) {
  const session = await page.createCDPSession();
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize) / 2 ** 20;
}

async function useWholeFile(page, { head }) {
  await page.waitForFunction(() => performance.getEntriesByName(`${location}cities.csv`).length);
  // A reader takes a moment to reach for the mouse.
  await delay(2000);
  const longest = await page.evaluate(() => Math.max(0, ...window.longTasks));
  const latitude = (await page.$$(head))[3];
  const sort = await timeOf(page, () => latitude.click(), SOUTHERNMOST);
  await page.focus('input');
  const search = await timeOf(page, () => page.keyboard.sendCharacter(SOUGHT), SOUGHT);
  return {
    'longest task, ms': longest,
    'sort by a number, ms': sort,
    'search, ms': search,
    'heap MiB': await heapOf(page),
  };
}

async function visit(browser, { name, rows }) {
  const server = await serve(PAGES[name].html, rows);
  const visitor = await puppeteer.connect({
    browserWSEndpoint: browser.wsEndpoint(),
    acceptInsecureCerts: true,
    // A debugger that records replies adds a long task as each download ends.
    networkEnabled: false,
  });
  const context = await visitor.createBrowserContext();
  try {
    const page = await context.newPage();
    const firstName = readFileSync('demo/data/cities.csv', 'utf8').split('\n', 2)[1].split(',')[0];
    await page.evaluateOnNewDocument(watch, PAGES[name].firstRow, firstName);
    await page.goto(server.url, { waitUntil: 'domcontentloaded' });
    const row = { 'first row, ms': await page.evaluate(() => window.firstRow) };
    if (rows === Infinity) return { ...row, ...(await useWholeFile(page, PAGES[name])) };
    const bytes = server.code.reduce((sum, size) => sum + size);
    return { ...row, 'code, kB': bytes / 1000, files: server.code.length };
  } finally {
    await context.close();
    await visitor.disconnect();
    server.close();
  }
}

const scenario = (title, rows) => ({
  title: `A first visit to a table of ${title}`,
  entries: Object.keys(PAGES).map((name) => [name, name, { name, rows }]),
  run: visit,
});

export const VISIT_SCENARIOS = {
  'first-visit': scenario('20,000 rows', 20_000),
  'first-visit-all': scenario('171,075 rows', Infinity),
};
