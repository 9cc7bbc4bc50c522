// What the demo server, the test runner and the screenshot script have in common.
import { readdirSync } from 'node:fs';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { buildSync } from 'esbuild';
import { entries } from './entries.mjs';

export const HOST = '127.0.0.1';

const TYPESCRIPT = { target: 'es2022', tsconfig: 'tsconfig.json' };

function bundleOf(entry) {
  const options = { ...TYPESCRIPT, bundle: true, format: 'esm', write: false };
  return buildSync({ ...options, entryPoints: [`src/${entry}.ts`] }).outputFiles[0].text;
}

/**
 * Serves `src/` as JavaScript, and answers bundle addresses with it unless they end in `?built`.
 * With `isBundled` each is one file, which loads much faster but does not follow edits.
 */
export function sourcePlugins({ isBundled = false } = {}) {
  const bundles = {};
  return [
    {
      name: 'bundles-from-source',
      serve({ path, query }) {
        if ('built' in query) return undefined;
        const name = /^\/dist\/cdn\/([a-z-]+)\.js$/.exec(path)?.[1];
        const entry = name && entries()[name];
        if (!entry) return undefined;
        return isBundled
          ? (bundles[name] ??= bundleOf(entry))
          : `export * from '/src/${entry}.ts';`;
      },
    },
    esbuildPlugin({ ts: true, ...TYPESCRIPT }),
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
