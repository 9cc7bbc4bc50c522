// The bundles in dist/cdn/, for use without a bundler. `npx rollup -c` builds them alone, and
// `npm run build` along with the types, the stylesheet and the WordPress plugin.
import { basename } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { classicScript, minifier } from './scripts/bundle.mjs';
import { CHUNK_NAMES, chunkOf, copyModules } from './scripts/chunks.mjs';
import { entries } from './scripts/entries.mjs';
import { plainExports } from './scripts/export-names.mjs';
import { DEFERRED, deferFunctions, lateWarnings } from './scripts/late-parts.mjs';
import { dropEmptyChunks, loader, UNHASHED } from './scripts/loader.mjs';
import { writeModules } from './scripts/modules.mjs';
import {
  adoptedSheetsOnly,
  LATE_MODULES,
  leaveOut,
  optionalLitHtml,
  splitFeatures,
} from './scripts/on-demand.mjs';
import { callSettings, minifyTemplates } from './scripts/shrink.mjs';

const names = Object.keys(entries());
const tags = names.filter((name) => name !== 'scrollwork');
const moduleOf = (name) => `dist/${entries()[name]}.js`;
const plugins = [nodeResolve({ browser: true }), adoptedSheetsOnly, callSettings, minifyTemplates];

const COMPACT = { generatedCode: { preset: 'es2015', symbols: false }, freeze: false };

const MOST_USED = ['scrollwork.js', 'sticky-infinite-list.js', 'infinite-list.js'];

const oneFile = (input, file, { before = [], after = [] } = {}) => ({
  input,
  logLevel: 'silent',
  plugins: [...before, ...plugins],
  makeAbsoluteExternalsRelative: false,
  output: {
    dir: 'dist/cdn',
    entryFileNames: file,
    inlineDynamicImports: true,
    ...COMPACT,
    plugins: [minifier({ isThorough: MOST_USED.includes(file) }), ...after],
  },
});

/** One tag, or the whole suite, as a file that can be copied. */
export const standAlone = (name, late = LATE_MODULES[name]) =>
  oneFile(moduleOf(name), `${name}.js`, {
    before: [
      ...(late ? [leaveOut(late)] : []),
      ...(name === 'scrollwork' ? [deferFunctions, lateWarnings()] : []),
    ],
  });

const lateFile = (module) => oneFile(`dist/${module}.js`, `late/${basename(module)}.js`);

const classic = oneFile(moduleOf('scrollwork'), 'scrollwork.iife.js', {
  after: [classicScript('Scrollwork')],
});

const sharedChunks = new Map();
function chunkName({ name, isDynamicEntry, moduleIds: [id] }) {
  if (isDynamicEntry || CHUNK_NAMES.includes(name)) return name;
  if (!sharedChunks.has(id)) sharedChunks.set(id, sharedChunks.size);
  return `shared${sharedChunks.get(id)}`;
}

/** Every tag's code with each module in one chunk only, and the loader that fetches the chunks. */
export const loaderChunks = {
  input: Object.fromEntries(tags.map((tag) => [tag, moduleOf(tag)])),
  logLevel: 'silent',
  preserveEntrySignatures: false,
  plugins: [copyModules, optionalLitHtml, splitFeatures, ...plugins],
  output: {
    dir: 'dist/cdn',
    entryFileNames: `chunks/[name]-${UNHASHED}.js`,
    chunkFileNames: (chunk) => `chunks/${chunkName(chunk)}-${UNHASHED}.js`,
    hoistTransitiveImports: false,
    ...COMPACT,
    manualChunks: chunkOf,
    onlyExplicitManualChunks: true,
    plugins: [minifier({ isThorough: true }), plainExports, loader, dropEmptyChunks],
  },
};

/** The slowest to minify come first. */
export const bundles = [
  loaderChunks,
  ...names
    .toSorted((a, b) => MOST_USED.includes(`${b}.js`) - MOST_USED.includes(`${a}.js`))
    .map((name) => standAlone(name)),
  classic,
  oneFile('dist/words.js', 'words.js'),
  ...[...new Set([...Object.values(LATE_MODULES).flat(), ...DEFERRED])].map(lateFile),
];

export default function fromSource() {
  writeModules();
  return bundles;
}
