// Writes dist/, unless it was made from these very sources.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { rollup } from 'rollup';
import { bundles } from '../rollup.config.mjs';
import { manifest } from './manifest.mjs';
import { writeReactComponents } from './react-components.mjs';
import { writeModules } from './modules.mjs';
import { writeTypings } from './typings.mjs';
import { packPlugin } from './wordpress-plugin.mjs';

const STAMP = 'dist/.stamp';
const TOOLS = [
  'bundle',
  'chunks',
  'compile',
  'entries',
  'export-names',
  'late-parts',
  'loader',
  'manifest',
  'modules',
  'move-functions',
  'on-demand',
  'plain-fields',
  'private-names',
  'react-components',
  'repack',
  'shrink',
  'store-names',
  'swap-names',
  'swap-worker',
  'typings',
  'wordpress-plugin',
];

const filesIn = (folder) =>
  existsSync(folder)
    ? readdirSync(folder, { recursive: true })
        .map((file) => join(folder, file))
        .filter((file) => statSync(file).isFile() && file !== join(STAMP))
        .sort()
    : [];

function hashOf(files) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

/** On stderr, since `npm pack --json` owns stdout. */
async function step(doing, work) {
  console.error(`Scrollwork: ${doing}`);
  await work();
}

async function writeBundles() {
  // Bundles with the same plugins parse each module only once for them all.
  const caches = new Map();
  const written = [];
  for (const { output, ...options } of bundles) {
    const kind = options.plugins.map(({ name }) => name).join();
    const bundle = await rollup({ ...options, cache: caches.get(kind) });
    if (!caches.has(kind)) caches.set(kind, bundle.cache);
    written.push(bundle.write(output));
  }
  await Promise.all(written);
}

function writeStyles() {
  const styles = readFileSync('src/scrollwork.css', 'utf8');
  const { code } = transformSync(styles, { loader: 'css', minify: true });
  writeFileSync('dist/cdn/scrollwork.css', code);
}

export async function compile() {
  const sources = hashOf([
    ...filesIn('src'),
    ...filesIn('wordpress'),
    ...TOOLS.map((name) => `scripts/${name}.mjs`),
    ...['rollup.config.mjs', 'package.json', 'package-lock.json', 'tsconfig.json'].filter(
      existsSync,
    ),
  ]);
  const stamp = () => `${sources} ${hashOf(filesIn('dist'))}`;
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === stamp()) return;

  // Leftovers go last, so that a server that is reading dist/ never finds it empty.
  const before = new Map(filesIn('dist').map((file) => [file, statSync(file).mtimeMs]));
  await step('compiling the TypeScript', writeModules);
  await step('bundling the stand-alone files, the loader and its chunks', writeBundles);
  await step('minifying the stylesheet', writeStyles);
  await step('writing types for frameworks and editors', () => writeTypings(manifest()));
  await step('writing the React components', () => writeReactComponents(manifest()));
  for (const [file, time] of before)
    if (statSync(file, { throwIfNoEntry: false })?.mtimeMs === time) rmSync(file);
  // Only now, so that it holds no chunk of an earlier build.
  await step('packing the WordPress plugin', packPlugin);
  writeFileSync(STAMP, stamp());
}
