// Writes dist/cdn/loader.js and the chunks that it fetches.
import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { minified, minifier, parse } from './bundle.mjs';
import { entries } from './entries.mjs';
import { optionalLitHtml } from './shrink.mjs';

// What nearly every tag needs. As one file it compresses better than in the pieces that each uses.
const CORE =
  /^\0|node_modules\/(lit-element|@lit\/reactive-element)|dist\/core\/(element\/(?!reload|control|registry)|page\/(dom|frame|shared|size-)|scroll\/(?!inset|snapping|viewport))/;

// The same for lists, and the tags that only ever come with one.
const LIST =
  /dist\/list\/(engine\/|dom\/(?!placeholder|create-part|geometry)|model\/(?!sticky|sections)|sources\/(item-source|field)\.|elements\/(infinite-list|list-settings)\.js|features\/(dragged-row|entered-values|printing|refreshing))/;
const GROUPS = { core: CORE, list: LIST };

const UNHASHED = '_UNHASHED_';

/** The entry of a tag that another tag includes would only import the chunk that they share. */
const hasCode = ({ moduleIds }) => moduleIds.length > 0;

/** The tags' code, with each module in one chunk only, and the chunks that each tag needs, imports first. */
export async function splitChunks() {
  const tags = Object.entries(entries()).filter(([, module]) => module !== 'index');
  const bundle = await parse(Object.fromEntries(tags), {
    plugins: [optionalLitHtml],
    preserveEntrySignatures: false,
  });
  const shared = new Map();
  const sharedName = ([id]) => `shared${shared.get(id) ?? shared.set(id, shared.size).get(id)}`;
  const { output } = await bundle.generate({
    entryFileNames: `[name]-${UNHASHED}.js`,
    chunkFileNames: ({ name, isDynamicEntry, moduleIds }) =>
      `${name in GROUPS || isDynamicEntry ? name : sharedName(moduleIds)}-${UNHASHED}.js`,
    hoistTransitiveImports: false,
    manualChunks: (id) =>
      Object.keys(GROUPS).find((name) => GROUPS[name].test(id.replaceAll('\\', '/'))),
    onlyExplicitManualChunks: true,
    plugins: [minifier],
  });
  // With a hash in the name, a cached loader never gets a chunk of another build. One for all
  // of them keeps the loader small.
  const hash = createHash('sha256')
    .update(output.map(({ code }) => code).join())
    .digest('hex')
    .slice(0, 8);
  const hashed = (text) => text.replaceAll(UNHASHED, hash);
  for (const chunk of output)
    Object.assign(chunk, {
      fileName: hashed(chunk.fileName),
      code: hashed(chunk.code),
      imports: chunk.imports.map(hashed),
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
