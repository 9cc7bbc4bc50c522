// Loading and querying the demo's cities, over a throttled connection to a server that compresses.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { csvLine, writeDemoData } from '../scripts/demo-data.mjs';
import { HOST } from '../scripts/server.mjs';

const BYTES_A_SECOND = 20e6 / 8;
const FIELDS = ['name', 'region', 'country', 'code', 'place', 'url'];

const PAGE = `<!doctype html><html lang="en"><script type="module" src="/scrollwork.js"></script>
  <list-query fields="name, region, country"><input type="search"><output></output>
    <sticky-infinite-list group-by="country" style="height: 500px">
      <template data-header><h2 data-text="country"></h2></template>
      <template data-item><p><a data-text="name" data-bind-href="url"></a></p></template>
    </sticky-infinite-list>
  </list-query>`;

const FORMATS = {
  json: (cities) => JSON.stringify(cities),
  jsonl: (cities) => cities.map((city) => JSON.stringify(city)).join('\n'),
  csv: (cities) =>
    [FIELDS, ...cities.map((city) => FIELDS.map((name) => city[name]))].map(csvLine).join('\n'),
};

/** Serves one file, `times` the cities, while `use` runs on the page. */
async function onPage(browser, { format, times }, use) {
  writeDemoData();
  const cities = JSON.parse(readFileSync('demo/data/cities.json'));
  const files = {
    '/': ['text/html', PAGE],
    '/scrollwork.js': ['text/javascript', readFileSync('dist/cdn/scrollwork.js')],
    // As bytes, so that DevTools does not decode a copy of its own on the page's thread.
    '/data': ['application/octet-stream', FORMATS[format](Array(times).fill(cities).flat())],
  };
  for (const file of Object.values(files)) file[1] = gzipSync(file[1]);
  const server = createServer(({ url }, response) => {
    const [type, body] = files[url] ?? ['text/plain', gzipSync('')];
    response.writeHead(200, { 'content-type': type, 'content-encoding': 'gzip' }).end(body);
  }).listen(0, HOST);
  await once(server, 'listening');
  const page = await browser.newPage();
  try {
    await page.goto(`http://${HOST}:${server.address().port}/`);
    await page.evaluate(() => {
      window.longTasks = [];
      new PerformanceObserver((seen) =>
        window.longTasks.push(...seen.getEntries().map(({ duration }) => duration)),
      ).observe({ type: 'longtask' });
      window.painted = () =>
        new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    });
    const row = await use(page);
    const tasks = await page.evaluate(() => window.painted().then(() => window.longTasks));
    return {
      ...row,
      'tasks over 50 ms': tasks.length,
      'longest of them, ms': Math.max(0, ...tasks),
    };
  } finally {
    await page.close();
    server.close();
  }
}

/** Runs in the page. With `whole`, the page fetches and parses the file itself. */
async function load(whole) {
  const list = document.querySelector('sticky-infinite-list');
  const event = (type) => new Promise((resolve) => list.addEventListener(type, resolve));
  const start = performance.now();
  const since = () => window.painted().then(() => performance.now() - start);
  const first = event('range-change').then(since);
  if (whole) list.items = await (await fetch('/data')).json();
  else await ((list.src = '/data'), event('items-load'));
  return { 'first row, ms': await first, 'all rows, ms': await since() };
}

const loading = (times) => ({
  title: `Loading ${times > 1 ? `${times} times ` : ''}the cities at 20 Mbit/s`,
  entries: [
    ['JSON, fetched whole by the page', 'scrollwork', { format: 'json', times, whole: true }],
    ['JSON', 'scrollwork', { format: 'json', times }],
    ['JSON Lines', 'scrollwork', { format: 'jsonl', times }],
    ['CSV', 'scrollwork', { format: 'csv', times }],
  ],
  run: (browser, options) =>
    onPage(browser, options, async (page) => {
      await page.emulateNetworkConditions({
        download: BYTES_A_SECOND,
        upload: BYTES_A_SECOND,
        latency: 20,
      });
      return page.evaluate(load, options.whole);
    }),
});

/** Runs in the page: times each keystroke from its event to the paint of the rows for it. */
function watchKeys() {
  let pressed;
  window.delays = [];
  addEventListener('keydown', ({ timeStamp }) => (pressed = timeStamp));
  addEventListener('query-change', () => {
    const since = pressed;
    window.painted().then(() => window.delays.push(performance.now() - since));
  });
}

const querying = {
  title: 'Searching and sorting the cities',
  entries: [
    ['A common name', 'scrollwork', { words: 'santa maria' }],
    ['A name at the very end', 'scrollwork', { words: 'zvishavane' }],
    [
      'The same, the moment that the data is in',
      'scrollwork',
      { words: 'zvishavane', atOnce: true },
    ],
    ['A common name, after a sort', 'scrollwork', { words: 'santa maria', sort: '-name' }],
  ],
  run: (browser, { words, sort, atOnce }) =>
    onPage(browser, { format: 'json', times: 1 }, async (page) => {
      const answered = () => page.waitForSelector('list-query:not(:state(busy))');
      await page.evaluate(load);
      // A reader takes a moment to reach for the box.
      if (!atOnce) await new Promise((resolve) => setTimeout(resolve, 1000));
      const row = {};
      if (sort)
        row['sort, ms'] = await page.$eval(
          'list-query',
          async (query, sortBy) => {
            const start = performance.now();
            await new Promise((resolve) =>
              Object.assign(query, { sortBy }).addEventListener('query-change', resolve),
            );
            return performance.now() - start;
          },
          sort,
        );
      await page.evaluate(watchKeys);
      await page.focus('input');
      for (const key of words) await page.keyboard.type(key, { delay: 100 }).then(answered);
      return {
        'slowest keystroke, ms': await page.evaluate(() => Math.max(...window.delays)),
        ...row,
      };
    }),
};

export const DATA_SCENARIOS = { load: loading(1), 'load-10x': loading(10), query: querying };
