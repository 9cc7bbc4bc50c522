// Packs the WordPress plugin, with the loader from the build.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync, transformSync } from 'esbuild';
import { zipSync } from 'fflate';
import { translationTemplate } from '../wordpress/translation-template.mjs';
import { entries } from './entries.mjs';

const inRepository = (...path) => join(fileURLToPath(new URL('..', import.meta.url)), ...path);
const read = (...path) => readFileSync(inRepository(...path));

// A zip holds local time, so this gives the same bytes in every time zone.
const MODIFIED = new Date(2020, 0, 1);

/** The files under a folder, by their path from it with `prefix` in front. */
function filesIn(folder, prefix = '') {
  const paths = readdirSync(inRepository(folder), { recursive: true })
    .filter((path) => statSync(inRepository(folder, path)).isFile())
    .map((path) => path.replaceAll('\\', '/'))
    .sort();
  return Object.fromEntries(paths.map((path) => [prefix + path, read(folder, path)]));
}

const EDITOR_SCRIPT = 'assets/table-block.js';

function editorScript() {
  const options = { bundle: true, write: false, charset: 'utf8', absWorkingDir: inRepository() };
  const { outputFiles } = buildSync({ ...options, entryPoints: ['wordpress/editor/index.js'] });
  return Buffer.from(outputFiles[0].contents);
}

/** The loader finds its chunks by its own address. This copy reads that from the page, so it may be moved or combined. */
function movableLoader() {
  const parts = String(read('dist/cdn/loader.js')).split('document.currentScript?.src');
  if (parts.length !== 2) throw new Error('The loader no longer reads its address as expected.');
  return Buffer.from(parts.join('document.querySelector("meta[name=scrollwork]")?.content'));
}

/** The tags' built-in words, by their names. Node 20 cannot import a module without waiting for it. */
function englishWords() {
  const source = String(read('src/core/words/english.ts'));
  const module = {};
  new Function('module', transformSync(source, { loader: 'ts', format: 'cjs' }).code)(module);
  return module.exports.ENGLISH;
}

function potFile(words) {
  const sources = [
    ...Object.entries(filesIn('wordpress/scrollwork')).filter(([path]) => /\.(php|js)$/.test(path)),
    ...Object.values(filesIn('wordpress/editor')).map((code) => [EDITOR_SCRIPT, code]),
  ].map(([path, code]) => [path, String(code)]);
  const [, description] = /Description: (.*)/.exec(read('wordpress/scrollwork/scrollwork.php'));
  const comment = 'translators: readers see this in a table or a list. Keep any {name} as it is.';
  const others = [
    { text: description, comment: "translators: the plugin's description." },
    ...Object.values(words).map((text) => ({ text, comment })),
  ];
  return Buffer.from(translationTemplate(sources, others));
}

/** Writes `dist/wordpress/scrollwork.zip`, and returns its path. */
export function packPlugin() {
  const words = englishWords();
  const files = {
    ...filesIn('wordpress/scrollwork'),
    ...filesIn('dist/cdn/chunks', 'cdn/chunks/'),
    'cdn/loader.js': read('dist/cdn/loader.js'),
    'cdn/loader.min.js': movableLoader(),
    'cdn/words.js': read('dist/cdn/words.js'),
    [EDITOR_SCRIPT]: editorScript(),
    'languages/scrollwork.pot': potFile(words),
    'cdn/scrollwork.css': read('dist/cdn/scrollwork.css'),
    LICENSE: read('LICENSE'),
  };

  const { version } = JSON.parse(read('package.json'));
  for (const path of ['scrollwork.php', 'readme.txt'])
    files[path] = Buffer.from(String(files[path]).replace('{version}', version));

  const hash = createHash('sha256');
  for (const path of Object.keys(files)) if (/\.(js|css)$/.test(path)) hash.update(files[path]);
  const tags = Object.keys(entries()).filter((name) => name !== 'scrollwork');
  files['build.json'] = Buffer.from(
    JSON.stringify({ hash: hash.digest('hex').slice(0, 8), tags, words }),
  );

  const zip = inRepository('dist/wordpress/scrollwork.zip');
  const inFolder = Object.entries(files).map(([path, bytes]) => [`scrollwork/${path}`, bytes]);
  mkdirSync(dirname(zip), { recursive: true });
  writeFileSync(zip, zipSync(Object.fromEntries(inFolder), { level: 9, mtime: MODIFIED }));
  return zip;
}
