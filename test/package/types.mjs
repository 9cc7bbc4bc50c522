import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import ts from 'typescript';

const OPTIONS = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  jsx: ts.JsxEmit.ReactJSX,
  strict: true,
  skipLibCheck: false,
  types: [],
};

/** Parses each file once, for all programs. */
const host = ts.createCompilerHost(OPTIONS);
const parsed = new Map();
const parse = host.getSourceFile;
host.getSourceFile = (path, ...rest) =>
  parsed.get(path) ?? parsed.set(path, parse(path, ...rest)).get(path);

/** The errors in a file and in what it reaches of the package. Other packages' are not ours to mend. */
function errorsOf(path) {
  const program = ts.createProgram([path], OPTIONS, host);
  return program
    .getSourceFiles()
    .filter(({ fileName }) => !/node_modules\/(?!scrollwork\/)/.test(fileName))
    .flatMap((file) => program.getSemanticDiagnostics(file))
    .map((error) => ts.formatDiagnostic(error, host));
}

export function describeTypes(world) {
  describe('the types of each entry', () => {
    const { exports } = JSON.parse(readFileSync('package.json'));
    for (const entry of Object.keys(exports).filter((name) => exports[name].types)) {
      const specifier = `scrollwork${entry.slice(1)}`;
      it(`compile alone: ${specifier}`, async () => {
        const path = join(await world.apps, `${specifier.replace(/\W/g, '-')}.ts`);
        writeFileSync(path, `import type {} from '${specifier}';`);
        assert.deepEqual(errorsOf(path), []);
      });
    }

    it('accept and refuse the same with the types of React 18', async () => {
      const path = join(await world.react18, 'types.tsx');
      cpSync('test/package/fixtures/types.tsx', path);
      assert.deepEqual(errorsOf(path), []);
    });
  });
}
