import { itemFieldReader } from './field.js';
import type { FieldCache } from './field-cache.js';

const SAMPLE_ITEMS = 20;
const MAX_DEPTH = 3;

/** A field that something names. One that `isOptional` may be in no item, so only a likely slip is reported. */
export interface FieldUse {
  user: string;
  field: string;
  isOptional?: boolean;
}

/** Whether any of these needs more of an item than an index has. */
export const readsFields = (uses: FieldUse[]): boolean =>
  uses.some(({ field }) => !/^\$(index|item)$/.test(field));

const pathsIn = (value: unknown, depth = 1): string[] =>
  typeof value === 'object' && value && !Array.isArray(value) && depth <= MAX_DEPTH
    ? Object.entries(value).flatMap(([key, inner]) => [
        key,
        ...pathsIn(inner, depth + 1).map((path) => `${key}.${path}`),
      ])
    : [];

/** The insertions, deletions and changes of letters that turn one into the other. */
function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}

/** Warns, once, of a field that no item has, and names the nearest that they do have. */
export function checkField(
  { user, field, isOptional }: FieldUse,
  items: readonly unknown[],
  fields: FieldCache,
): void {
  const read = itemFieldReader(field);
  if (!field || items.some((item, index) => read(item, index) !== undefined)) return;
  const paths = new Set(items.slice(0, SAMPLE_ITEMS).flatMap((item) => pathsIn(item)));
  const [nearest] = [...paths]
    .map((path) => ({ path, distance: editDistance(field.toLowerCase(), path.toLowerCase()) }))
    .sort((a, b) => a.distance - b.distance);
  // Below a field that is null for now, nothing can be told.
  if (!nearest || items.some((item) => itemFieldReader(field.split('.')[0])(item) === null)) return;
  if (isOptional && nearest.distance > Math.min(2, field.length / 2)) return;
  fields.warnOnce(
    `field ${field}`,
    `${user} names "${field}", which no item has. The nearest field is "${nearest.path}".`,
  );
}
