// Warns of what is probably a mistake in a list's settings, given its items.
import { describe } from '../../core/element/report.js';
import type { FieldUse } from '../data/fields/field-names.js';
import { itemFieldReader, readerOf } from '../data/fields/field.js';
import { nearestField } from '../data/fields/nearest-field.js';
import { STORE, type QueryInput } from '../data/steps.js';

/** A longer list is searched for keys that repeat only when its length has changed by a tenth. */
const ALWAYS_SEARCHED = 2000;
/** Fewer sections than this may repeat their keys by chance. */
const MIN_SECTIONS = 6;

const searchedLengths = new WeakMap<Element, number>();

function checkField({ user, field, isOptional }: FieldUse, { items, fields }: QueryInput): void {
  // If a parent field is null for now, its nested fields cannot be checked.
  if (items.some((item) => itemFieldReader(field.split('.')[0])(item) === null)) return;
  const nearest = nearestField(field, items, isOptional);
  if (nearest)
    fields.warnOnce(
      `field ${field}`,
      `${user} names "${field}", which no item has. The nearest field is "${nearest}".`,
    );
}

function checkKeys({ host, items, fields }: QueryInput): void {
  const keys = new Set();
  const keyOf = readerOf(host, 'keyOf', host.keyOf as string | undefined);
  for (const key of keyOf ? items.map((item) => keyOf(item) ?? {}) : [])
    if (keys.size === keys.add(key).size)
      return fields.warnOnce(
        'key-of',
        `several items have the key ${describe(key)}, so they are taken for one. key-of needs a field that differs in each item.`,
      );
}

function checkSections(store: QueryInput): void {
  const [level] = store.groupReaders();
  if (!level?.field || store.host.gather || store.query?.rows || store.kind === 'ranges') return;
  const starts = store.items.map(level.keyOf).filter((key, at, all) => !at || key !== all[at - 1]);
  const { size } = new Set(starts);
  if (starts.length >= MIN_SECTIONS && starts.length > size * 2)
    store.fields.warnOnce(
      'group-by',
      `group-by makes ${starts.length} sections of ${size} keys. Add gather to bring the rows of each key together.`,
    );
}

/** `missing` are the fields that something names and no item has. */
export function checkData(list: Element, missing: FieldUse[]): void {
  const store = (list as Element & { [STORE]: QueryInput })[STORE];
  const { length } = store.items;
  for (const use of missing) checkField(use, store);
  const isSearched = Math.abs(length - (searchedLengths.get(list) ?? 0)) < length / 10;
  if (length > ALWAYS_SEARCHED && isSearched) return;
  searchedLengths.set(list, length);
  checkKeys(store);
  checkSections(store);
}
