// Reads the public API from the source's JSDoc, as a Custom Elements Manifest.
import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';

const dashCase = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** The analyzer knows Lit's `@property`, but not `@setting`. Callbacks and data have no attribute. */
const settings = {
  name: 'settings',
  analyzePhase({ node, moduleDoc }) {
    if (!ts.isClassDeclaration(node)) return;
    const declaration = moduleDoc.declarations.find(({ name }) => name === node.name?.text);
    for (const member of node.members) {
      const decorator = member.modifiers?.find((m) => m.getText().startsWith('@setting('));
      const field = declaration?.members?.find(({ name }) => name === member.name?.getText());
      if (!decorator || !field) continue;
      if (field.default === 'undefined') delete field.default;
      const propertyOnly = ts
        .getJSDocTags(member)
        .some((tag) => tag.tagName.text === 'noAttribute');
      if (propertyOnly || decorator.getText() === '@setting(callback)') continue;
      field.attribute = dashCase(field.name);
      const { name: fieldName, type, description } = field;
      (declaration.attributes ??= []).push({
        name: field.attribute,
        fieldName,
        type,
        default: field.default,
        description,
      });
    }
  },
};

const PLUMBING = /^(#|styles$|tag$|requires$|shadowRootOptions$|render$|\[)|Callback$/;
const isPublic = ({ name, privacy = 'public' }) => privacy === 'public' && !PLUMBING.test(name);

export function manifest() {
  const modules = readdirSync('src', { recursive: true })
    .map((file) => `src/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.ts'))
    .sort()
    .map((file) =>
      ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.ES2022, true),
    );
  const result = create({ modules, plugins: [settings] });

  for (const module of result.modules) {
    module.declarations = module.declarations.filter(({ tagName }) => tagName);
    module.exports = module.declarations.flatMap(({ name, tagName }) => [
      { kind: 'js', name, declaration: { name, module: module.path } },
      {
        kind: 'custom-element-definition',
        name: tagName,
        declaration: { name, module: module.path },
      },
    ]);
    for (const element of module.declarations) {
      element.members = element.members?.filter(isPublic);
      // Events are documented with @fires; the analyzer's guesses have no description.
      element.events = element.events?.filter(({ description }) => description);
    }
  }
  result.modules = result.modules.filter(({ declarations }) => declarations.length);
  return JSON.parse(JSON.stringify(result).replace(/"\/?src\/([^"]+)\.[jt]s"/g, '"dist/$1.js"'));
}

export const elementsOf = ({ modules }) => modules.flatMap(({ declarations }) => declarations);
