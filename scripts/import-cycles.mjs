// Fails if modules of src/ import each other in a circle, if only for types.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, '.ts')));

const visited = new Set();

function visit(file, path) {
  if (path.includes(file)) {
    console.error(`Circular import: ${[...path.slice(path.indexOf(file)), file].join(' > ')}`);
    process.exitCode = 1;
  }
  if (visited.has(file)) return;
  visited.add(file);
  for (const imported of importsOf(file)) visit(imported, [...path, file]);
}

for (const file of readdirSync('src', { recursive: true }))
  if (file.endsWith('.ts')) visit(join('src', file), []);
