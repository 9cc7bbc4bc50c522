/** Reads a setting as people type it in an attribute, or as code assigns it. */
export interface Converter<T> {
  /** Returns undefined for a value that is unusable or ambiguous. */
  read(value: unknown): T | undefined;
  /** Completes the sentence "It accepts ...". */
  accepts: string;
  /** False for values that only a property can hold. */
  attribute?: false;
}

// Patterns here stay ASCII: one other character doubles the memory that a bundle's text takes.
const QUOTED = /^[\p{QMark}\u2032\u2033].*[\p{QMark}\u2032\u2033]$/su;
/** Curly double quotes and the double prime. */
const HALF_QUOTED = /^[\u201c-\u201e\u2033][^\u201c\u201d\u2033]*$/;
const MINUS = /^[-\u2212]/;

/** Drops stray spaces, and the quotes that rich-text editors leave around a value. */
export function unquote(value: string): string {
  const trimmed = value.trim();
  return QUOTED.test(trimmed) ? trimmed.slice(1, -1).trim() : trimmed;
}

const word = (value: unknown): string | undefined =>
  typeof value === 'string' ? unquote(value).toLowerCase() : undefined;

/** A finite number, scaled by its unit. `units` lists the suffixes allowed besides none. */
export function readNumber(value: unknown, units: Record<string, number> = {}): number | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  const parts = /^([-+\u2212]?)([\d.,][\d.,_\s]*(?:e[-+]?\d+)?)\s*([a-z%]*)$/.exec(
    word(value) ?? '',
  );
  if (!parts) return undefined;
  const [, sign, typed, unit] = parts;
  let digits = typed.trim();
  // A thousand in English, but one in German.
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) return undefined;
  if (/^[1-9]\d{0,2}([,_\s]\d{3})+$|^[1-9]\d{0,2}(\.\d{3}){2,}$/.test(digits)) {
    digits = digits.replace(/\D/g, '');
  }
  const scale = unit ? units[unit] : 1;
  return readNumber(Number(digits.replace(',', '.')) * scale * (MINUS.test(sign) ? -1 : 1));
}

function numeric(
  accepts: string,
  allows: (value: number) => boolean,
  units?: Record<string, number>,
): Converter<number> {
  return {
    accepts,
    read(value) {
      const number = readNumber(value, units);
      return number !== undefined && allows(number) ? number : undefined;
    },
  };
}

const notNegative = (value: number): boolean => value >= 0;

export const factor = /* @__PURE__ */ numeric('a number from 0 up, such as 1.5', notNegative, {
  '%': 0.01,
  x: 1,
});

export const length = /* @__PURE__ */ numeric('a length from 0 up, such as 200px', notNegative, {
  px: 1,
});

/** In ms. */
export const duration = /* @__PURE__ */ numeric('a time such as 300ms or 0.3s', notNegative, {
  ms: 1,
  s: 1000,
});

export const fraction = /* @__PURE__ */ numeric(
  'a fraction from 0 to 1, such as 0.5 or 50%',
  (value) => value >= 0 && value <= 1,
  { '%': 0.01 },
);

export const wholeNumber = /* @__PURE__ */ numeric(
  'a whole number from 0 up, such as 1000',
  (value) => Number.isSafeInteger(value) && value >= 0,
);

export const flag: Converter<boolean> = {
  accepts: 'true or false',
  read(value) {
    const typed = word(value) ?? (typeof value === 'object' ? 'object' : String(value));
    if (/^(|true|on|yes|1)$/.test(typed)) return true;
    return /^(false|off|no|0)$/.test(typed) ? false : undefined;
  },
};

/** Text that keeps its case, such as an id or a URL. */
export const text: Converter<string> = {
  accepts: 'text',
  read(value) {
    if (Number.isFinite(value) || value instanceof URL) return String(value);
    const typed = typeof value === 'string' ? unquote(value) : undefined;
    // A lone quote means that the parser cut an unquoted attribute at a space.
    return typed === undefined || HALF_QUOTED.test(typed) ? undefined : typed;
  },
};

export function oneOf<const T extends string>(
  values: readonly T[],
  aliases: Record<string, T> = {},
): Converter<T> {
  return {
    accepts: values.join(', '),
    read(value) {
      const typed = word(value)!;
      return values.find((name) => name === typed || name === aliases[typed]);
    },
  };
}

export const callback: Converter<(...args: never[]) => unknown> = {
  accepts: 'a function',
  attribute: false,
  read: (value) => (typeof value === 'function' ? (value as () => unknown) : undefined),
};

/** Whichever of the two can read the value. */
export function either<A, B>(first: Converter<A>, second: Converter<B>): Converter<A | B> {
  return {
    accepts: `${first.accepts}, or ${second.accepts}`,
    read: (value) => first.read(value) ?? second.read(value),
  };
}
