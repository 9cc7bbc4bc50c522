import type { Words } from './english.js';
import { addWords } from './register.js';

const LANGUAGES: Record<string, () => Promise<{ WORDS: Words }>> = {
  de: () => import('./words-de.js'),
  es: () => import('./words-es.js'),
  fr: () => import('./words-fr.js'),
  ja: () => import('./words-ja.js'),
  pt: () => import('./words-pt.js'),
};

const loads = new Map<string, Promise<void>>();

export function loadWords(lang: string): Promise<void> {
  if (!loads.has(lang))
    loads.set(
      lang,
      LANGUAGES[lang]().then(({ WORDS }) => addWords(lang, WORDS, true)),
    );
  return loads.get(lang)!;
}
