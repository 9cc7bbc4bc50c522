// Usage: npm run bench [-- --rounds 3] [--only scrollwork,virtua] [scenario names]
// Contenders take turns within each round, so that a machine's moods affect them alike.
import { copyFileSync, cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { context } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../scripts/browsers.mjs';
import { EAGER } from '../scripts/bundle.mjs';
import { compile } from '../scripts/compile.mjs';
import { HOST } from '../scripts/server.mjs';
import { DATA_SCENARIOS } from './data.mjs';
import { VISIT_SCENARIOS } from './first-visit.mjs';
import { SCENARIOS as SCROLLING } from './scenarios.mjs';
import { TRACE_SCENARIOS } from './trace-scenarios.mjs';
import { Trial } from './trial.mjs';

const SCENARIOS = { ...SCROLLING, ...DATA_SCENARIOS, ...VISIT_SCENARIOS, ...TRACE_SCENARIOS };
const OUTPUT = 'bench/.build';
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '3' }, only: { type: 'string' } },
});
const unknown = positionals.find((name) => !SCENARIOS[name]);
if (unknown) throw new Error(`No scenario "${unknown}". Use ${Object.keys(SCENARIOS).join(', ')}.`);

async function serve() {
  await compile();
  cpSync('dist/cdn/sticky-infinite-list.js', `${OUTPUT}/cdn/sticky-infinite-list.js`);
  const bundler = await context({
    entryPoints: [
      'bench/page/driver.js',
      ...readdirSync('bench/contenders').map((file) => `bench/contenders/${file}`),
    ],
    entryNames: '[name]',
    outdir: OUTPUT,
    bundle: true,
    external: ['/cdn/*'],
    minify: true,
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  });
  await bundler.rebuild();
  copyFileSync('bench/page/index.html', `${OUTPUT}/index.html`);
  await bundler.dispose();
  for (const name of ['scrollwork-plain', 'lit-virtualizer'])
    writeFileSync(
      `${OUTPUT}/${name}-hinted.js`,
      `${EAGER}\n${readFileSync(`${OUTPUT}/${name}.js`)}`,
    );
  const server = await context({});
  const { port } = await server.serve({ host: HOST, servedir: OUTPUT });
  return { origin: `http://${HOST}:${port}`, stop: () => server.dispose() };
}

function median(samples) {
  const sorted = samples.toSorted((a, b) => (a < b ? -1 : 1));
  return sorted[Math.floor(sorted.length / 2)];
}

function printTable(title, results) {
  const columns = [...new Set([...results.values()].flat().flatMap(Object.keys))];
  const cell = (value = '') =>
    typeof value === 'number' && value % 1 ? value.toFixed(value < 10 ? 2 : 1) : value;
  console.log(
    `\n### ${title}\n\n| | ${columns.join(' | ')} |\n|${' --- |'.repeat(columns.length + 1)}`,
  );
  for (const [label, rows] of results) {
    const cells = columns.map((name) =>
      cell(median(rows.filter((row) => name in row).map((row) => row[name]))),
    );
    console.log(`| ${label} | ${cells.join(' | ')} |`);
  }
}

const { origin, stop } = await serve();
const browser = await puppeteer.launch({ ...chromiumOptions(), protocolTimeout: 120_000 });
console.log(
  `${await browser.version()}, ${cpus().length} cores of ${cpus()[0].model}, medians of ${values.rounds} rounds`,
);

for (const name of positionals.length ? positionals : Object.keys(SCENARIOS)) {
  const { title, entries, measure, run, rounds = Number(values.rounds) } = SCENARIOS[name];
  const chosen = entries.filter(
    ([, contender]) => values.only?.split(',').includes(contender) ?? true,
  );
  const results = new Map(chosen.map(([label]) => [label, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [label, contender, options] of chosen) {
      if (run) {
        results.get(label).push(await run(browser, options));
        continue;
      }
      const trial = await Trial.open(browser, origin, contender, options);
      const row = await measure(trial, options, contender, round).catch(({ message }) => ({
        failed: message.split('\n')[0],
      }));
      results.get(label).push(row);
      await trial.close();
    }
  }
  printTable(title, results);
}
await browser.close();
await stop();
