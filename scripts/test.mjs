// Usage: npm test [-- --browsers chromium,firefox,webkit] [--grep title] [--jobs 3] [--no-build] [files or folders]
// With --engine-dependent, engines other than Chromium run only the files of test/engine-dependent.mjs.
// Tests that need no page run first, in Node. Then engines run one after another,
// each with several files side by side.
import { readdirSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { startTestRunner } from '@web/test-runner';
import { ENGINE_DEPENDENT } from '../test/engine-dependent.mjs';
import { runInNode } from '../test/support/node-runner.mjs';
import { configFor } from '../web-test-runner.config.mjs';
import { writeDemoData } from './demo-data.mjs';
import { run } from './run.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    'no-build': { type: 'boolean' },
    browsers: { type: 'string', default: 'chromium' },
    'engine-dependent': { type: 'boolean' },
    grep: { type: 'string' },
    jobs: { type: 'string' },
  },
});
const found = (positionals.length ? positionals : ['test']).flatMap((path) =>
  statSync(path).isDirectory()
    ? readdirSync(path, { recursive: true })
        .map((file) => join(path, file))
        .sort()
    : path,
);
const nodeFiles = found.filter((file) => file.endsWith('.test.mjs'));
const files = found.filter((file) => file.endsWith('.test.js'));
if (!nodeFiles.length && !files.length) throw new Error(`No test is in ${positionals.join(', ')}.`);
// The longest come first, so that none runs on alone at the end.
const isLong = (file) => /random|demos|return/.test(file);
files.sort((a, b) => isLong(b) - isLong(a));
// A test mostly waits for frames, but WebKit without a GPU takes two cores to draw them.
const cores = Math.min(availableParallelism(), 8);
const JOBS = { chromium: cores * 2, firefox: cores + 1, webkit: Math.ceil(cores / 2) };
const jobsFor = (engine) => Number(values.jobs ?? JOBS[engine] ?? 1);
if (values.jobs !== undefined && !/^[1-9]\d*$/.test(values.jobs))
  throw new Error(`--jobs takes a whole number from 1 up, not "${values.jobs}".`);
const totals = { passed: 0, failed: 0, skipped: 0 };

function count({ tests, suites }) {
  for (const { skipped, passed, error } of tests) {
    // Tests that --grep leaves out have no outcome at all.
    if (skipped || passed || error || !values.grep)
      totals[skipped ? 'skipped' : passed ? 'passed' : 'failed']++;
  }
  suites.forEach(count);
}

// The runner's own shutdown waits for a page that may be stuck.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

writeDemoData();
// These tests use the bundles as they are shipped; all others run on the source.
const needsBuild = files.some((path) => path.includes('embedding'));
if (needsBuild && !values['no-build']) run('node', ['scripts/build.mjs']);

async function runFiles(engine, only) {
  const config = await configFor(engine, { grep: values.grep, jobs: jobsFor(engine) });
  const runner = await startTestRunner({
    config: { ...config, files: only },
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
  });
  await new Promise((resolve) => runner.on('stopped', resolve));
  return [...runner.sessions.all()];
}

const crashed = ({ errors }) =>
  errors.some(({ message }) => /browser disconnected|did not finish/.test(message));

if (nodeFiles.length) {
  console.log('Testing in Node');
  Object.assign(totals, await runInNode(nodeFiles, values.grep));
}

for (const engine of files.length ? values.browsers.split(',') : []) {
  console.log(`Testing in ${engine}`);
  const isNarrowed = values['engine-dependent'] && engine !== 'chromium';
  let sessions = await runFiles(engine, isNarrowed ? ENGINE_DEPENDENT : files);
  // Without a GPU, WebKit draws through Mesa's software renderer, which may crash or stall.
  const lost = engine === 'webkit' ? sessions.filter(crashed).map(({ testFile }) => testFile) : [];
  if (lost.length) {
    console.log(`The browser crashed or stalled, so these run once more: ${lost.join(', ')}`);
    sessions = [...sessions.filter((one) => !crashed(one)), ...(await runFiles(engine, lost))];
  }
  for (const { testResults, errors, passed } of sessions) {
    const failedBefore = totals.failed;
    if (testResults) count(testResults);
    // A file that cannot load, or a browser that dies, fails without a failed test.
    const broken = values.grep ? errors.length : !passed;
    if (broken && totals.failed === failedBefore) totals.failed++;
  }
}

if (totals.skipped) console.log(`Skipped, as they need another engine: ${totals.skipped}`);
console.log(`${totals.passed} passed, ${totals.failed} failed`);
process.exit(totals.failed ? 1 : 0);
