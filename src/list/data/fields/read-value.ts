// Reads a value as a number or a date: by itself, else by its column, else by the list's language.
import { describe } from '../../../core/element/report.js';
import type { FieldCache } from './field-cache.js';
import { dateOrderOf, parseDate, type DateOrder, type ReadDate } from './dates.js';
import { decimalMarkOf, parseNumber, type DecimalMark } from './numbers.js';

/** How many of a field's values are searched for one that shows how they are written. */
const EVIDENCE_VALUES = 5000;

/** A way of writing that differs between countries. */
interface Convention<T> {
  name: string;
  shownBy(text: string): T | undefined;
  usualIn(lang: string): T;
  explain(choice: T): string;
}

const DECIMAL_MARK: Convention<DecimalMark> = {
  name: 'decimal mark',
  shownBy: decimalMarkOf,
  usualIn: (lang) => ((0.5).toLocaleString(lang).includes(',') ? ',' : '.'),
  explain: (mark) => `"${mark}" as its decimal mark`,
};

const DATE_ORDER: Convention<DateOrder> = {
  name: 'date order',
  shownBy: dateOrderOf,
  usualIn: (lang) =>
    new Intl.DateTimeFormat(lang)
      .formatToParts()
      .find(({ type }) => type === 'day' || type === 'month')!.type as DateOrder,
  explain: (order) => `the ${order} first`,
};

function decide<T>(
  convention: Convention<T>,
  value: unknown,
  field: string,
  fields: FieldCache,
): T {
  const topic = `${convention.name} ${field}`;
  const find = (): T => {
    fields.deciders.set(topic, find);
    const found = new Set(
      fields
        .sampleOf(field, EVIDENCE_VALUES)
        .flatMap((each) => (typeof each === 'string' && convention.shownBy(each)) || []),
    );
    if (found.size === 1) return [...found][0] as T;
    const choice = convention.usualIn(fields.dataLang);
    fields.warnOnce(
      topic,
      `${describe(value)} in "${field}" is ambiguous, and no other value settles it. By the page's lang, it is read with ${convention.explain(choice)}.`,
    );
    return choice;
  };
  return fields.once(topic, find);
}

/** Differs whenever the field's values would be read in another way than before. */
export const conventionsOf = (field: string, fields: FieldCache): string =>
  [...fields.deciders]
    .map(([topic, find]) => (topic.endsWith(` ${field}`) ? fields.once(topic, find) : ''))
    .join('') + fields.lang;

export const numberOf = (
  value: unknown,
  field: string,
  fields: FieldCache,
): number | bigint | string | undefined =>
  typeof value === 'number' || typeof value === 'bigint'
    ? value
    : parseNumber(String(value), () => decide(DECIMAL_MARK, value, field, fields));

export const dateOf = (value: unknown, field: string, fields: FieldCache): ReadDate | undefined =>
  parseDate(value, fields.dataLang, () => decide(DATE_ORDER, value, field, fields));
