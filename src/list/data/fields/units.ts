// Amounts with a unit or a magnitude beside their digits, such as 1.5 kg, $3.4B and 3 MB.

/** The text before an amount, the amount, and the text after it. */
const WITH_UNIT = /^(\p{L}+\.?)?\s*(.*\d)\s*([^\d\s.,)]\D*\d?)?$/u;

/** Powers of ten, for a word that stands alone after an amount. */
const MAGNITUDES: [RegExp, number][] = [
  [/^$/, 0],
  [/^(k|thousand|tsd)$/i, 3],
  [/^(m[mn]?|million|mio)$/i, 6],
  [/^(bn?|billion|mrd)$/i, 9],
  [/^(tn?|trillion)$/i, 12],
  [/^\u4e07$/, 4],
  [/^[\u5104\u4ebf]$/, 8],
];
/** Powers of ten, for a letter before a unit. */
const PREFIXES: Record<string, number> = {
  ...{ n: -9, '\u00b5': -6, '\u03bc': -6, m: -3, c: -2 },
  ...{ k: 3, K: 3, M: 6, G: 9, T: 12, P: 15 },
};

export interface Quantity {
  before: string;
  amount: string;
  after: string;
}

export function quantityIn(text: string): Quantity | undefined {
  const [, before = '', amount, unit = ''] = WITH_UNIT.exec(text) ?? [];
  // One day and two days have one unit, and so do bytes in any case.
  const after = unit
    .replace(/(?<=\p{L}{3})s$|\.$/u, '')
    .replace(/^byte$/i, 'B')
    .replace(/^([kmgt])b$/i, (size) => size.toUpperCase());
  return amount ? { before, amount, after } : undefined;
}

/** How many of `base` make one `unit`. NaN if it is another unit altogether. */
export function scaleOf(unit: string, base: string): number {
  if (!unit.endsWith(base)) return NaN;
  const prefix = unit.slice(0, unit.length - base.length).trim();
  const magnitude = MAGNITUDES.find(([word]) => word.test(prefix))?.[1] ?? NaN;
  if (!/^\p{L}/u.test(base) || !/^[a-z\u00b5\u03bc]i?$/i.test(prefix)) return 10 ** magnitude;
  return prefix[1] === 'i' ? 1024 ** (PREFIXES[prefix[0]] / 3) : 10 ** PREFIXES[prefix];
}

/** The longest ending of which all of these units are multiples. */
export function baseOf(units: string[]): string | undefined {
  const endings = [...units[0], ''].map((_, at) => units[0].slice(at));
  return endings.find((base) => units.every((unit) => scaleOf(unit, base)));
}

/** How many of one unit make another, as for a value whose unit a column's sample did not have. */
export function ratioOf(unit: string, other: string): number {
  const base = baseOf([unit, other]);
  return base === undefined ? NaN : scaleOf(unit, base) / scaleOf(other, base);
}
