// What the demo server, the test runner and the screenshot script have in common.
import { readdirSync } from 'node:fs';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { entries } from './entries.mjs';

export const HOST = '127.0.0.1';

/** Serves `src/` as JavaScript, and answers bundle addresses with it unless they end in `?built`. */
export function sourcePlugins() {
  return [
    {
      name: 'bundles-from-source',
      serve({ path, query }) {
        if ('built' in query) return undefined;
        const name = /^\/dist\/cdn\/([a-z-]+)\.js$/.exec(path)?.[1];
        const entry = name && entries()[name];
        if (entry) return `export * from '/src/${entry}.ts';`;
      },
    },
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
  ];
}

/** Each module in `scripts/endpoints/` default-exports a Koa middleware for demos or tests. */
export async function endpoints() {
  const folder = new URL('endpoints/', import.meta.url);
  const modules = await Promise.all(
    readdirSync(folder).map((file) => import(new URL(file, folder))),
  );
  return modules.map((module) => module.default);
}
