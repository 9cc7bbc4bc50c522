import { asText, hasValue, itemFieldReader, tidyText } from '../fields/field.js';
import type { Query } from '../fetch/remote-query.js';

/** Letters that people type without their stroke, and that Unicode does not take apart. */
const PLAIN: Record<string, string> = {
  '\u00df': 'ss',
  '\u00e6': 'ae',
  '\u00f0': 'd',
  '\u00f8': 'o',
  '\u00fe': 'th',
  '\u0111': 'd',
  '\u0127': 'h',
  '\u0131': 'i',
  '\u0142': 'l',
  '\u0153': 'oe',
  '\u03c2': '\u03c3',
  '\u2018': "'",
  '\u2019': "'",
};

/** Without case and accents. */
export function folded(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(
      /[^ -~]/g,
      (sign) => PLAIN[sign] ?? (sign >= '\u0300' && sign <= '\u036f' ? '' : sign),
    );
}

export const wordsOf = (search: string): string[] => folded(search).split(/\s+/).filter(Boolean);

/** Whether an item passes every filter. A field that is an array passes by any of its values. */
export function filterOf(filters: Query['filters']): (item: unknown) => boolean {
  const tests = Object.entries(filters).map(([field, values]) => {
    const read = itemFieldReader(field);
    const wanted = new Set(values.map((value) => (value === true ? value : tidyText(value))));
    // Few values recur in most fields that are worth a filter.
    const verdicts = new Map<unknown, boolean>();
    const passes = (value: unknown): boolean => {
      if (Array.isArray(value)) return value.some(passes);
      if (!verdicts.has(value))
        verdicts.set(
          value,
          (wanted.has(true) && hasValue(value)) || wanted.has(tidyText(asText(value))),
        );
      return verdicts.get(value)!;
    };
    return (item: unknown) => passes(read(item));
  });
  return (item) => tests.every((test) => test(item));
}
