import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { compat, FLOOR, OPTIONAL, versionsOf } from '../../scripts/support.mjs';

/** Where the data has a member of this type, or of what it extends. */
function pathOf(checker, type, member) {
  const name = type.symbol?.name.replace(/Constructor$|^Readonly/, '');
  const paths = [
    `api.${name}.${member}`,
    `api.${name}.${member}_static`,
    `javascript.builtins.${name}.${member}`,
  ];
  const own = paths.find((path) => versionsOf(path));
  const bases = type.isClassOrInterface() ? checker.getBaseTypes(type) : [];
  return own ?? bases.map((base) => pathOf(checker, base, member)).find(Boolean);
}

/** The platform's members that the source names. */
function usedPaths() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const used = new Set();
  function visit(node) {
    if (ts.isPropertyAccessExpression(node)) {
      const type = checker.getNonNullableType(checker.getTypeAtLocation(node.expression));
      for (const part of type.isUnionOrIntersection() ? type.types : [type]) {
        const apparent = checker.getApparentType(part);
        used.add(pathOf(checker, apparent.target ?? apparent, node.name.text));
      }
    } else if (ts.isNewExpression(node) && node.expression.getText() in compat.api) {
      used.add(`api.${node.expression.getText()}`);
    }
    ts.forEachChild(node, visit);
  }
  for (const file of fileNames) visit(program.getSourceFile(file));
  return [...used].filter(Boolean);
}

/** Desktop Safari and Firefox have these only on a device that can be touched. */
const TOUCH = /^api\.Touch/;

export function describeFloor() {
  describe('the oldest supported browsers', () => {
    it('have all that the source uses, but for what the manual lists', () => {
      const used = usedPaths();
      assert.ok(used.includes('api.Selection.getComposedRanges'));
      const listed = OPTIONAL.flatMap(([, paths]) => paths);
      const isTooNew = (path) => versionsOf(path).some((version, at) => version > FLOOR[at]);
      assert.deepEqual(
        used.filter((path) => isTooNew(path) && !listed.includes(path) && !TOUCH.test(path)),
        [],
      );
    });
  });
}
