// Tells the comments above a table and the notes below it from its rows.
import { describe } from '../../../core/element/report.js';
import type { Warn } from './reader.js';
import { splitRows } from './split-rows.js';
import { extentOf, findDelimiter, isBlank, isFigure } from './table-layout.js';

/**
 * How much of the text is `#` comments above the names. The last such line is the names, as in
 * `#,Team` or `# of seats,Party`, if it is as wide as the row below and that row is no better.
 */
function commentsIn(text: string, isFinal: boolean): number {
  const [block = '', last] = /^(?:\s*("?#.*)[\r\n])+/.exec(text) ?? [];
  const rest = text.slice(block.length);
  if (!block || (isFinal && !rest.trim())) return 0;
  const delimiter = findDelimiter(rest, isFinal);
  const [[names], [below = []]] = [last, rest.trimStart()].map(
    (part) => splitRows(part, delimiter, true).rows,
  );
  const isNames =
    names && extentOf(names) === below.length && (/^#\w*$/.test(names[0]) || below.some(isFigure));
  return block.length - (isNames ? last.length + 1 : 0);
}

/** How much of a table's first text lies above the names: the lines before `headerRow`, or else any comments. */
export function lengthAbove(text: string, isFinal: boolean, headerRow?: number): number {
  if (!headerRow) return commentsIn(text, isFinal);
  const lineEnd = [...text.matchAll(/\r\n?|\n/g)][headerRow - 2];
  return headerRow < 2 ? 0 : lineEnd ? lineEnd.index + lineEnd[0].length : text.length;
}

/** It `isApart` below an empty row or another note. */
function isNote(row: string[], isApart: boolean): boolean {
  const isAlone = extentOf(row) === 1;
  const isMarked = /^\s*([*#\u00a9\u2020]|[\p{L} ]{1,20}[:\uff1a]|(source|note)s?\b)/iu.test(
    row[0],
  );
  return (isMarked && (isAlone || isApart)) || (isAlone && isApart && /\p{L}{2} \S/u.test(row[0]));
}

/** How many of a table's last rows are notes on it. `rows` includes the empty ones, which do not count. */
export function countNotes(rows: string[][], warn: Warn): number {
  // There has to be a row for the notes to be about.
  const first = rows.findIndex((row) => !isBlank(row));
  let notes: string[][] = [];
  for (const [at, row] of rows.entries())
    if (at > first && !isBlank(row))
      notes = isNote(row, notes.length > 0 || isBlank(rows[at - 1])) ? [...notes, row] : [];
  // In a table of one column, or of titles alone, every row would look like one.
  if (!rows.some((row) => !notes.includes(row) && extentOf(row) > 1)) return 0;
  if (notes.length)
    warn(
      `src's last rows, from ${describe(notes[0][0])}, are left out as notes. Set footer-rows="${notes.length}" to confirm that, or "0" to keep them.`,
    );
  return notes.length;
}
