import { parseNumber } from './numbers.js';

/** A spreadsheet would work these out, though a signed number is only that. `-A$1` names a cell. */
export const startsLikeFormula = (text: string): boolean =>
  /^\s*[=+\-@\uff1d\uff0b\uff0d\uff20]/.test(text) &&
  (/[A-Z]\$/.test(text) || !parseNumber(text, () => '.'));

/** A cell that a spreadsheet takes as the text that it is. It is quoted if it matches `special`. */
export function cellText(text: string, special = /^"|[\t\r\n]/): string {
  const safe = startsLikeFormula(text) ? `'${text}` : text;
  return special.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}
