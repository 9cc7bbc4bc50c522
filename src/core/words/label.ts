import { givenValue } from '../element/setting.js';
import type { EnglishWord } from './english.js';
import { say } from './say.js';

/** A setting whose default is a built-in word: as the author has given it, or else in the element's language. */
export const labelOf = <Name extends string>(
  host: Element & Record<Name, string>,
  name: Name,
): string => givenValue(host, name) ?? say(host, host[name] as EnglishWord);
