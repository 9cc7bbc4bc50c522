import { readdirSync } from 'node:fs';

/** Each bundle's name, and its module under `src/` without the extension. */
export function entries() {
  const tags = readdirSync(new URL('../src', import.meta.url), { recursive: true })
    .map((file) => /^(.*[\\/]([a-z-]+)\.define)\.ts$/.exec(file))
    .filter(Boolean)
    .map(([, module, tag]) => [tag, module.replaceAll('\\', '/')]);
  return { scrollwork: 'index', ...Object.fromEntries(tags.sort()) };
}
