import { compile } from './compile.mjs';

await compile();
console.error('Scrollwork: writing the manifest and the API tables');
await import('./describe.mjs');
