import { shared } from '../page/shared.js';

/** For each language in lower case, its words by their English. */
export const dictionaries = shared('words.1', (): Record<string, Record<string, string>> => ({}));
