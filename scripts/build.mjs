import { compile } from './compile.mjs';
import { run } from './run.mjs';

compile();
run('node', ['scripts/describe.mjs']);
