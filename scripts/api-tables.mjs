// Renders an element of the manifest as Markdown tables.

const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
const code = (text) => (text ? `\`${cell(text)}\`` : '');
const typeOf = ({ type }) => code(type?.text.replace(/\s*\| undefined$/, ''));

function table(headings, rows) {
  if (!rows?.length) return [];
  const line = (cells) => `| ${cells.join(' | ')} |`;
  return [[headings, headings.map(() => '---'), ...rows].map(line).join('\n')];
}

function signature({ name, parameters = [], static: isStatic }, element) {
  const list = parameters.map((p) => (p.optional || p.default ? `${p.name}?` : p.name));
  return `${isStatic ? `${element.name}.` : ''}${name}(${list.join(', ')})`;
}

/** Leaves out what `base` has in the same words. */
function beyond(element, base) {
  const isShared = (entry, key) =>
    base?.[key]?.some(
      ({ name, description }) => name === entry.name && description === entry.description,
    );
  const lists = Object.entries(element).filter(([, value]) => Array.isArray(value));
  const own = lists.map(([key, list]) => [key, list.filter((entry) => !isShared(entry, key))]);
  return { ...element, ...Object.fromEntries(own) };
}

export function apiTables(whole, base) {
  const element = beyond(whole, base);
  const own = (element.members ?? []).filter(({ name }) => name !== 'define');
  const fields = own.filter(({ kind }) => kind === 'field');
  const named = (heading, entries, name = (entry) => code(entry.name)) =>
    table(
      [heading, 'Description'],
      entries?.map((entry) => [name(entry), cell(entry.description)]),
    );
  return [
    table(
      ['Attribute', 'Type', 'Default', 'Description'],
      fields
        .filter(({ attribute }) => attribute)
        .map((f) => [code(f.attribute), typeOf(f), code(f.default), cell(f.description)]),
    ),
    table(
      ['Property', 'Type', 'Description'],
      fields
        .filter(({ attribute }) => !attribute)
        .map((f) => [
          code(f.static ? `${element.name}.${f.name}` : f.name) +
            (f.readonly ? ' (read-only)' : ''),
          typeOf(f),
          cell(f.description),
        ]),
    ),
    named(
      'Method',
      own.filter(({ kind }) => kind === 'method'),
      (method) => code(signature(method, element)),
    ),
    named('Event', element.events),
    named('Slot', element.slots, ({ name }) => code(name) || '(default)'),
    named('CSS property', element.cssProperties),
    named('Part', element.cssParts),
    named('State', element.cssStates, ({ name }) => code(`:state(${name})`)),
  ]
    .flat()
    .join('\n\n');
}
