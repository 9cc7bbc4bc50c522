// The files of the site that are made rather than copied, for `npm start` and `npm run site` alike.
import { readdirSync, readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { layout } from './layout.mjs';
import { pageOf, renderMarkdown } from './markdown.mjs';
import { searchIndex } from './search-index.mjs';

/** The README, and then the pages in the order of its table. */
function navigation() {
  const [, table] = /^## Manual\n([^]*?)^## /m.exec(readFileSync('README.md', 'utf8'));
  const pages = [...table.matchAll(/\[(.+?)\]\((docs\/[\w-]+\.md)\)/g)].map(([, text, file]) => ({
    path: pageOf(file),
    label: text.replaceAll('<', '&lt;').replace(/`(.*)`/, '<code>$1</code>'),
  }));
  return [{ path: 'index.html', label: 'Overview' }, ...pages];
}

const bodyOf = (file) => ({ path: pageOf(file), ...renderMarkdown(readFileSync(file, 'utf8')) });

const renderPage = (file) => layout(bodyOf(file), navigation());

function renderIndex(sources) {
  const pages = navigation().map(({ path }) => sources.find((file) => pageOf(file) === path));
  return JSON.stringify(searchIndex(pages.filter(Boolean).map(bodyOf)));
}

const bundleHighlighter = () =>
  buildSync({
    entryPoints: ['scripts/manual/highlight.mjs'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].text;

/** Maps each path within the site to the function that makes its text. */
export function manualFiles() {
  const docs = readdirSync('docs').filter((name) => name.endsWith('.md'));
  const sources = ['README.md', ...docs.map((name) => `docs/${name}`)];
  return new Map([
    ...sources.map((file) => [pageOf(file), () => renderPage(file)]),
    ['manual/highlight.js', bundleHighlighter],
    ['manual/search.json', () => renderIndex(sources)],
  ]);
}
