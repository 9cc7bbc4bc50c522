// Packs the WordPress plugin, with the loader from the build.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { zipSync } from 'fflate';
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

/** Writes `dist/wordpress/scrollwork.zip`, and returns its path. */
export function packPlugin() {
  const files = {
    ...filesIn('wordpress/scrollwork'),
    ...filesIn('dist/cdn/chunks', 'cdn/chunks/'),
    'cdn/loader.js': read('dist/cdn/loader.js'),
    'cdn/scrollwork.css': read('dist/cdn/scrollwork.css'),
    LICENSE: read('LICENSE'),
  };

  const { version } = JSON.parse(read('package.json'));
  for (const path of ['scrollwork.php', 'readme.txt'])
    files[path] = Buffer.from(String(files[path]).replace('{version}', version));

  const hash = createHash('sha256');
  for (const path of Object.keys(files)) if (/\.(js|css)$/.test(path)) hash.update(files[path]);
  const tags = Object.keys(entries()).filter((name) => name !== 'scrollwork');
  files['build.json'] = Buffer.from(JSON.stringify({ hash: hash.digest('hex').slice(0, 8), tags }));

  const zip = inRepository('dist/wordpress/scrollwork.zip');
  const inFolder = Object.entries(files).map(([path, bytes]) => [`scrollwork/${path}`, bytes]);
  mkdirSync(dirname(zip), { recursive: true });
  writeFileSync(zip, zipSync(Object.fromEntries(inFolder), { level: 9, mtime: MODIFIED }));
  return zip;
}
