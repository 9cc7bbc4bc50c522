// Writes dist/, unless it was made from these very sources.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { writeStandAlone } from './bundle.mjs';
import { writeLoader } from './loader.mjs';
import { manifest } from './manifest.mjs';
import { writeReactComponents } from './react-components.mjs';
import { run } from './run.mjs';
import { callPureTemplates } from './shrink.mjs';
import { writeTypings } from './typings.mjs';
import { packPlugin } from './wordpress-plugin.mjs';

const STAMP = 'dist/.stamp';
const TOOLS = [
  'bundle',
  'compile',
  'entries',
  'loader',
  'manifest',
  'react-components',
  'shrink',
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

function writeModules() {
  // Checking the types is the linter's job.
  run('npx', ['tsc', '--noCheck']);
  for (const file of filesIn('dist').filter((file) => file.endsWith('.js'))) {
    const code = readFileSync(file, 'utf8');
    const fixed = callPureTemplates(code);
    if (fixed !== code) writeFileSync(file, fixed);
  }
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
    ...['package.json', 'package-lock.json', 'tsconfig.json'].filter(existsSync),
  ]);
  const stamp = () => `${sources} ${hashOf(filesIn('dist'))}`;
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === stamp()) return;

  // Leftovers go last, so that a server that is reading dist/ never finds it empty.
  const before = new Map(filesIn('dist').map((file) => [file, statSync(file).mtimeMs]));
  await step('compiling the TypeScript', writeModules);
  await step('bundling the stand-alone files', writeStandAlone);
  await step('bundling the loader and its chunks', writeLoader);
  await step('minifying the stylesheet', writeStyles);
  await step('writing types for frameworks and editors', () => writeTypings(manifest()));
  await step('writing the React components', () => writeReactComponents(manifest()));
  for (const [file, time] of before)
    if (statSync(file, { throwIfNoEntry: false })?.mtimeMs === time) rmSync(file);
  // Only now, so that it holds no chunk of an earlier build.
  await step('packing the WordPress plugin', packPlugin);
  writeFileSync(STAMP, stamp());
}
