import { copyFileSync, rmSync } from 'node:fs';
import { run } from './run.mjs';

rmSync('dist', { recursive: true, force: true });
run('npx', ['tsc']);
run('npx', ['rollup', '--config', '--silent']);
copyFileSync('src/scrollwork.css', 'dist/cdn/scrollwork.css');
run('node', ['scripts/describe.mjs']);
