// Reads and writes the block's attributes, in the form in which a post stores them.

export const NAME = 'scrollwork/table';
export const VERSION = 1;

// WordPress filters an Author's attributes as HTML, and would take part of a name for a tag.
export const encode = (text) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
export const decode = (text) =>
  text.replaceAll('&gt;', '>').replaceAll('&lt;', '<').replaceAll('&amp;', '&');

/** The tags write `$item.` before a name that would otherwise mean something else. */
export const nameOf = (field) => field.replace(/^\$item\./, '');

/** Splits at commas. As in a CSV file, a name in double quotes may hold them. */
export const readNames = (stored) =>
  [...decode(stored).matchAll(/\s*(?:"((?:[^"]|"")*)"[^,]*|([^,]+))/g)]
    .map(([, quoted, bare]) => (quoted?.replaceAll('""', '"') ?? bare).trim())
    .filter(Boolean);

export const writeNames = (names) =>
  encode(
    names.map((name) => (/[,"]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name)).join(', '),
  );

export function readSort({ sortBy }) {
  return { field: decode(sortBy).replace(/^-/, ''), descends: sortBy.startsWith('-') };
}

export const writeSort = (field, descends) => ({
  sortBy: field && encode((descends ? '-' : '') + field),
});

/** The column without the settings that are off, and with its texts passed through `convert`. */
const converted = (column, convert) =>
  Object.fromEntries(
    Object.entries(column)
      .filter(([, value]) => value)
      .map(([name, value]) => [name, typeof value === 'string' ? convert(value) : value]),
  );

/** The columns that the editor has chosen. A block that has only `fields` has a column for each. */
export function readColumns({ columns, fields }) {
  const stored = (columns ?? []).filter(
    (column) => column?.field && typeof column.field === 'string',
  );
  return stored.length
    ? stored.map((column) => converted(column, decode))
    : readNames(fields).map((field) => ({ field }));
}

/** With no column ticked, the table has all of the data's, and then none of them can link. */
export const writeColumns = (columns) =>
  columns.some(({ hidden }) => !hidden)
    ? { fields: '', columns: columns.map((column) => converted(column, encode)) }
    : { fields: '', columns: undefined, link: '' };

/** The chosen columns, and then the data's others. Those are ticked only as long as none was chosen. */
export function listColumns(attributes, fields) {
  const chosen = readColumns(attributes);
  const others = fields.filter((field) => !chosen.some((column) => column.field === field));
  return [
    ...chosen.filter(({ field, hidden }) => !hidden || !fields.length || fields.includes(field)),
    ...others.map((field) => ({ field, hidden: chosen.length > 0 })),
  ];
}

/** The changes that take these names out of every setting. */
export function withoutNames(attributes, names) {
  const stays = (field) => !names.includes(nameOf(field));
  return {
    groupBy: writeNames(readNames(attributes.groupBy).filter(stays)),
    sortBy: stays(readSort(attributes).field) ? attributes.sortBy : '',
    link: stays(decode(attributes.link)) ? attributes.link : '',
    ...writeColumns(readColumns(attributes).filter(({ field }) => stays(field))),
  };
}
