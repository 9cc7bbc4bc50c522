// The sum, mean, least or greatest of a field's values, written as the field's own values are.
import { describe } from '../../../core/element/report.js';
import type { FieldCache } from './field-cache.js';
import type { FieldType } from './field-type.js';
import { settledTypeOf } from './settled-type.js';
import { asText, itemFieldReader } from './field.js';
import { formatOf } from './formats.js';
import { numberOf } from './read-value.js';

export const TOTALS = ['sum', 'mean', 'min', 'max'] as const;
export type Total = (typeof TOTALS)[number];

/** Returned where the values are of several currencies, which cannot be added or compared. */
export const MIXED = Symbol('mixed');

/** Amounts are added as whole numbers of this fraction, which leaves no rounding to drift. */
const DECIMALS = 9;
const SAMPLE_VALUES = 200;
const CURRENCY = /[A-Z]{0,2}\p{Sc}|\b[A-Z]{3}\b/u;

/** Takes a number as JavaScript writes one, with any number of digits. */
function scaled(figure: string): bigint {
  const [digits, power = 0] = figure.split('e');
  const shift = Number(power) + DECIMALS - (digits.split('.')[1]?.length ?? 0);
  const whole = BigInt(digits.replace('.', ''));
  return shift < 0 ? whole / 10n ** BigInt(-shift) : whole * 10n ** BigInt(shift);
}

function clock(seconds: number, hasHours: boolean): string {
  const whole = Math.round(Math.abs(seconds));
  const parts =
    hasHours || whole >= 3600
      ? [whole / 3600, (whole / 60) % 60, whole % 60]
      : [whole / 60, whole % 60];
  return (
    (seconds < 0 ? '-' : '') +
    parts.map((part, at) => String(Math.floor(part)).padStart(at ? 2 : 1, '0')).join(':')
  );
}

/** Writes a number, given as exact text, with the signs, marks and decimals that the field's values have. */
function writeLike(
  exact: string,
  samples: unknown[],
  { unit, measure }: FieldType,
  isMean: boolean,
  lang: string,
): string {
  const written = samples.flatMap((value) => {
    const [, before, digits, after] =
      /^(\D*?)(\d(?:[\d.,'\u2019\s]*\d)?)(?:[.,][-\u2013]+)?(\D*)$/.exec(asText(value).trim()) ??
      [];
    const figure = Math.abs(measure(value));
    return digits && figure >= 0 ? { before, digits, after, figure } : [];
  });
  const isPercent = written.some(({ after }) => after.includes('%'));
  // A value's last mark is its decimal mark unless the digits alone make the number.
  const fractions = written.flatMap(({ digits, figure }) => {
    const [, mark, fraction] = /([.,])(\d+)$/.exec(digits) ?? [];
    const isGrouping =
      fraction?.length === 3 && Number(digits.replace(/\D/g, '')) <= figure * (isPercent ? 100 : 1);
    return mark && !isGrouping ? { mark, length: fraction.length } : [];
  });
  const marks = written.flatMap(({ digits }) => digits.match(/\D/g) ?? []);
  const decimal =
    fractions[0]?.mark ??
    (marks.includes('.') ? ',' : marks.includes(',') ? '.' : (0.5).toLocaleString(lang)[1]);
  const group =
    marks.find((mark) => mark !== decimal) ??
    (written.some(({ digits }) => /^\d{4}/.test(digits)) ? '' : decimal === '.' ? ',' : '.');
  const decimals = Math.min(Math.max(0, ...fractions.map(({ length }) => length)), DECIMALS);
  const parts = new Intl.NumberFormat('en', {
    style: isPercent ? 'percent' : 'decimal',
    minimumFractionDigits:
      decimals > 1 && !unit && fractions.every(({ length }) => length === decimals) ? decimals : 0,
    maximumFractionDigits: Math.max(decimals, isMean ? 2 : 0, unit ? 3 : 0),
  }).formatToParts(exact as never);
  const digits = parts
    .map(
      ({ type, value }) =>
        ({ group, decimal, integer: value, fraction: value })[type as 'group'] ?? '',
    )
    .join('');
  const { before = '', after = '' } = written.find((each) => each.before || each.after) ?? {};
  const bare = (text: string): string => text.replace(/[-+()\u2013\u2212]/g, '');
  // The amount is in the unit that the values' magnitudes are multiples of.
  const suffix =
    unit === undefined
      ? bare(after)
      : after.replace(/\S.*/, unit.replace(bare(before).trim(), '')).trimEnd();
  return (
    (exact.startsWith('-') && /[1-9]/.test(digits) ? '-' : '') +
    bare(before).trimStart() +
    digits +
    suffix
  );
}

/** A spreadsheet's last row may hold the sum of those above it, which would then count twice. */
function sumRowOf(field: string, fields: FieldCache, { measure }: FieldType): unknown {
  const read = itemFieldReader(field);
  const items = fields.loaded();
  const last = items.at(-1);
  const isMarked = Object.values(last ?? {}).some((value) =>
    /^\s*$|total|sum|gesamt|\u8a08/i.test(asText(value)),
  );
  if (!isMarked || items.length < 3) return undefined;
  const figures = items.map((item, index) => measure(read(item, index)) || 0);
  const stated = figures.pop()!;
  const addends = figures.filter(Boolean);
  const isSum = Math.abs(addends.reduce((sum, figure) => sum + figure, 0) - stated) < 0.005;
  if (!isSum || addends.length < 2 || !stated) return undefined;
  fields.warnOnce(
    `sum row ${field}`,
    `the last row of "${field}" is the sum of the others, so totals leave it out. footer-rows="1" drops it.`,
  );
  return last;
}

/** Empty if there is nothing to work it out from. `format` names one of the list's formats. */
export function totalOf(
  total: Total,
  rows: readonly unknown[],
  field: string,
  fields: FieldCache,
  format?: string,
): string | typeof MIXED {
  const type = settledTypeOf(field, fields);
  const read = itemFieldReader(field);
  const adds = total === 'sum' || total === 'mean';
  if (!type.id || (adds && type.kind === 'date')) {
    if (rows.length && fields.sampleOf(field, SAMPLE_VALUES).some((value) => asText(value).trim()))
      fields.warnOnce(
        `total ${field}`,
        `"${field}" has no ${total}, since its values are no amounts.`,
      );
    return '';
  }
  const isPlain = type.kind !== 'duration' && type.kind !== 'date' && type.unit === undefined;
  const currencies = new Set<string>();
  let [sum, count] = [0n, 0];
  let best: { value: unknown; figure: number } | undefined;
  const sumRow = fields.once(`sum row ${field}`, () => sumRowOf(field, fields, type));
  for (const [index, row] of rows.entries()) {
    if (row === sumRow) continue;
    const value = read(row, index);
    const text = asText(value).trim();
    const figure = text ? type.measure(value) : NaN;
    if (!isFinite(figure)) {
      if (/\d/.test(text))
        fields.warnOnce(
          `total ${field}`,
          `${describe(text)} in "${field}" cannot be read, and is left out of its ${total}.`,
        );
      continue;
    }
    count++;
    if (isPlain) currencies.add(CURRENCY.exec(text)?.[0] ?? '');
    if (adds) sum += scaled(`${isPlain ? numberOf(value, field, fields) : figure}`);
    else if (!best || (total === 'min' ? figure < best.figure : figure > best.figure))
      best = { value, figure };
  }
  currencies.delete('');
  if (currencies.size > 1) return MIXED;
  if (!count && total !== 'sum') return '';
  const write = format ? formatOf(format, field, fields) : undefined;
  if (best) return (write ?? asText)(best.value).trim();
  const exact = `${total === 'mean' ? sum / BigInt(count) : sum}e-${DECIMALS}`;
  const samples = fields.sampleOf(field, SAMPLE_VALUES);
  if (type.kind === 'duration')
    return clock(
      Number(exact),
      samples.some((value) => /:.*:|h/i.test(asText(value))),
    );
  return write?.(exact) ?? writeLike(exact, samples, type, total === 'mean', fields.dataLang);
}
