// Runs the tests that need no page, `*.test.mjs`, in Node.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from 'node:test';
import { buildSync } from 'esbuild';

/** Resolves to the number of tests that `passed` and `failed`. */
export async function runInNode(files, grep) {
  const totals = { passed: 0, failed: 0 };
  const folder = mkdtempSync(join(tmpdir(), 'scrollwork-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const [at, file] of files.entries()) {
    const outfile = join(folder, `${at}.mjs`);
    buildSync({ entryPoints: [file], outfile, bundle: true, format: 'esm', platform: 'node' });
    const failedBefore = totals.failed;
    for await (const { type, data } of run({ files: [outfile], testNamePatterns: grep })) {
      if (type === 'test:stderr') process.stderr.write(data.message);
      if (data.skip || data.details?.type === 'suite') continue;
      if (type === 'test:pass') totals.passed++;
      if (type !== 'test:fail') continue;
      totals.failed++;
      console.log(`${data.name}\n`, data.details.error.cause ?? data.details.error);
    }
    console.log(
      `${at + 1}/${files.length} ${totals.failed > failedBefore ? 'FAILED' : 'ok'} ${file}`,
    );
  }
  return totals;
}
