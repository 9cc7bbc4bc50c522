// Finds the items of a JSON reply that does not have them as an array of objects at its `items-path`.
import { fieldReader } from '../fields/field.js';
import { Records } from './records.js';
import { messageIn } from './server-message.js';
import { isFigure } from './table-layout.js';

/** The arrays within an object, by their paths. */
const arraysIn = (value: unknown, path = ''): [path: string, array: unknown[]][] =>
  Array.isArray(value)
    ? [[path, value]]
    : Object.entries(typeof value === 'object' ? (value ?? {}) : {}).flatMap(([key, inner]) =>
        arraysIn(inner, path ? `${path}.${key}` : key),
      );

/** Without a path, the items are the one array that they could be. An empty result may leave its array out. */
export function findItems(reply: unknown, itemsPath?: string): unknown[] {
  const atPath = itemsPath && fieldReader(itemsPath)(reply);
  if (Array.isArray(atPath)) return atPath;
  const arrays = arraysIn(reply).filter(([path]) => !/(^|\.)errors?$/i.test(path));
  // Beside rows there may be an array of numbers or words, such as GeoJSON's `bbox`.
  const likely = arrays.filter(
    ([, [first = {}]]) => typeof first === 'object' || arrays.length < 2,
  );
  const filled = likely.filter(([, { length }]) => length).map(([path]) => path);
  const message = filled.length ? '' : messageIn(JSON.stringify(reply));
  const isFailure = message && !/^(ok|success)/i.test(message);
  if (!itemsPath && likely.length === 1 && !isFailure) return likely[0][1];
  if (itemsPath && (atPath ?? null) === null && !filled.length && !isFailure) return [];
  const hints = filled
    .filter(Boolean)
    .slice(0, 3)
    .map((path) => `items-path="${path}"`);
  throw new Error(
    (itemsPath ? `it has no array at items-path "${itemsPath}"` : 'it is not an array') +
      (hints.length ? `; try ${hints.join(' or ')}` : isFailure ? `; it says "${message}"` : ''),
  );
}

const areNames = (row: unknown[]): boolean =>
  row.some(Boolean) && row.every((cell) => typeof cell === 'string' && !isFigure(cell));

/** Makes objects of rows that are arrays, if the first, or the one at `headerRow`, names the columns. */
export function namedRows(rows: unknown[], headerRow?: number): unknown[] {
  const header = rows[(headerRow ?? 1) - 1];
  if (!Array.isArray(header) || !(headerRow || areNames(header))) return rows;
  const records = new Records(header);
  for (const row of rows.slice(headerRow ?? 1)) records.add([row].flat());
  return records.items;
}
