import { guard } from '../../../core/element/report.js';

/** Reads `a.b` from a value. A key that itself contains the dots wins; a gap gives undefined. */
export function fieldReader(path: string): (value: unknown) => unknown {
  const steps = path.split('.').map((step) => step.trim());
  const read = (value: unknown, key: string): unknown =>
    (value as Record<string, unknown> | undefined)?.[key];
  return steps.length === 1
    ? (value) => read(value, steps[0])
    : (value) => read(value, path) ?? steps.reduce(read, value);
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
  if (value === null || value === undefined || typeof value === 'function') return '';
  if (Array.isArray(value)) return value.map(asText).join(', ');
  const isPlain =
    typeof value === 'object' && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {});
  return isPlain ? JSON.stringify(value) : String(value);
}

/** Text without the differences that nobody sees: spaces around it, and how an accent is spelt. */
export const tidyText = (text: string): string => text.trim().replace(/\s+/g, ' ').normalize();

/** Whether a field counts as set. 0 does; a spreadsheet's FALSE does not. */
export const hasValue = (value: unknown): boolean => !/^\s*(false)?\s*$/i.test(asText(value));

/** The columns of the spreadsheet that an item is the first row of. An object would put a name such as 2026 first. */
export const writtenOrders = new WeakMap<object, string[]>();
