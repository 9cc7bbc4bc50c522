import { unquote } from '../../../core/element/converters.js';
import { describe } from '../../../core/element/report.js';
import { asText } from './field.js';
import type { FieldCache } from './field-cache.js';
import type { ReadDate } from './dates.js';
import { plainText } from './plain-text.js';
import { dateOf, numberOf } from './read-value.js';

const NUMBERS: Record<string, object> = {
  // Three decimals, and more for a value that would show as 0.
  number: {
    maximumFractionDigits: 3,
    maximumSignificantDigits: 3,
    roundingPriority: 'morePrecision',
  },
  integer: { maximumFractionDigits: 0 },
  percent: { style: 'percent', maximumFractionDigits: 2 },
};

const DATES: Record<string, Intl.DateTimeFormatOptions> = {
  date: { dateStyle: 'medium' },
  month: { month: 'long', year: 'numeric' },
  year: { year: 'numeric' },
  time: { timeStyle: 'short' },
  datetime: { dateStyle: 'medium', timeStyle: 'short' },
};

const DAY = 86_400;
/** In seconds. */
const UNITS = { year: 365 * DAY, month: 30 * DAY, week: 7 * DAY, day: DAY, hour: 3600, minute: 60 };

const NAMES = [...Object.keys({ ...NUMBERS, ...DATES }), 'relative', 'initial', 'plain'];

/** Making one takes far longer than using it. */
const formatters = new Map<string, unknown>();

function formatter<T>(
  Type: new (lang?: string, options?: object) => T,
  name: string,
  lang?: string,
  options?: object,
): T {
  const key = `${name} ${lang}`;
  if (!formatters.has(key)) formatters.set(key, new Type(lang, options));
  return formatters.get(key) as T;
}

function relative({ date, hasTime }: ReadDate, lang?: string): string {
  const midnight = (of: Date): number => new Date(of).setHours(0, 0, 0, 0);
  const exact = (date.getTime() - Date.now()) / 1000;
  const days = Math.round((midnight(date) - midnight(new Date())) / 1000 / DAY);
  // "Yesterday" is a day of the calendar, not 24 hours.
  const seconds = hasTime && Math.abs(exact) < DAY ? exact : days * DAY;
  const [unit, size] = Object.entries(UNITS).find(([, length]) => Math.abs(seconds) >= length) ?? [
    hasTime ? 'second' : 'day',
    Infinity,
  ];
  // "Last month" would be a claim about the calendar.
  const numeric = size > DAY && size < Infinity ? 'always' : 'auto';
  return formatter(Intl.RelativeTimeFormat, numeric, lang, { numeric }).format(
    Math.trunc(seconds / size) || 0,
    unit as 'day',
  );
}

/** Without its accent, unless the language counts that as another letter. */
function initial(text: string, lang?: string): string {
  const letter = (
    /[\p{L}\p{N}]\p{M}*/u.exec(text)?.[0] ??
    [...text.trim()][0] ??
    ''
  ).toLocaleUpperCase(lang);
  const [base] = letter.normalize('NFD');
  const { compare } = formatter(Intl.Collator, 'initial', lang, { sensitivity: 'base' });
  return base && !compare(letter, base) ? base : letter.normalize();
}

export type Format = (value: unknown, lang?: string) => string;

/** The format of this name, for the values of a field. What it cannot read shows as it is, with one warning. */
export function formatOf(typed: string, field: string, fields: FieldCache): Format {
  const name = unquote(typed).toLowerCase();
  const currency = /^currency\s*:\s*([a-z]{3})$/.exec(name)?.[1];
  if (!currency && !NAMES.includes(name)) {
    fields.warnOnce(
      name,
      `there is no format ${describe(typed)}. Use ${NAMES.join(', ')} or currency:EUR.`,
    );
    return asText;
  }
  const style = currency ? { style: 'currency', currency } : NUMBERS[name];
  // What rounds to zero has no minus.
  const numberOptions = style && { ...style, signDisplay: 'negative' };

  function format(value: unknown, lang?: string): string | undefined {
    if (name === 'plain') return plainText(asText(value));
    if (name === 'initial') return initial(asText(value), lang);
    if (numberOptions) {
      const number = numberOf(value, field, fields);
      return number === undefined
        ? undefined
        : formatter(Intl.NumberFormat, name, lang, numberOptions).format(number as number);
    }
    const read = dateOf(value, field, fields);
    if (name === 'relative') return read && relative(read, lang);
    return read && formatter(Intl.DateTimeFormat, name, lang, DATES[name]).format(read.date);
  }

  return (value, lang = fields.lang) => {
    const text = asText(value).trim() && format(value, lang);
    if (text === undefined)
      fields.warnOnce(
        `${name} ${field}`,
        `${describe(value)} in "${field}" cannot be read for the format ${name}, and shows as it is.`,
      );
    return text ?? asText(value);
  };
}
