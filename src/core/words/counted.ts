import { languageOf } from '../page/language.js';
import type { EnglishWord } from './english.js';
import { say } from './say.js';

/** A sentence with its numbers put in. An infinite one is not known. */
export const sayCounted = (
  element: Element,
  english: EnglishWord,
  numbers: Record<string, number>,
): string =>
  say(element, english).replace(/\{(\w+)}/g, (_, name: string) =>
    isFinite(numbers[name]) ? numbers[name].toLocaleString(languageOf(element)) : '\u2026',
  );
