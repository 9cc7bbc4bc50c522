// Installs the dependencies when they are missing or older than the lockfile.
import { existsSync, statSync } from 'node:fs';
import { run } from './run.mjs';

const installed = 'node_modules/.package-lock.json';
// npm writes both files within moments of each other, in no fixed order.
const SLACK_MS = 5000;

if (
  !existsSync(installed) ||
  statSync(installed).mtimeMs + SLACK_MS < statSync('package-lock.json').mtimeMs
) {
  // Some test drivers download browsers in their install scripts; nothing here needs one.
  run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']);
}
