// Rollup plugins that turn a bundle into the files that are shipped.
import { minifySync } from '@swc/core';
import { transformSync } from 'esbuild';
import { minifySync as minifyByOxc } from 'oxc-minify';
import { withFunctionsMoved } from './move-functions.mjs';
import { PLAIN_NAMES, withMarkedClasses, withPlainFields } from './plain-fields.mjs';
import { privateNames } from './private-names.mjs';
import { repacked } from './repack.mjs';
import { STORE_NAMES } from './store-names.mjs';
import { swappedAside } from './swap-worker.mjs';

const BANNER = '/*! Scrollwork: MIT. Lit: Google LLC, BSD-3-Clause. */';

// Chromium then compiles a module in the background as it arrives, and not on each first call.
export const EAGER = '//# allFunctionsCalledOnLoad';

// Each minifier finds savings that the others miss.
export function minified(code, names = {}) {
  const options = { minify: true, format: 'esm', target: 'es2022', ...names };
  const { code: once, mangleCache } = transformSync(code, options);
  names.mangleCache = mangleCache;
  const twice = minifySync(once, {
    module: true,
    ecma: 2022,
    // These two rewrites shorten the code, but it then compresses worse.
    compress: { sequences: false, collapse_vars: false },
    format: { comments: false },
  }).code;
  const compress = { target: 'es2022', sequences: false };
  return minifyByOxc('bundle.js', twice, { module: true, compress }).code;
}

/** A server may send a script with another charset than the page's. */
const asAscii = (code) =>
  code.replace(/[^\0-~]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** The files of one output get the same short names. `isThorough` takes seconds to save 1%. */
export function minifier({ isThorough }) {
  let names;
  return {
    name: 'minify',
    renderStart() {
      const { shortened, taken } = privateNames();
      names = {
        mangleProps: new RegExp(`^(${[...shortened, ...Object.keys(STORE_NAMES)].join('|')})$`),
        mangleCache: {
          ...Object.fromEntries([...taken, ...PLAIN_NAMES].map((name) => [name, false])),
          ...STORE_NAMES,
        },
      };
    },
    async renderChunk(code, { moduleIds }) {
      const isLicensed = moduleIds.some((id) => id.includes('node_modules'));
      const short = asAscii(repacked(minified(withMarkedClasses(code), names)));
      const shortest = withPlainFields(
        isThorough ? withFunctionsMoved(await swappedAside(short)) : short,
      );
      return [EAGER, ...(isLicensed ? [BANNER] : []), shortest].join('\n');
    },
  };
}

/** Turns a module into a classic script, with its exports under the global `name`. */
export const classicScript = (name) => ({
  name: 'classic-script',
  renderChunk: (code) =>
    transformSync(code, {
      format: 'iife',
      globalName: name,
      minifyWhitespace: true,
      legalComments: 'none',
      banner: `${BANNER}"use strict";`,
    }).code,
});
