// Reads the public API from the source's JSDoc, as a Custom Elements Manifest.
import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { entries } from './entries.mjs';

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
      // The analyzer lists a field that the constructor assigns, even an internal one.
      if (field && ts.getJSDocTags(member).some((tag) => tag.tagName.text === 'internal'))
        declaration.members.splice(declaration.members.indexOf(field), 1);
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

/** What the source declares at the top level: each event's type, and each union of words. */
function declaredTypes(modules) {
  const [events, unions] = [new Map(), new Map()];
  const visit = (node) => {
    if (ts.isInterfaceDeclaration(node) && node.name.text === 'HTMLElementEventMap')
      for (const { name, type } of node.members) events.set(name.text, type.getText());
    if (ts.isTypeAliasDeclaration(node) && /^('[\w-]+'|[\s|])+$/.test(node.type.getText()))
      unions.set(
        node.name.text,
        node.type
          .getText()
          .match(/'[\w-]+'/g)
          .join(' | '),
      );
    if (!ts.isClassDeclaration(node)) ts.forEachChild(node, visit);
  };
  modules.forEach(visit);
  return { events, unions };
}

/** Leaves what users can reach. The base classes are not exported, so their members count as own. */
function tidy(element, { events, unions }) {
  element.superclass = { name: 'LitElement', package: 'lit' };
  element.members = element.members.filter(isPublic);
  // Events are documented with @fires; the analyzer's guesses have no description.
  element.events = element.events?.filter(({ description }) => description);
  for (const event of element.events ?? []) {
    if (!events.has(event.name))
      throw new Error(`<${element.tagName}> fires ${event.name}, which HTMLElementEventMap lacks.`);
    event.type = { text: events.get(event.name) };
  }
  for (const { type } of element.members.filter(({ attribute }) => attribute))
    type.text = type.text.replace(/(?<=^|\| )\w+(?= \||$)/g, (name) => unions.get(name) ?? name);
  for (const attribute of (element.attributes ??= [])) {
    const { type } = element.members.find(({ name }) => name === attribute.fieldName);
    // Only the property takes a function or an array.
    attribute.type = { text: type.text.replace(/^\(\(.*=> \w+\) \| (readonly \S+ \| )?/, '') };
  }
  for (const list of Object.values(element).filter(Array.isArray))
    for (const entry of list) delete entry.inheritedFrom;
}

let described;

/** Read once for each process, as it takes seconds. */
export const manifest = () => (described ??= analyze());

function analyze() {
  const modules = readdirSync('src', { recursive: true })
    .map((file) => `src/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.ts') && !file.startsWith('src/adapters/'))
    .sort()
    .map((file) =>
      ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.ES2022, true),
    );
  const result = create({ modules, plugins: [settings] });
  const types = declaredTypes(modules);

  // Each element is described at the entry that defines it, since no other path can be imported.
  const elements = elementsOf(result);
  const tags = Object.entries(entries()).flatMap(([tag, module]) => {
    if (module === 'index') return [];
    const element = elements.find(({ tagName }) => tagName === tag);
    if (!element) throw new Error(`src/${module}.ts defines <${tag}>, but no class has that @tag.`);
    tidy(element, types);
    const declaration = { name: element.name, module: `${tag}.js` };
    return {
      kind: 'javascript-module',
      path: declaration.module,
      declarations: [element],
      exports: [
        { kind: 'js', name: element.name, declaration },
        { kind: 'custom-element-definition', name: tag, declaration },
      ],
    };
  });
  return { schemaVersion: '2.1.0', readme: 'README.md', modules: tags };
}

export const manifestText = (description = manifest()) =>
  `${JSON.stringify(description, null, 2)}\n`;

export const elementsOf = ({ modules }) => modules.flatMap(({ declarations }) => declarations);
