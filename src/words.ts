import type { Words } from './core/words/english.js';
import { addWords } from './core/words/register.js';

export type { Words };

/** Adds a language, such as `nl` or `pt-PT`, or replaces some of a language's words. Tags in the page follow at once. */
export const registerWords = (lang: string, words: Partial<Words>): void =>
  addWords(lang, words, false);
