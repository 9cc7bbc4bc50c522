import { guard } from '../../../core/element/report.js';

/**
 * Reads `a.b` from a value, where `-1` is an array's last entry. A key that itself contains the dots
 * wins, and a gap gives undefined.
 */
export function fieldReader(path: string): (value: unknown) => unknown {
  const [, first, rest] = /([^.]*)\.?(.*)/s.exec(path)!;
  const name = first.trim();
  const spellings = [name, `${name} `, ` ${name}`];
  const readRest = rest && fieldReader(rest);
  return (given) => {
    const value = given as Record<string, unknown> | undefined;
    const whole = value?.[path];
    if (whole !== undefined) return whole;
    const found =
      name === '-1' && Array.isArray(value)
        ? value.at(-1)
        : // An attribute cannot name a key with the stray space that it has in the data.
          value?.[spellings.find((key) => value[key] !== undefined) ?? name];
    return readRest ? readRest(found) : found;
  };
}

/** As `fieldReader`, where `$item` and `$index` are fields too. */
export function itemFieldReader(path: string): (item: unknown, index?: number) => unknown {
  if (path === '$index') return (_, index) => index;
  return path === '$item' ? (item) => item : fieldReader(path.replace(/^\$item\./, ''));
}

/** The setting `name`, which is a field or the author's function, as a function that never throws. */
export function readerOf(
  host: Element,
  name: string,
  given: ((item: never, index: number) => unknown) | string | undefined,
): ((item: unknown, index?: number) => unknown) | undefined {
  if (typeof given !== 'function') return given ? itemFieldReader(given) : undefined;
  return (item, index) => guard(host, name, () => given.call(host, item as never, index!));
}

/** A value as a reader would want to see it. */
export function asText(value: unknown): string {
  // An item that lacks a field called `constructor` or `__proto__` inherits one.
  if ((value ?? Object.prototype) === Object.prototype || typeof value === 'function') return '';
  if (Array.isArray(value)) return value.map(asText).join(', ');
  const isPlain =
    typeof value === 'object' && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
  return isPlain ? JSON.stringify(value) : String(value);
}

/** Text without the differences that nobody sees: spaces around it, and how an accent is spelt. */
export const tidyText = (text: string): string => text.trim().replace(/\s+/g, ' ').normalize();

/** Text as part of an address. Half of an emoji would make `encodeURIComponent` throw. */
export const encoded = (text: string): string =>
  encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'));

/** Whether a field counts as set. 0 does; a spreadsheet's FALSE does not. */
export const hasValue = (value: unknown): boolean => !/^\s*(false)?\s*$/i.test(asText(value));

/** The columns of the spreadsheet that an item is the first row of. An object's key order would put a numeric name, such as 2026, first. */
export const writtenOrders = new WeakMap<object, string[]>();
