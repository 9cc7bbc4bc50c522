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

/** What may stand between a number's digits, as in 48,200 or 12,34,567. */
const GROUP_MARK = `[,.' ](?=\\d{3}(?!\\d)|\\d\\d,)`;
/** A phrase in quotes, which may still lack the closing one, or else a word. */
const TERM = /["\u201c-\u201e\u00ab\u00bb\u300c]([^"\u201c-\u201e\u00ab\u00bb\u300d]*)(.?)|\S+/g;
/** A letter or digit of a script that puts spaces between its words. */
const IN_WORD = '[\\p{Ll}\\p{N}\\p{sc=Arab}\\p{sc=Hebr}]';

/** Without case, and without the marks of any script. Only a line break stays apart from a space. */
export function folded(text: string): string {
  if (!/[^ -~\n]| {2}/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}|\u0640|\u00ad/gu, '')
    .replace(/[^\S\n]+/g, ' ')
    .replace(/[^ -~]/g, (sign) => PLAIN[sign] ?? sign);
}

/** The text folded, and the other ways in which people would type it. */
export function spellingsOf(text: string, lang: string): string[] {
  const hasUmlaut = lang.startsWith('de') && /[\u0308\u00e4\u00f6\u00fc]/i.test(text);
  const spelt = hasUmlaut ? [text.normalize('NFD').replace(/(?<=[aou])\u0308/gi, 'e')] : [];
  return [text, ...spelt].map(folded);
}

/** A number is found with or without its group marks. */
const patternOf = (text: string): string =>
  text
    .replace(/(?<=\d),(?=\d{3}(?!\d))/g, '')
    .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
    .replace(/\d(?=\d)/g, `$&(?:${GROUP_MARK})?`);

/** A pattern for each word or phrase of a search. A phrase in closed quotes is no part of a longer word. */
export const termsOf = (search: string, lang: string): RegExp[] =>
  [...search.matchAll(TERM)].flatMap(([word, phrase, closing]) => {
    const spellings = spellingsOf((phrase ?? word).trim(), lang);
    if (!spellings[0]) return [];
    const edge = `(?:(?<!${IN_WORD})|(?!${IN_WORD}))`;
    const either = spellings.map(patternOf).join('|');
    return closing ? new RegExp(`${edge}(?:${either})${edge}`, 'u') : new RegExp(either);
  });

/** Whether an item passes every filter. A field that is an array passes by any of its values. */
export function filterOf(filters: Query['filters']): (item: unknown) => boolean {
  const tests = Object.entries(filters).map(([field, values]) => {
    const read = itemFieldReader(field);
    const wanted = new Set(values.map((value) => (value === true ? value : tidyText(value))));
    // Cache the results, because a filtered field usually repeats a few values.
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
