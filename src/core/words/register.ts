import type { ReactiveElement } from 'lit';
import { ENGLISH, type Words } from './english.js';
import { dictionaries } from './dictionaries.js';

/** Has every tag say its words again. */
function updateAll(root: ParentNode): void {
  for (const element of root.querySelectorAll<ReactiveElement>('*')) {
    if (Object.hasOwn(element.constructor, 'tag')) element.requestUpdate?.();
    if (element.shadowRoot) updateAll(element.shadowRoot);
  }
}

/** With `isDefault`, words that a page has registered stay. */
export function addWords(lang: string, words: Partial<Words>, isDefault: boolean): void {
  const dictionary = (dictionaries[lang.toLowerCase()] ??= {});
  for (const [name, word] of Object.entries(words)) {
    const english = ENGLISH[name as keyof Words];
    if (!english)
      throw new TypeError(
        `registerWords has no word "${name}". Use ${Object.keys(ENGLISH).join(', ')}.`,
      );
    if (!isDefault || !(english in dictionary)) dictionary[english] = word;
  }
  if (globalThis.document) updateAll(document);
}
