// A field's one type, worked out from its column as a whole. Sorting and the table both ask it.
import { asText } from './field.js';
import type { FieldCache, FieldKind } from './field-cache.js';
import { DATES, NUMBERS, type Notation, type Reading } from './notation.js';

const SAMPLE_VALUES = 200;
/** A notation has to read this share of the different values that are evidence. */
const MOST = 0.7;
/** A column keeps its type while its length changes by fewer rows than this. A shorter one is read afresh. */
const FEW_ROWS = 256;
/** Beside any numbers, a column may have this many different notes. */
const FEW_NOTES = 5;
/** A column with more different words than this names no months or weekdays. */
const MAX_NAMES = 40;

export interface FieldType extends Reading {
  kind: FieldKind;
  /** Differs whenever values would be read in another way. */
  id: string;
  /** What may change once the rarer notations have been fetched: the `kind`, or only the `order`. */
  doubt?: 'kind' | 'order';
}

let allNotations: Notation[] | undefined;
let fetching: Promise<unknown> | undefined;

/** For code that has all notations with it, and needs types with no `doubt` at once. */
export const useNotations = (notations: Notation[]): void => void (allNotations = notations);

/** Resolves once no type has a `doubt` any more. */
export const settleTypes = (fields: FieldCache): Promise<unknown> =>
  (fetching ??= import('./all-notations.js').then(
    (code) => (allNotations = code.ALL_NOTATIONS),
    (error) => {
      allNotations = [NUMBERS, DATES];
      fields.warnOnce('types', error);
    },
  ));

/** Whether it is more than a mark for a missing value, such as NA, n/a, TBD, null or #DIV/0!. */
const isWord = (text: string): boolean =>
  /\p{L}{5}|\p{L}\p{Ll}{2}/u.test(text) && !/^(tb.|nan|null|none)$|^#/i.test(text);

function findType(field: string, fields: FieldCache, declared?: FieldKind): FieldType {
  const figures: string[] = [];
  const words: string[] = [];
  const withDigits = fields.sampleOf(field, SAMPLE_VALUES).filter((value) => {
    const text = asText(value).trim();
    const hasDigit = /\d/.test(text) && !/^#.*!/.test(text);
    if (text) (hasDigit ? figures : words).push(text);
    return hasDigit;
  });
  const names = words.filter(isWord);
  // Other words are notes as well, as long as the column is mostly figures.
  const areNotes = names.length <= figures.length / 2 && words.length <= figures.length + FEW_NOTES;
  const mayBeNames = words.length < MAX_NAMES && declared !== 'text';
  const column = { field, fields, figures, words, isDeclared: Boolean(declared) };
  // Whether a value can be read depends on no convention, so the trials decide none, and warn of none.
  const trial = {
    ...column,
    fields: { dataLang: fields.dataLang, once() {} } as unknown as FieldCache,
  };

  let type: FieldType = { kind: 'text', id: '', measure: () => NaN };
  let best = 0;
  for (const [at, { kind, readingOf }] of (allNotations ?? [NUMBERS, DATES]).entries()) {
    const isNamed = kind === 'text';
    const evidence = isNamed ? [...figures, ...names] : withDigits;
    const isPossible = isNamed ? mayBeNames : declared ? declared === kind : areNotes;
    const reading = isPossible && best < 1 && readingOf(trial);
    if (!reading) continue;
    const share =
      evidence.filter((value) => !isNaN(reading.measure(value))).length / evidence.length;
    if (share > best && (declared || share >= MOST)) {
      best = share;
      type = { ...readingOf(column)!, kind, id: `${kind} ${at} ${reading.unit}` };
    }
  }
  // Without a year of four digits, a date may be a version or a duration.
  const isCertain =
    best === 1 && (type.kind === 'number' || figures.every((text) => /\d{4}/.test(text)));
  if (!allNotations && !isCertain && declared !== 'text')
    type.doubt =
      figures.length && (areNotes || declared)
        ? 'kind'
        : mayBeNames && names.length
          ? 'order'
          : undefined;
  // A code such as 01067 sorts as a number, but is no amount.
  const isCode = type.kind === 'number' && figures.some((text) => /^0\d+$/.test(text));
  return { ...type, kind: declared ?? (isCode ? 'text' : type.kind) };
}

interface Found {
  type: FieldType;
  /** What it was found for: the settings, the column's length, and one of its items. */
  settings: string;
  length: number;
  witness: unknown;
}

const found = new WeakMap<FieldCache, Record<string, Found>>();

export function typeOf(field: string, fields: FieldCache): FieldType {
  const declared = fields.declaredTypes?.get(field.replace(/^\$item\./, ''));
  const settings = `${declared} ${fields.lang} ${!allNotations}`;
  const known = found.get(fields) ?? {};
  const items = fields.loaded();
  const { length } = items;
  const last = known[field];
  const isSameColumn =
    last?.settings === settings &&
    length > FEW_ROWS &&
    Math.abs(length - last.length) < FEW_ROWS &&
    items.includes(last.witness);
  if (isSameColumn) return last.type;
  const type = findType(field, fields, declared);
  found.set(fields, { ...known, [field]: { type, settings, length, witness: items[length >> 1] } });
  return type;
}
