// Compiles src/ to the modules in dist/, which are both the package and what Rollup bundles.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './run.mjs';
import { callPureTemplates } from './shrink.mjs';

export function writeModules() {
  // Checking the types is the linter's job.
  run('npx', ['tsc', '--noCheck']);
  for (const name of readdirSync('dist', { recursive: true })) {
    if (!name.endsWith('.js')) continue;
    const code = readFileSync(join('dist', name), 'utf8');
    const fixed = callPureTemplates(code);
    if (fixed !== code) writeFileSync(join('dist', name), fixed);
  }
}
