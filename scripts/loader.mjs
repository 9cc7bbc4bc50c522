// Writes dist/cdn/loader.js and the chunks that it fetches.
import { mkdirSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { minified, minifier, parse } from './bundle.mjs';
import { entries } from './entries.mjs';
import { optionalLitHtml } from './shrink.mjs';

// What nearly every tag needs. As one file it compresses better than in the pieces that each uses.
const CORE =
  /^\0|node_modules\/(lit-element|@lit\/reactive-element)|dist\/core\/(element\/(?!reload|control|registry)|page\/(dom|frame|shared|size-)|scroll\/(?!inset|snapping|viewport))/;

/** The entry of a tag that another tag includes would only import the chunk that they share. */
const hasCode = ({ moduleIds }) => moduleIds.length > 0;

/** The tags' code, with each module in one chunk only, and the chunks that each tag needs, imports first. */
export async function splitChunks() {
  const tags = Object.entries(entries()).filter(([, module]) => module !== 'index');
  const bundle = await parse(Object.fromEntries(tags), {
    plugins: [optionalLitHtml],
    preserveEntrySignatures: false,
  });
  const { output } = await bundle.generate({
    // With a hash in the name, a cached loader never gets a chunk of another build.
    entryFileNames: '[name]-[hash:6].js',
    chunkFileNames: ({ name, isDynamicEntry }) =>
      `${name === 'core' || isDynamicEntry ? name : 'shared'}-[hash:6].js`,
    hashCharacters: 'base36',
    hoistTransitiveImports: false,
    manualChunks: (id) => (CORE.test(id.replaceAll('\\', '/')) ? 'core' : undefined),
    onlyExplicitManualChunks: true,
    plugins: [minifier],
  });
  const needsOf = (chunk) => [
    ...chunk.imports.flatMap((file) => needsOf(output.find(({ fileName }) => fileName === file))),
    chunk,
  ];
  const needs = output
    .filter(({ isEntry }) => isEntry)
    .map((chunk) => [chunk.name, [...new Set(needsOf(chunk))].filter(hasCode)]);
  return { chunks: output.filter(hasCode), needs: Object.fromEntries(needs) };
}

export async function writeLoader() {
  const { chunks, needs } = await splitChunks();
  mkdirSync('dist/cdn/chunks', { recursive: true });
  for (const { fileName, code } of chunks) writeFileSync(`dist/cdn/chunks/${fileName}`, code);
  // Text compresses better than arrays do.
  const files = [...new Set(Object.values(needs).flat())];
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
      CHUNKS: JSON.stringify(files.map(({ fileName }) => fileName.replace(/\.js$/, '')).join(' ')),
      NEEDS: JSON.stringify(Object.fromEntries(indices)),
    },
  });
  // Wrapped last, since the minifier would unwrap it, and its names would be the page's.
  writeFileSync('dist/cdn/loader.js', `(()=>{${minified(outputFiles[0].text)}})()`);
}
