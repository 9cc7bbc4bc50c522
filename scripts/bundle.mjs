// Rollup plugins that turn a bundle into the files that are shipped.
import { minifySync } from '@swc/core';
import { transformSync } from 'esbuild';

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

/** Adds a copy of the bundle for a classic `<script>`, with its exports under the global `name`. */
export const classicCopy = (name) => ({
  name: 'classic-copy',
  generateBundle(_, bundle) {
    const [{ code, fileName }] = Object.values(bundle);
    const { code: source } = transformSync(code, {
      format: 'iife',
      globalName: name,
      minifyWhitespace: true,
      legalComments: 'none',
      banner: `${BANNER}"use strict";`,
    });
    this.emitFile({ type: 'asset', fileName: fileName.replace(/js$/, 'iife.js'), source });
  },
});
