// The ways in which a column may be written. A new one is an entry in `ALL_NOTATIONS`.
import { monthNamed } from './dates.js';
import { DATES, NUMBERS, type ColumnSample, type Notation, type Reading } from './notation.js';
import { narrowed } from './numbers.js';
import { numberOf } from './read-value.js';
import { baseOf, quantityIn, ratioOf } from './units.js';

const CLOCK = /^(-?)(?:(\d+):)?(\d+):([0-5]\d(?:[.,]\d+)?)$/;
const TIME_OF_DAY = /^([01]\d|2[0-3]):/;
/** As in 1h 30m, 3 days and PT5M. */
const SPAN =
  /(\d+(?:[.,]\d+)?)\s*(ms|w(?:eeks?|ks?)?|d(?:ays?)?|h(?:ours?|rs?)?|m(?:in(?:ute)?s?)?|s(?:ec(?:ond)?s?)?)(?![a-su-z])/gi;
const SECONDS: Record<string, number> = { w: 604_800, d: 86_400, h: 3600, m: 60, s: 1 };
/** Digits between several dots, none of them a year. */
const VERSION = /^\d{1,3}(\.\d{1,3}){2,}$/;

const textOf = (value: unknown): string => narrowed(String(value));
const decimal = (text: string): number => Number(text.replace(',', '.'));

function secondsIn(value: unknown): number {
  const text = textOf(value);
  const [, minus, hours = 0, minutes, seconds] = CLOCK.exec(text) ?? [];
  if (seconds) return (minus ? -1 : 1) * (+hours * 3600 + +minutes * 60 + decimal(seconds));
  let total: number | undefined;
  const rest = text.replace(SPAN, (_, count: string, unit: string) => {
    total =
      (total ?? 0) + decimal(count) * (unit === 'ms' ? 0.001 : SECONDS[unit[0].toLowerCase()]);
    return '';
  });
  return /^[PT\s,]*$/.test(rest) ? (total ?? NaN) : NaN;
}

/** Versions such as 3.10.14 could be dates. A zero in front, a day above 12 or the language says that they are. */
function areVersions({ figures, fields }: ColumnSample): boolean {
  const usesDots = /\d\. ?\d/.test(new Date().toLocaleDateString(fields.dataLang));
  const isDoubtful = (text: string): boolean =>
    VERSION.test(text) && !/\b0\d/.test(text) && parseInt(text) <= 12;
  return figures.length > 0 && figures.every(isDoubtful) && !usesDots;
}

/** One value such as 3.12.1 or 10.0.0.1 that cannot be read shows what the others are. */
const unlessVersions = ({ kind, readingOf }: Notation): Notation => ({
  kind,
  readingOf(column) {
    const reading = readingOf(column)!;
    const isVersion = (text: string): boolean => VERSION.test(text) && isNaN(reading.measure(text));
    const isRefused = column.figures.some(isVersion) || (kind === 'date' && areVersions(column));
    return isRefused && !column.isDeclared ? undefined : reading;
  },
});

function withUnit({ field, fields, figures, isDeclared }: ColumnSample): Reading | undefined {
  const quantities = figures.map((text) => quantityIn(narrowed(text)));
  const { before } = quantities[0] ?? {};
  if (before === undefined || quantities.some((each) => each?.before !== before)) return undefined;
  const base = baseOf([...new Set(quantities.map((each) => each!.after))]);
  // "Ward 2" and "v1.10" are names, which sort rightly as text.
  const isName =
    before && (/^v/i.test(before) || !quantities.some((each) => /[.,]/.test(each!.amount)));
  if (
    base === undefined ||
    (isName && !isDeclared) ||
    !(before || quantities.some((each) => each!.after))
  )
    return undefined;
  const ratios = new Map<string, number>();
  return {
    unit: before + base,
    measure(value) {
      const { before: own, amount, after = '' } = quantityIn(textOf(value)) ?? {};
      if (!ratios.has(after)) ratios.set(after, ratioOf(after, base));
      return own === before ? Number(numberOf(amount, field, fields)) * ratios.get(after)! : NaN;
    },
  };
}

function weekdayNamed(word: string, lang: string): number {
  const days = [1, 2, 3, 4, 5, 6, 7];
  const isNamed = (day: number, locale: string): boolean =>
    // 1 January 2001 was a Monday.
    new Date(2001, 0, day)
      .toLocaleDateString(locale, { weekday: 'long' })
      .toLowerCase()
      .startsWith(word);
  return days.find((day) => isNamed(day, lang) || isNamed(day, 'en')) ?? 0;
}

/** Reads a name alone, such as April or Mon, or with a day's number. */
const byName =
  (numberNamed: typeof monthNamed) =>
  ({ fields, figures, words }: ColumnSample): Reading | undefined => {
    const known = new Map<string, number>();
    function measure(value: unknown): number {
      const [, dayBefore, word, dayAfter] =
        /^(\d\d?)?\W*([\p{L}\p{M}]{3,}(?:-\p{L}+)?)\W*(\d\d?)?$/u.exec(
          textOf(value).toLowerCase(),
        ) ?? [];
      if (word && !known.has(word)) known.set(word, numberNamed(word, fields.dataLang));
      return (known.get(word) || NaN) * 32 + Number(dayBefore ?? dayAfter ?? 0);
    }
    const names = words.filter((word) => /\p{Ll}{2}|\p{L}{4}/u.test(word));
    // Try two values first, because asking `Intl` about every word of every column is slow.
    const isLikely = [...figures, ...names, ...words].slice(0, 2).some(measure);
    return isLikely ? { measure } : undefined;
  };

/** A column uses the notation that reads most of its values. On a tie, the earlier notation wins. */
export const ALL_NOTATIONS: Notation[] = [
  unlessVersions(NUMBERS),
  { kind: 'number', readingOf: withUnit },
  {
    kind: 'duration',
    readingOf: ({ figures, isDeclared }) =>
      isDeclared || !figures.every((text) => TIME_OF_DAY.test(text))
        ? { measure: secondsIn }
        : undefined,
  },
  unlessVersions(DATES),
  {
    kind: 'date',
    readingOf: () => ({
      measure(value) {
        const text = textOf(value);
        const quarter = /^(?:\d{4}\W*)?Q([1-4])(?:\W+\d{4})?$/.exec(text)?.[1];
        return Number(new Date(Number(/\d{4}/.exec(text)), Number(quarter) * 3 - 3));
      },
    }),
  },
  { kind: 'text', readingOf: byName(monthNamed) },
  { kind: 'text', readingOf: byName(weekdayNamed) },
];
