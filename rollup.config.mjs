// The bundles in dist/cdn/, for use without a bundler. `npx rollup -c` builds them alone, and
// `npm run build` along with the types, the stylesheet and the WordPress plugin.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { classicCopy, minifier } from './scripts/bundle.mjs';
import { CHUNK_NAMES, chunkOf, copyListModules } from './scripts/chunks.mjs';
import { entries } from './scripts/entries.mjs';
import { dropEmptyChunks, loader, UNHASHED } from './scripts/loader.mjs';
import { writeModules } from './scripts/modules.mjs';
import { optionalLitHtml, splitFeatures } from './scripts/on-demand.mjs';
import { callSettings, minifyTemplates } from './scripts/shrink.mjs';

const names = Object.keys(entries());
const tags = names.filter((name) => name !== 'scrollwork');
const moduleOf = (name) => `dist/${entries()[name]}.js`;
const plugins = [nodeResolve({ browser: true }), callSettings, minifyTemplates];

const COMPACT = { generatedCode: { preset: 'es2015', symbols: false }, freeze: false };

/** One tag, or the whole suite, as a file that needs no other and so can be copied. */
export const standAlone = (name) => ({
  input: moduleOf(name),
  logLevel: 'silent',
  plugins,
  output: {
    dir: 'dist/cdn',
    entryFileNames: `${name}.js`,
    inlineDynamicImports: true,
    ...COMPACT,
    plugins: [minifier, name === 'scrollwork' && classicCopy('Scrollwork')],
  },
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
  plugins: [copyListModules, optionalLitHtml, splitFeatures, ...plugins],
  output: {
    dir: 'dist/cdn',
    entryFileNames: `chunks/[name]-${UNHASHED}.js`,
    chunkFileNames: (chunk) => `chunks/${chunkName(chunk)}-${UNHASHED}.js`,
    hoistTransitiveImports: false,
    ...COMPACT,
    manualChunks: chunkOf,
    onlyExplicitManualChunks: true,
    plugins: [minifier, loader, dropEmptyChunks],
  },
};

export const bundles = [...names.map(standAlone), loaderChunks];

export default function fromSource() {
  writeModules();
  return bundles;
}
