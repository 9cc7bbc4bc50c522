// The Rollup plugin that names the loader's chunks, and writes the loader that fetches them.
import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { buildSync } from 'esbuild';
import { minified } from './bundle.mjs';
import { withSwappedNames } from './swap-names.mjs';

/** Stands in a chunk's file name for the hash of the whole build. */
export const UNHASHED = '_UNHASHED_';

/** The entry of a tag that another tag includes would only import the chunk that they share. */
const hasCode = ({ moduleIds }) => moduleIds.length > 0;

/** What these tags nearly always go on to fetch, and so get with their own code. */
const FETCHED_ALONG = {
  'refresh-indicator': 'refreshing',
  'sticky-list-item': 'link-targets',
  'sticky-infinite-list': 'template-binding',
  'sticky-infinite-grid': 'template-binding',
};

/** The chunks that each tag needs, imports first. */
export function chunksByTag(chunks) {
  const alsoFor = ({ name }) =>
    name in FETCHED_ALONG ? chunks.filter((chunk) => chunk.name === FETCHED_ALONG[name]) : [];
  const withImports = (chunk) => [
    ...chunk.imports.flatMap((file) =>
      withImports(chunks.find(({ fileName }) => fileName === file)),
    ),
    chunk,
  ];
  return Object.fromEntries(
    chunks
      .filter(({ isEntry }) => isEntry)
      .map((chunk) => [
        chunk.name,
        [...new Set([chunk, ...alsoFor(chunk)].flatMap(withImports))].filter(hasCode),
      ]),
  );
}

function loaderFor(chunks, hash) {
  const needs = chunksByTag(chunks);
  const readers = chunks.find(({ name }) => name === 'readers');
  const files = [...new Set([readers, ...Object.values(needs).flat()])];
  // Text compresses better than arrays do.
  const indices = Object.entries(needs).map(([tag, needed]) => [
    tag,
    String.fromCharCode(...needed.map((chunk) => 48 + files.indexOf(chunk))),
  ]);
  const { outputFiles } = buildSync({
    entryPoints: ['src/loader/loader.ts'],
    bundle: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    define: {
      CHUNKS: JSON.stringify(
        files.map(({ fileName }) => basename(fileName, `-${hash}.js`)).join(' '),
      ),
      HASH: JSON.stringify(hash),
      READERS: '"0"',
      NEEDS: JSON.stringify(Object.fromEntries(indices)),
    },
  });
  // Wrapped last, since the minifier would unwrap it, and its names would be the page's.
  return `(()=>{${withSwappedNames(minified(outputFiles[0].text))}})()`;
}

export const loader = {
  name: 'loader',
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle);
    // With a hash in the name, a cached loader never gets a chunk of another build. One for all
    // of them keeps the loader small.
    const hash = createHash('sha256')
      .update(chunks.map(({ code }) => code).join())
      .digest('hex')
      .slice(0, 8);
    const hashed = (text) => text.replaceAll(UNHASHED, hash);
    for (const chunk of chunks)
      Object.assign(chunk, {
        fileName: hashed(chunk.fileName),
        code: hashed(chunk.code),
        imports: chunk.imports.map(hashed),
      });
    this.emitFile({ type: 'asset', fileName: 'loader.js', source: loaderFor(chunks, hash) });
  },
};

/** Comes after `loader`, which still has to see what those entries import. */
export const dropEmptyChunks = {
  name: 'drop-empty-chunks',
  generateBundle(_, bundle, isWrite) {
    for (const [key, file] of Object.entries(bundle))
      if (isWrite && file.type === 'chunk' && !hasCode(file)) delete bundle[key];
  },
};
