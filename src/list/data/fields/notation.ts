// The two ways in which nearly every column of figures is written. `all-notations.ts` has the others.
import type { FieldCache, FieldKind } from './field-cache.js';
import { dateOf, numberOf } from './read-value.js';

/** What a notation is told of a column. */
export interface ColumnSample {
  field: string;
  fields: FieldCache;
  /** The different values that have a digit, and those that have only letters. */
  figures: string[];
  words: string[];
  /** Whether the author has named the column's type, so that doubts do not count. */
  isDeclared: boolean;
}

export interface Reading {
  /** The text that all of the values share. */
  unit?: string;
  /** A value as a number, or NaN. Dates count ms, and durations seconds. */
  measure(value: unknown): number;
}

export interface Notation {
  kind: FieldKind;
  /** Undefined if the column as a whole is not written in this way. */
  readingOf(column: ColumnSample): Reading | undefined;
}

export const NUMBERS: Notation = {
  kind: 'number',
  readingOf: ({ field, fields }) => ({
    measure: (value) => Number(numberOf(value, field, fields)),
  }),
};

export const DATES: Notation = {
  kind: 'date',
  readingOf: ({ field, fields }) => ({
    measure: (value) => Number(dateOf(value, field, fields)?.date),
  }),
};
