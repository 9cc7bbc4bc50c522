// Writes custom-elements.json and the docs' API and support tables. With --check, fails if they are stale.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { apiTables } from './api-tables.mjs';
import { elementsOf, manifest, manifestText } from './manifest.mjs';
import { supportTable } from './support.mjs';

const API_BLOCK = /<!-- api: ([a-z-]+)(?: beyond ([a-z-]+))? -->[^]*?<!-- end api -->/g;
const SUPPORT_BLOCK = /<!-- support -->[^]*?<!-- end support -->/;
const description = manifest();
const elements = new Map(elementsOf(description).map((element) => [element.tagName, element]));
const files = new Map([['custom-elements.json', manifestText(description)]]);

for (const name of readdirSync('docs').filter((file) => file.endsWith('.md'))) {
  const path = `docs/${name}`;
  const page = readFileSync(path, 'utf8');
  if (!page.match(API_BLOCK) && !page.match(SUPPORT_BLOCK)) continue;
  const filled = page
    .replace(SUPPORT_BLOCK, () => `<!-- support -->\n\n${supportTable()}\n\n<!-- end support -->`)
    .replace(API_BLOCK, (block, tag, base) => {
      if (!elements.has(tag))
        throw new Error(`${path} asks for <${tag}>, but no class has that @tag.`);
      const tables = apiTables(elements.get(tag), elements.get(base));
      return `${block.split('\n')[0]}\n\n${tables}\n\n<!-- end api -->`;
    });
  files.set(path, await format(filled, { ...(await resolveConfig(path)), filepath: path }));
}

for (const [path, content] of files) {
  if (existsSync(path) && readFileSync(path, 'utf8') === content) continue;
  if (process.argv.includes('--check')) {
    console.error(`${path} is stale. Run "npm run build" and commit the result.`);
    process.exitCode = 1;
  } else {
    writeFileSync(path, content);
  }
}
