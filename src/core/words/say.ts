import { languageOf } from '../page/language.js';
import { dictionaries } from './dictionaries.js';
import type { EnglishWord } from './english.js';

/** A word in the language of `element`. While a built-in language is on its way it is English, and the tags then update. */
export function say(element: Element, english: EnglishWord): string {
  const lang = languageOf(element)?.toLowerCase() ?? 'en';
  const [base] = lang.split('-');
  if (/^(de|es|fr|ja|pt)$/.test(base))
    import('./built-in-words.js').then(({ loadWords }) => loadWords(base)).catch(() => {});
  return dictionaries[lang]?.[english] ?? dictionaries[base]?.[english] ?? english;
}
