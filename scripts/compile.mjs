// Writes dist/, unless it was made from these very sources.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { manifest } from './manifest.mjs';
import { run } from './run.mjs';
import { callPureTemplates } from './shrink.mjs';
import { writeTypings } from './typings.mjs';

const STAMP = 'dist/.stamp';
const TOOLS = ['compile', 'entries', 'manifest', 'shrink', 'typings'];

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

export function compile() {
  const sources = hashOf([
    ...filesIn('src'),
    ...TOOLS.map((name) => `scripts/${name}.mjs`),
    ...['package.json', 'package-lock.json', 'rollup.config.mjs', 'tsconfig.json'].filter(
      existsSync,
    ),
  ]);
  const stamp = () => `${sources} ${hashOf(filesIn('dist'))}`;
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === stamp()) return;

  // Leftovers go last, so that a server that is reading dist/ never finds it empty.
  const before = new Map(filesIn('dist').map((file) => [file, statSync(file).mtimeMs]));
  // Checking the types is the linter's job.
  run('npx', ['tsc', '--noCheck']);
  for (const file of filesIn('dist').filter((file) => file.endsWith('.js'))) {
    const code = readFileSync(file, 'utf8');
    const fixed = callPureTemplates(code);
    if (fixed !== code) writeFileSync(file, fixed);
  }
  run('npx', ['rollup', '--config', '--silent']);
  const styles = readFileSync('src/scrollwork.css', 'utf8');
  writeFileSync(
    'dist/cdn/scrollwork.css',
    transformSync(styles, { loader: 'css', minify: true }).code,
  );
  writeTypings(manifest());
  for (const [file, time] of before)
    if (statSync(file, { throwIfNoEntry: false })?.mtimeMs === time) rmSync(file);
  writeFileSync(STAMP, stamp());
}
