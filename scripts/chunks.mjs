// How the loader's code is divided into files. Fewer and larger files compress better and arrive sooner.
import { readFileSync } from 'node:fs';

const slashed = (id) => id.replaceAll('\\', '/');

/** What nearly every tag needs. */
const CORE =
  /^\0renderer|node_modules\/(lit-element|@lit\/reactive-element)|dist\/physics\/clamp|dist\/core\/(element\/(?!reload|control)|page\/(adopt-sheet|dom|frame|shared|size-)|scroll\/(?!reading-area|saved-bars|snapping))/;

/** These tags work with few of the list's modules, so each has its own copies and needs no list's file. */
const COPIERS = /\/(sticky-list-item|list-selection|scroll-scrubber)\.define\.js$/;

/** A file of their own would cost more than these do, so each feature has a copy. None has any state. */
const TINY = /\/(until|closest|depth)\.js$/;

export const copyModules = {
  name: 'copy-modules',
  resolveId: {
    order: 'pre',
    async handler(id, importer = '') {
      const [from, owner = COPIERS.exec(slashed(from))?.[1]] = importer.split('?');
      const copyFor = async (user) => `${(await this.resolve(id, from)).id}?${user}`;
      // Of the lists, only the table paints a background, so it has its own copy of that code.
      if (slashed(from).includes('/features/table/') && id.endsWith('/page-background.js'))
        return copyFor('table');
      // This comes with <refresh-indicator>, which must not bring the list's file.
      if (from.endsWith('refreshing.js') && id.endsWith('/anchor.js')) return copyFor('refreshing');
      if (TINY.test(id)) return copyFor(owner ?? /\/dist\/([\w-]+)/.exec(slashed(from))[1]);
      if (!owner) return null;
      const found = await this.resolve(id, from);
      return slashed(found.id).includes('/dist/list/')
        ? { ...found, id: `${found.id}?${owner}` }
        : found;
    },
  },
  load: (id) => (id.includes('?') ? readFileSync(id.split('?')[0], 'utf8') : null),
};

/** Each is what its module imports, less what an earlier one has. */
const LAYERS = {
  list: 'list/elements/infinite-list.js',
  sections: 'list/elements/sticky-infinite-list.js',
  query: 'list/elements/list-query.define.js',
  table: 'list/elements/sticky-infinite-table.define.js',
  readers: 'list/data/readers/read-reply.js',
};

export const CHUNK_NAMES = ['core', 'helpers', ...Object.keys(LAYERS)];

/** For Rollup's `manualChunks`. What it gives no name is split by the tags that use it. */
export function chunkOf(id, { getModuleInfo }) {
  if (CORE.test(slashed(id))) return 'core';
  const users = new Set([id]);
  for (const user of users)
    for (const importer of getModuleInfo(user).importers) users.add(importer);
  const isUsedBy = (path) => [...users].some((user) => slashed(user).endsWith(`/dist/${path}`));
  const layer = Object.keys(LAYERS).find((name) => isUsedBy(LAYERS[name]));
  if (!layer || !slashed(id).includes('/dist/')) return undefined;
  if (id.endsWith('?table')) return 'table';
  // Other tags have no need of a list's file for the helpers that they share with it.
  if (!slashed(id).includes('/dist/list/')) return 'helpers';
  // Nor have a grid and a template of the query's or the table's.
  const isForAnyList =
    isUsedBy('list/elements/sticky-infinite-grid.js') ||
    isUsedBy('list/features/templates/template-binding.js');
  return isForAnyList && layer !== 'list' ? 'sections' : layer;
}
