// Writes what editors and type checkers need to know the tags, from the manifest.
import { mkdirSync, writeFileSync } from 'node:fs';
import { elementsOf } from './manifest.mjs';

export const comment = (text) =>
  text ? `/** ${text.replace(/\s+/g, ' ').replaceAll('*/', '* /')} */ ` : '';
const member = (name, type, text) => `  ${comment(text)}'${name}'?: ${type};`;
export const pascalCase = (name) =>
  name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());

const PREAMBLE = `import type * as Scrollwork from '../classes.js';

/** What may be written in markup for a property of type \`T\`. */
type Attribute<T> = T extends string ? T
  : T extends number ? T | \`\${number}\${string}\`
  : T extends boolean ? T | \`\${T}\` | ''
  : T extends undefined | ((...args: never[]) => unknown) ? never
  : string;
`;

export const settingsOf = ({ members }) =>
  members.filter((member) => member.kind === 'field' && !member.readonly && !member.static);

/** `settingProps` gives a setting's props as `[name, type]`; `eventProp` names an event's. */
function propsOf(element, settingProps, eventProp) {
  const lines = [
    ...settingsOf(element).flatMap((field) =>
      settingProps(field, `Scrollwork.${element.name}['${field.name}']`).map(([name, type]) =>
        member(name, type, field.description),
      ),
    ),
    ...(element.events ?? []).map(({ name, description }) =>
      member(eventProp(name), `(event: HTMLElementEventMap['${name}']) => void`, description),
    ),
  ];
  return `interface ${element.name}Props {\n${lines.join('\n')}\n}\n`;
}

const tagsOf = (elements) =>
  elements
    .map(
      ({ name, tagName, description }) =>
        `    ${comment(description)}'${tagName}': Tag<Scrollwork.${name}, ${name}Props>;`,
    )
    .join('\n');

function reactProps({ name, attribute, default: initial }, type) {
  if (!attribute) return [[name, type]];
  if (attribute === name) return [[name, `${type} | Attribute<${type}>`]];
  // React drops an attribute that is false, which would leave such a setting on.
  const written = initial === 'true' ? `Exclude<Attribute<${type}>, false>` : `Attribute<${type}>`;
  return [
    [name, type],
    [attribute, written],
  ];
}

const reactTypes = (elements) => `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
${PREAMBLE}
type Tag<Element, Props> = Props & Omit<DetailedHTMLProps<HTMLAttributes<Element>, Element>, keyof Props>;

${elements.map((element) => propsOf(element, reactProps, (name) => `on${name}`)).join('\n')}
declare module 'react' {
  namespace JSX { interface IntrinsicElements {
${tagsOf(elements)}
  } }
}

export {};
`;

// Vue's checker looks dash-case attributes up in camelCase.
const vueProps = ({ name, attribute }, type) => [
  [name, attribute ? `${type} | Attribute<${type}>` : type],
];

const vueTypes = (elements) => `import type { HTMLAttributes, PublicProps } from 'vue';
${PREAMBLE}
type Tag<Element, Props> = new () => Element & {
  $props: Props & Omit<HTMLAttributes, keyof Props> & PublicProps;
};

${elements.map((element) => propsOf(element, vueProps, (name) => `on${pascalCase(name)}`)).join('\n')}
declare module 'vue' {
  interface HTMLAttributes {
    slot?: string;
  }
  interface GlobalComponents {
${tagsOf(elements)}
  }
}

export {};
`;

function htmlAttribute({ name, description, type, default: initial }) {
  const values = [...type.text.matchAll(/'([^']+)'/g)].map(([, value]) => ({ name: value }));
  if (initial === 'true') values.push({ name: 'true' }, { name: 'false' });
  if (values.length) return { name, description, values };
  // "v" marks an attribute that takes no value.
  return { name, description, valueSet: /^boolean\b/.test(type.text) ? 'v' : undefined };
}

const htmlData = (elements) => ({
  version: 1.1,
  tags: elements.map(({ tagName, description, attributes }) => ({
    name: tagName,
    description: { kind: 'markdown', value: description },
    attributes: attributes.map(htmlAttribute),
  })),
});

export function writeTypings(manifest) {
  const elements = elementsOf(manifest);
  mkdirSync('dist/types', { recursive: true });
  for (const [name, types] of Object.entries({ react: reactTypes, vue: vueTypes })) {
    writeFileSync(`dist/types/${name}.d.ts`, types(elements));
    writeFileSync(`dist/types/${name}.js`, 'export {};\n');
  }
  writeFileSync('dist/vscode.html-data.json', JSON.stringify(htmlData(elements), null, 2));
}
