// Writes scrollwork/react from the manifest: a component for each tag, each in a module of its own.
import { writeFileSync } from 'node:fs';
import { entries } from './entries.mjs';
import { elementsOf } from './manifest.mjs';
import { comment, pascalCase, settingsOf } from './typings.mjs';

const write = (path, code) => writeFileSync(`dist/adapters/${path}`, code.trimStart());

/** Events bubble, so every component takes a handler for each of them. */
function writeEvents(elements) {
  const events = new Map(
    elements.flatMap(({ events = [] }) => events.map((e) => [`on${pascalCase(e.name)}`, e])),
  );
  const names = Object.fromEntries([...events].map(([prop, { name }]) => [prop, name]));
  const handlers = [...events].map(
    ([prop, { name }]) => `  ${prop}?: (event: HTMLElementEventMap['${name}']) => void;`,
  );
  write('react/events.js', `export const EVENTS = ${JSON.stringify(names, null, 2)};\n`);
  write(
    'react/events.d.ts',
    `
import type { HTMLAttributes, Ref } from 'react';
import type {} from '../../classes.js';

interface Handlers {
${handlers.join('\n')}
}

export type TagProps<Tag, Own> = Own & Omit<Handlers & HTMLAttributes<Tag>, keyof Own> & { ref?: Ref<Tag> };
`,
  );
}

/** The keys' type is that of `selected`, and the item's that which a handler or a type argument names. */
const SELECTION = `{
  selected?: readonly Key[];
  onSelectionChange?: (event: CustomEvent<import('../../classes.js').SelectionChangeDetail<Key>>) => void;
  onItemActivate?: (event: CustomEvent<{ item: Item; index: number }>) => void;
}`;

/** A list's fields are checked against the type of its items. */
function signatureOf(element) {
  const names = settingsOf(element).map(({ name }) => name);
  const fields = names.filter((name) => name === 'keyOf' || name === 'groupBy');
  const union = (all) => all.map((name) => `'${name}'`).join(' | ') || 'never';
  const tag = fields.length ? 'Tag<Item>' : 'Tag';
  const own = `Partial<Pick<${tag}, ${union(names.filter((name) => !fields.includes(name)))}>>`;
  if (element.tagName === 'list-selection')
    return `<Item = unknown, Key = unknown>(props: TagProps<Tag, Omit<${own}, 'selected'> & ${SELECTION}>)`;
  if (!fields.length) return `(props: TagProps<Tag, ${own}>)`;
  const generics = '<Item = number, Key extends string = string, Group extends string = string>';
  const checked = `Pick<import('../field-path.js').FieldOptions<Item, Key, Group>, ${union(fields)}>`;
  return `${generics}(props: TagProps<${tag}, ${own} & ${checked}>)`;
}

function writeComponent(element) {
  const { name, tagName, description } = element;
  const from = `{ ${name} as Tag } from '../../${entries()[tagName]}.js';`;
  write(
    `react/${tagName}.js`,
    `
'use client';
import ${from}
import { EVENTS } from './events.js';
import { tagComponent } from './tag.js';

export const ${name} = tagComponent('${name}', Tag, EVENTS);
`,
  );
  write(
    `react/${tagName}.d.ts`,
    `
import type { ReactElement } from 'react';
import type ${from}
import type { TagProps } from './events.js';

${comment(description)}
export declare const ${name}: ${signatureOf(element)} => ReactElement;
`,
  );
}

export function writeReactComponents(manifest) {
  const elements = elementsOf(manifest);
  writeEvents(elements);
  elements.forEach(writeComponent);
  const lists = ['sticky-grid', 'sticky-list', 'sticky-table'].map((tagName) => ({
    name: pascalCase(tagName),
    tagName,
  }));
  const index = [...elements, ...lists]
    .map(({ name, tagName }) => `export { ${name} } from './react/${tagName}.js';\n`)
    .join('');
  write('react.js', index);
  const types = lists.map(
    ({ name, tagName }) => `export type { ${name}Props } from './react/${tagName}.js';\n`,
  );
  write(
    'react.d.ts',
    `${index}${types.join('')}export type { StickyTableColumn } from './react/sticky-table.js';\n`,
  );
}
