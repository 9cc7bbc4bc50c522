// Measures the bundles, minified and gzipped, and checks that each tag's holds only its own feature.
import { readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { inputFor, minifiers } from '../rollup.config.mjs';
import { compile } from './compile.mjs';
import { entries } from './entries.mjs';
import { importableFrom } from './layers.mjs';

// In kB. A target is what the project aims for; only a size above its ceiling fails.
const BUDGETS = [
  { name: 'infinite-list', withLit: false, target: 18, ceiling: 25.6 },
  { name: 'sticky-infinite-list', withLit: false, target: 10, ceiling: 39 },
  { name: 'detect-scroll', withLit: false, target: 3, ceiling: 8.3 },
  { name: 'scrollwork', withLit: true, target: 35, ceiling: 92 },
];

const kilobytes = (code) => gzipSync(code, { level: 9 }).length / 1000;
const shipped = (name) => kilobytes(readFileSync(`dist/cdn/${name}.js`));

async function withoutLit(module, plugins = []) {
  const bundle = await rollup({
    ...inputFor(module),
    external: /^(lit|@lit)\b/,
    logLevel: 'silent',
  });
  return (await bundle.generate({ format: 'es', plugins })).output[0];
}

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

compile();

console.log('| Bundle | kB | Target | Ceiling | |\n| --- | --- | --- | --- | --- |');
for (const { name, withLit, target, ceiling } of BUDGETS) {
  const size = withLit
    ? shipped(name)
    : kilobytes((await withoutLit(entries()[name], minifiers)).code);
  const label = `${name}, ${withLit ? 'with' : 'without'} Lit`;
  const verdict = size > target ? 'misses its target' : 'meets its target';
  console.log(`| ${label} | ${size.toFixed(1)} | ${target} | ${ceiling} | ${verdict} |`);
  if (size > ceiling)
    fail(`${label} is ${size.toFixed(2)} kB, above its ceiling of ${ceiling} kB.`);
}

console.log('\n| dist/cdn | kB, with Lit |\n| --- | --- |');
for (const [name, module] of Object.entries(entries())) {
  if (module === 'index') continue;
  console.log(`| ${name}.js | ${shipped(name).toFixed(1)} |`);
  const allowed = importableFrom(module.split('/')[0]);
  for (const [id, { renderedLength }] of Object.entries((await withoutLit(module)).modules)) {
    if (id.startsWith('\0') || !renderedLength) continue;
    const path = relative('dist', id).replaceAll(sep, '/');
    if (!allowed.some((start) => path.startsWith(start)))
      fail(`${name}.js holds ${path}, of another feature.`);
  }
}
