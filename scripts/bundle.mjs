// Bundles tsc's output for use without a bundler.
import { writeFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { minifySync } from '@swc/core';
import { transformSync } from 'esbuild';
import { rollup } from 'rollup';
import { entries } from './entries.mjs';
import { callSettings, minifyTemplates } from './shrink.mjs';

const BANNER = '/*! Scrollwork: MIT. Lit: Google LLC, BSD-3-Clause. */';

// Chromium then compiles a module in the background as it arrives, and not on each first call.
export const EAGER = '//# allFunctionsCalledOnLoad';

// Property names stay: two copies of the script on one page share objects.
// Each minifier finds savings that the other misses.
export function minified(code) {
  const once = transformSync(code, { minify: true, format: 'esm', target: 'es2022' }).code;
  return minifySync(once, {
    module: true,
    ecma: 2022,
    // These two rewrites shorten the code, but it then compresses worse.
    compress: { sequences: false, collapse_vars: false },
    format: { asciiOnly: true, comments: false },
  }).code;
}

export const minifier = {
  name: 'minify',
  renderChunk(code, { moduleIds }) {
    const isLicensed = moduleIds.some((id) => id.includes('node_modules'));
    return [EAGER, ...(isLicensed ? [BANNER] : []), minified(code)].join('\n');
  },
};

let cache;

/** `input` is a module under `dist/`, or several by name. Each module is parsed only once. */
export async function parse(input, options) {
  const path = (module) => `dist/${module}.js`;
  const bundle = await rollup({
    input:
      typeof input === 'string'
        ? path(input)
        : Object.fromEntries(Object.entries(input).map(([name, module]) => [name, path(module)])),
    logLevel: 'silent',
    // The cache would hide what other options change.
    cache: options ? undefined : cache,
    ...options,
    plugins: [options?.plugins, nodeResolve({ browser: true }), callSettings, minifyTemplates],
  });
  if (!options) cache ??= bundle.cache;
  return bundle;
}

/** Each of these files stands alone, so one can be copied. */
export async function writeStandAlone() {
  for (const [name, module] of Object.entries(entries())) {
    const bundle = await parse(module);
    const { output } = await bundle.write({
      file: `dist/cdn/${name}.js`,
      inlineDynamicImports: true,
      plugins: [minifier],
    });
    if (module !== 'index') continue;
    const { code } = transformSync(output[0].code, {
      format: 'iife',
      globalName: 'Scrollwork',
      minifyWhitespace: true,
      legalComments: 'none',
      banner: `${BANNER}"use strict";`,
    });
    writeFileSync('dist/cdn/scrollwork.iife.js', code);
  }
}
