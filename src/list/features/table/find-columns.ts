import { unquote } from '../../../core/element/converters.js';
import { warn } from '../../../core/element/report.js';
import { writtenOrders } from '../../data/fields/field.js';
import { COLUMN, type Column, type ColumnSettings } from './column.js';

/** A field that none of this many first items has gets no column. */
const SAMPLE_ITEMS = 100;
/** Every cell of a mounted row is in the page. */
const MAX_COLUMNS = 200;
const MAX_DEPTH = 2;

export const columnElementsOf = (host: Element): (HTMLElement & ColumnSettings)[] =>
  [...host.children].filter((child): child is HTMLElement => COLUMN in child);

export function columnOf(element: HTMLElement & ColumnSettings): Column {
  const { field, label, format, width, align, pinned, sortable, renderCell, dataset } = element;
  const text = [...element.childNodes]
    .map((node) => (/^(template|#comment)$/i.test(node.nodeName) ? '' : node.textContent))
    .join('');
  return {
    ...{ field, format, width, align, pinned, renderCell },
    label: label ?? (text.trim() || field || ''),
    template: element.querySelector<HTMLTemplateElement>(':scope > template') ?? undefined,
    sort: unquote(dataset.sort ?? '') || (sortable ? field : undefined),
  };
}

const isRecord = (value: unknown): value is object =>
  Object.prototype.toString.call(value) === '[object Object]';

function pathsIn(record: object, depth = 1): string[] {
  return Object.entries(record).flatMap(([key, value]) =>
    isRecord(value) && depth < MAX_DEPTH
      ? pathsIn(value, depth + 1).map((path) => `${key}.${path}`)
      : key,
  );
}

/** The fields of the first items, after those that are `known`. Items with no fields are their own. */
export function fieldsIn(host: Element, items: readonly unknown[], known: string[]): string[] {
  const paths = items
    .slice(0, SAMPLE_ITEMS)
    .flatMap((item) => (isRecord(item) || Array.isArray(item) ? pathsIn(item) : '$item'));
  const found = new Set(paths);
  const written = writtenOrders.get(Object(items[0]))?.filter((name) => found.has(name)) ?? [];
  const all = [...new Set([...known, ...written, ...paths])];
  // A field that is null in one item may be a record in another.
  const parents = new Set(all.filter((path) => !written.includes(path)).map(parentOf));
  const fields = all.filter((path) => !parents.has(path));
  if (fields.length > MAX_COLUMNS)
    warn(host, `only ${MAX_COLUMNS} of the data's ${fields.length} fields show. Name the columns.`);
  return fields.slice(0, MAX_COLUMNS);
}

const parentOf = (path: string): string | undefined => /^(.+)\./.exec(path)?.[1];
