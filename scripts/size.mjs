// Measures the bundles, minified and gzipped, and checks that each tag's holds only its own feature.
import { readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { rollup } from 'rollup';
import { loaderChunks, standAlone } from '../rollup.config.mjs';
import { compile } from './compile.mjs';
import { entries } from './entries.mjs';
import { importableFrom } from './layers.mjs';
import { chunksByTag } from './loader.mjs';
import { LATE_FOR_LISTS } from './on-demand.mjs';

const kilobytes = (code) => gzipSync(code, { level: 9 }).length / 1000;
const shipped = (name) => kilobytes(readFileSync(`dist/cdn/${name}.js`));

async function generate({ output, ...options }) {
  return (await (await rollup(options)).generate(output)).output;
}

/** A bundler splits these off as well. The readers, the formats and ranges count, though it splits those off too. */
const ON_DEMAND = {
  'sticky-infinite-list': [
    ...LATE_FOR_LISTS,
    'list/features/dividers',
    'list/features/gather',
    'list/features/search',
    'list/features/written-handover',
    'list/features/headers/link-targets',
  ],
};

const bareBundles = new Map();
async function withoutLit(tag) {
  if (!bareBundles.has(tag))
    bareBundles.set(
      tag,
      await generate({ ...standAlone(tag, ON_DEMAND[tag]), external: /^(lit|@lit)\b/ }),
    );
  return bareBundles.get(tag)[0];
}

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

await compile();
const allChunks = await generate(loaderChunks);
const needs = chunksByTag(allChunks);

const bare = async (tag) => kilobytes((await withoutLit(tag)).code);
const withLoader = (chunks) =>
  [...new Set(chunks)].reduce((sum, { code }) => sum + kilobytes(code), shipped('loader'));
const loaded = (tag) => withLoader(needs[tag]);
const tablePage = withLoader([
  ...needs['sticky-infinite-table'],
  ...needs['list-query'],
  allChunks.find(({ name }) => name === 'readers'),
]);

async function beyondCore(tag) {
  const [{ code }] = await generate({ ...standAlone(tag), external: /^(lit|@lit)\b|\/core\// });
  return kilobytes(code);
}

// In kB. A target is what the project aims for; only a size above its ceiling fails.
const BUDGETS = [
  // label, size, target, ceiling
  ['infinite-list, without Lit', await bare('infinite-list'), 18, 26.9],
  ['sticky-infinite-list, without Lit', await bare('sticky-infinite-list'), 10, 57],
  ['detect-scroll, without Lit', await bare('detect-scroll'), 3, 11.8],
  ['scrollwork, with Lit', shipped('scrollwork'), 35, 141.3],
  ['scroll-progress, beyond the core', await beyondCore('scroll-progress'), 3, 3],
  ['scroll-spy, beyond the core', await beyondCore('scroll-spy'), 3, 3],
  ['loader', shipped('loader'), 1.5, 1.5],
  ['detect-scroll, through the loader', loaded('detect-scroll'), 15, 15],
  ['sticky-infinite-list, through the loader', loaded('sticky-infinite-list'), 52, 52],
  ['a searchable table of a CSV file, through the loader', tablePage, 72, 75.3],
];

console.log('| Bundle | kB | Target | Ceiling | |\n| --- | --- | --- | --- | --- |');
for (const [label, size, target, ceiling] of BUDGETS) {
  const verdict = size > target ? 'misses its target' : 'meets its target';
  console.log(`| ${label} | ${size.toFixed(1)} | ${target} | ${ceiling} | ${verdict} |`);
  if (size > ceiling)
    fail(`${label} is ${size.toFixed(2)} kB, above its ceiling of ${ceiling} kB.`);
}

const PEERS = {
  '@tanstack/virtual-core': "export * from '@tanstack/virtual-core'",
  "virtua's VList, without React": "export { VList } from 'virtua'",
  '@lit-labs/virtualizer, without Lit': "import '@lit-labs/virtualizer'",
  "react-virtuoso's Virtuoso, without React": "export { Virtuoso } from 'react-virtuoso'",
};

console.log('\n| Peer | kB |\n| --- | --- |');
for (const [label, contents] of Object.entries(PEERS)) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: '.' },
    external: ['lit', 'react', 'react-dom'],
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  console.log(`| ${label} | ${kilobytes(outputFiles[0].text).toFixed(1)} |`);
}

console.log('\n| Tag | Stand-alone, kB | Through the loader, kB |\n| --- | --- | --- |');
for (const [name, module] of Object.entries(entries())) {
  if (module === 'index') continue;
  console.log(`| ${name} | ${shipped(name).toFixed(1)} | ${loaded(name).toFixed(1)} |`);
  const allowed = importableFrom(module.split('/')[0]);
  for (const [id, { renderedLength }] of Object.entries((await withoutLit(name)).modules)) {
    if (id.startsWith('\0') || !renderedLength) continue;
    const path = relative('dist', id).replaceAll(sep, '/');
    if (!allowed.some((start) => path.startsWith(start)))
      fail(`${name}.js holds ${path}, of another feature.`);
  }
}

// The grid and the table share the list's folder, so the check above would let them through.
const LAYOUT = /list\/(layouts|features\/(grid|table))\//;
for (const name of ['infinite-list', 'sticky-infinite-list', 'list-query', 'list-selection']) {
  const chunks = [await withoutLit(name), ...needs[name]];
  for (const id of chunks.flatMap(({ moduleIds }) => moduleIds))
    if (LAYOUT.test(id.replaceAll(sep, '/'))) fail(`<${name}> brings ${relative('dist', id)}.`);
}

const USES_LIST = /^(infinite-list|sticky-infinite-|list-query|table-column)/;
for (const [name, chunks] of Object.entries(needs))
  if (!USES_LIST.test(name) && chunks.some((chunk) => chunk.name === 'list'))
    fail(`Through the loader, <${name}> fetches the list's code.`);
