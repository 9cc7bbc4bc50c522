// Numbers as spreadsheets and people write them.

export type DecimalMark = '.' | ',';

const WRITTEN =
  /^([-+(]?)\s*(?:[A-Z]{0,2}\p{Sc}|([A-Z]{3}))?\s*([-(]?)([.,]?\d[\d.,'\u2019\s]*?)([eE][-+]?\d+)?\)?\s*(?:(%)|\p{Sc}|([A-Z]{3})|kr\.?|z\u0142|K\u010d)?(-?)\)?$/u;
/** Accountants write a dash for no money, and Germans for no cents. */
const DASH_FOR_ZERO = /(?<=\d[.,])-+|(?<=^\p{Sc}\s*)-$|^-(?=\s*\p{Sc}$)/u;
/** Longer text is no number or date, and the patterns for those would take long to say so. */
const MAX_LENGTH = 100;
/** An ambiguous number such as 1,000: it is a thousand in one country, and one in another. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** Most numbers in a file, which can be read in only one way. */
const PLAIN = /^-?\d+(\.(\d\d?|\d{4,}))?$/;
/** In threes, or as in India. */
const WHOLE = /^\d*$|^\d{1,3}(\D\d{2,3})*\D\d{3}$/;

let currencies: string[] | undefined;

/** Trimmed, with plain dashes, and with the wide digits and signs of East Asian keyboards as ASCII. */
export const narrowed = (text: string): string =>
  text.length > MAX_LENGTH
    ? ''
    : text
        .trim()
        .replace(/[\uff01-\uff5e]+/g, (wide) => wide.normalize('NFKC'))
        .replace(/[\u2013\u2014\u2212]/g, '-');

const partsOf = (text: string): string[] | null =>
  WRITTEN.exec(narrowed(text).replace(DASH_FOR_ZERO, '0'));

function markIn(digits: string): DecimalMark | undefined {
  const marks = (digits.match(/[.,]/g) ?? []) as DecimalMark[];
  const last = marks.at(-1);
  if (!last || AMBIGUOUS.test(digits)) return undefined;
  // A mark that repeats divides thousands.
  return marks.indexOf(last) === marks.length - 1 ? last : last === '.' ? ',' : '.';
}

/**
 * The number as JavaScript writes it, in a string, which `Intl` formats without losing digits.
 * `decide` is asked only if the text could be read in two ways.
 */
export function parseNumber(text: string, decide: () => DecimalMark): string | undefined {
  if (PLAIN.test(text)) return text;
  const parts = partsOf(text);
  if (!parts) return undefined;
  const [, sign, codeBefore, innerSign, digits, power, percent, codeAfter, trailing] = parts;
  const code = codeBefore ?? codeAfter;
  if (code && !(currencies ??= Intl.supportedValuesOf('currency')).includes(code)) return undefined;
  const [whole, fraction = '0'] = digits.split(
    AMBIGUOUS.test(digits) ? decide() : (markIn(digits) ?? '.'),
  );
  if (!WHOLE.test(whole) || /\D/.test(fraction)) return undefined;
  const isNegative = innerSign || trailing || (sign && sign !== '+');
  const exponent = Number(power?.slice(1) ?? 0) - (percent ? 2 : 0);
  return `${isNegative ? '-' : ''}0${whole.replace(/\D/g, '')}.${fraction}e${exponent}`;
}

/** The decimal mark, if this text is a number that shows which it is. */
export const decimalMarkOf = (text: string): DecimalMark | undefined =>
  parseNumber(text, () => '.') ? markIn(partsOf(text)![4]) : undefined;
