// Dates as APIs, spreadsheets and people write them. One with no zone is the reader's own time.
import { narrowed } from './numbers.js';

export interface ReadDate {
  date: Date;
  hasTime: boolean;
}

export type DateOrder = 'day' | 'month';

const TIME =
  /(?:^|[T\s,]+|(?<=\p{Lo}))(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?\s*(?:([ap])\.?m\.?)?\s*(Z|[a-z]{3,4}|(?:GMT|UTC)?\s?([-+])(\d\d?):?(\d\d)?)?$/iu;
/** East Asian dates have a letter after each number. */
const YEAR_FIRST =
  /^(\d{4})(?:[-/.\p{Lo}] ?(\d\d?)(?:[-/.\p{Lo}] ?(\d\d?))?)?[.\p{Lo}]?$|^([12]\d{3})(\d\d)(\d\d)$/u;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
/** Below this, a number is no time since 1970. */
const MIN_STAMP = 1e8;
/** Below this, it counts seconds. */
const MIN_MS_STAMP = 1e11;

/** A spreadsheet's count of days, between 1954 and 2118, with the time as its fraction. */
const SERIAL = /^([2-7]\d{4})(?:[.,](\d+))?$/;

const monthNames = new Map<string, string[]>();

/** From 1, in English or the language. 0 unless the word is a month's name, or starts just one. */
export function monthNamed(word: string, lang: string): number {
  if (!monthNames.has(lang)) {
    const namesIn = (locale: string, day?: 'numeric'): string[] => {
      const format = new Intl.DateTimeFormat(locale, { month: 'long', day, calendar: 'gregory' });
      return Array.from({ length: 12 }, (_, month) =>
        format
          .formatToParts(new Date(2000, month, 15))
          .find(({ type }) => type === 'month')!
          .value.toLowerCase(),
      );
    };
    // Some languages inflect a month's name when it stands beside a day.
    monthNames.set(lang, [...namesIn('en'), ...namesIn(lang), ...namesIn(lang, 'numeric')]);
  }
  const names = monthNames.get(lang)!;
  const found = new Set(names.flatMap((name, at) => (name.startsWith(word) ? (at % 12) + 1 : [])));
  return found.size === 1 ? [...found][0] : (names.indexOf(word) % 12) + 1;
}

/** As spreadsheets read two digits. */
const fullYear = (year: string): number =>
  Number(year) + (year.length > 2 ? 0 : Number(year) < 30 ? 2000 : 1900);

/** Which comes first, if this text is a date that shows it. */
export function dateOrderOf(text: string): DateOrder | undefined {
  const [, first, , second] = YEAR_LAST.exec(narrowed(text).replace(TIME, '')) ?? [];
  return Number(first) > 12 ? 'day' : Number(second) > 12 ? 'month' : undefined;
}

/** The year, the month from 1 and the day. */
function readDay(text: string, lang: string, decide: () => DateOrder): number[] | undefined {
  const iso = YEAR_FIRST.exec(text)?.slice(1).filter(Boolean).map(Number);
  if (iso) return [iso[0], iso[1] ?? 1, iso[2] ?? 1];

  const [, first, mark, second, year] = YEAR_LAST.exec(text) ?? [];
  if (year) {
    const a = Number(first);
    const b = Number(second);
    // Where the language puts the year first, it does so with two digits as well.
    if (year.length < 3 && /^(ja|zh|ko|hu)/.test(lang)) return [fullYear(first), b, Number(year)];
    const order = dateOrderOf(text) ?? (mark === '.' || a === b ? 'day' : decide());
    return order === 'day' ? [fullYear(year), b, a] : [fullYear(year), a, b];
  }

  const [, monthNumber, ofYear] = /^(\d\d?)[-/.](\d{4})$/.exec(text) ?? [];
  if (ofYear) return [Number(ofYear), Number(monthNumber), 1];

  const numbers = text.match(/\d+/g) ?? [];
  // A weekday comes before the month, and may start like one.
  const month = text
    .toLowerCase()
    .match(/[\p{L}\p{M}]{3,}/gu)
    ?.map((word) => monthNamed(word, lang))
    .findLast(Boolean);
  // A spreadsheet writes December 2023 as Dec-23.
  const yearAt = numbers[0]?.length === 4 || /^\D+[-/']\d\d$/.test(text) ? 0 : 1;
  if (!month || !numbers[yearAt] || numbers.length > 2) return undefined;
  return [fullYear(numbers[yearAt]), month, Number(numbers[1 - yearAt] ?? 1)];
}

/** `decide` is asked only if the text could be read in two ways. A time alone is today's. */
export function parseDate(
  value: unknown,
  lang: string,
  decide: () => DateOrder,
): ReadDate | undefined {
  // A weekday or a zone's name may follow in brackets.
  const text = narrowed(String(value)).replace(/ ?\(\D*\)/, '');
  const [, days, part] = SERIAL.exec(text) ?? [];
  const inDay = Math.round(Number(`0.${part ?? 0}`) * 86_400);
  if (days) return { date: new Date(1899, 11, 30 + Number(days), 0, 0, inDay), hasTime: inDay > 0 };

  const stamp = Math.abs(Number(text));
  if (value instanceof Date || stamp >= MIN_STAMP) {
    const date =
      value instanceof Date ? value : new Date(Number(text) * (stamp < MIN_MS_STAMP ? 1000 : 1));
    return isNaN(date.getTime()) ? undefined : { date, hasTime: true };
  }

  const [
    time = '',
    hours = 0,
    minutes = 0,
    seconds = 0,
    half,
    zone,
    sign,
    zoneHours = 0,
    zoneMinutes = 0,
  ] = TIME.exec(text) ?? [];
  const dayText = text.slice(0, text.length - time.length);
  const now = new Date();
  const parts =
    time && !dayText
      ? [now.getFullYear(), now.getMonth() + 1, now.getDate()]
      : readDay(dayText, lang, decide);
  if (!parts || Number(hours) > 24 || Number(minutes) > 59) return undefined;
  const [year, month, day] = parts;
  const check = new Date(Date.UTC(year, month - 1, day));
  // Far beyond four digits a `Date` is invalid, and `Intl` throws.
  if (year > 9999 || check.getUTCMonth() !== month - 1 || check.getUTCFullYear() !== year)
    return undefined;

  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  // The platform knows a few zones by name. With any other name, the time is the reader's own.
  const ahead = sign
    ? Number(sign + 1) * (Number(zoneHours) * 60 + Number(zoneMinutes))
    : zone
      ? Date.parse(`1 Jan 1970 00:00 ${zone}`) / -60_000
      : NaN;
  const fields = [
    year,
    month - 1,
    day,
    hour,
    Number(minutes) - (ahead || 0),
    0,
    Number(seconds) * 1000,
  ] as const;
  return {
    date: isNaN(ahead) ? new Date(...fields) : new Date(Date.UTC(...fields)),
    hasTime: Boolean(time),
  };
}
