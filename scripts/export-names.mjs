// A minified chunk ends in `export{ab as c}`. This plugin exports each name as it stands instead.
import { basename } from 'node:path';
import { edited } from './repack.mjs';

export const plainExports = {
  name: 'plain-exports',
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).map((chunk) => ({
      chunk,
      statements: this.parse(chunk.code).body,
      edits: [],
    }));
    // A dynamic import reads the names as properties, so those have to stay.
    const fetched = new Set(chunks.flatMap(({ chunk }) => chunk.dynamicImports));
    const newNames = new Map();
    for (const { chunk, statements, edits } of chunks) {
      const list = statements.find(({ type }) => type === 'ExportNamedDeclaration');
      if (!list || list.source || fetched.has(chunk.fileName)) continue;
      const names = list.specifiers.map(({ exported, local }) => [exported.name, local.name]);
      const locals = [...new Set(names.map(([, local]) => local))].sort();
      newNames.set(`./${basename(chunk.fileName)}`, new Map(names));
      edits.push([list.start, list.end, `export{${locals}};`]);
    }
    for (const { chunk, statements, edits } of chunks) {
      for (const { source, specifiers } of statements) {
        const names = newNames.get(source?.value);
        for (const { imported, local, start, end } of names ? specifiers : [])
          edits.push([start, end, `${names.get(imported.name)} as ${local.name}`]);
      }
      chunk.code = edited(chunk.code, edits);
    }
  },
};
