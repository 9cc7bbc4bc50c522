import { MAX_COLUMNS } from './limits.js';

export interface Rows {
  rows: string[][];
  /** How much of the text they took. */
  length: number;
  /** How many cells have a quote that does not enclose them. */
  strays: number;
}

/** The offset of the quote that closes a cell, or -1. Two quotes stand for one. */
function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/**
 * The whole rows of delimited text. Unless it `isFinal`, the last needs its line end. A quote
 * within a cell is an ordinary character. Excel's `="007"` is the text within. If it `isSpaced`,
 * spaces after a delimiter are no part of a cell, unless they are within its quotes.
 */
export function splitRows(
  text: string,
  delimiter: string,
  isFinal: boolean,
  isSpaced = false,
): Rows {
  const opening = / *=?"/y;
  const ending = new RegExp(`[${delimiter.replace(/[\\\]^-]/, '\\$&')}\\r\\n]|$`, 'g');
  const rows: string[][] = [];
  let row: string[] = [];
  let length = 0;
  let strays = 0;
  for (let at = 0; at < text.length || row.length;) {
    let quoted: string | undefined;
    const start = (opening.lastIndex = at);
    if (opening.test(text)) {
      const close = closingQuote(text, opening.lastIndex);
      if (close < 0) break;
      quoted = text.slice(opening.lastIndex, close).replaceAll('""', '"');
      at = close + 1;
    }
    ending.lastIndex = at;
    const { index } = ending.exec(text)!;
    // A cell that starts with a quoted phrase and then goes on is kept whole, with its quotes.
    const isBare = quoted === undefined || text.slice(at, index).trim();
    const cell = isBare ? text.slice(start, index) : quoted!;
    // The cells past the limit are not kept, since the row is refused anyway.
    if (row.length <= MAX_COLUMNS) row.push(isBare && isSpaced ? cell.trimStart() : cell);
    if (isBare && cell.includes('"')) strays++;
    at = index + 1;
    if (text[index] === delimiter) continue;
    if (!isFinal && at >= text.length && text[index] !== '\n') break;
    if (text[index] === '\r' && text[at] === '\n') at++;
    rows.push(row);
    row = [];
    length = Math.min(at, text.length);
  }
  return { rows, length, strays };
}
