// While an input method composes a word, a search box holds letters that nobody means to search for.
import { listen } from '../../../core/element/events.js';
import { elementsOf } from '../../../core/page/dom.js';
import { languageOf } from '../../../core/page/language.js';

const CHINESE_OR_JAPANESE = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Bopo}\uff01-\uff5e]/u;

/**
 * Pinyin is composed in Latin letters, as every word is on some phones. Those phones do not say
 * which key is pressed, and that tells the two apart. Korean is searched as it is composed.
 * During such a word, `settled` has what the box held before it.
 */
export function watchComposing(
  host: Element,
  settled: Map<Element, string>,
  ended: () => void,
  signal: AbortSignal,
): void {
  let [before, key] = ['', ''];
  function watch(event: Event): void {
    const box = elementsOf(event)[0] as HTMLInputElement;
    const data = (event as CompositionEvent).data ?? '';
    if (event.type === 'keydown') key = (event as KeyboardEvent).key;
    else if (event.type === 'compositionstart') before = box.value;
    else if (event.type === 'compositionupdate') {
      const isSpelling = key ? key !== 'Unidentified' : /^(zh|ja)/.test(languageOf(box) ?? '');
      if (CHINESE_OR_JAPANESE.test(data) || (isSpelling && !/\p{sc=Hang}/u.test(data)))
        settled.set(box, before);
    } else if (settled.delete(box)) ended();
  }
  listen(host, 'keydown compositionstart compositionupdate compositionend focusout', watch, signal);
}
