// Works out, from a table's first rows, what divides its cells and which row names its columns.
import { splitRows } from './split-rows.js';

/** In the order that settles a tie: a comma is the likeliest to be part of a value. */
const DELIMITERS = ['\t', ';', '|', ','];
/** For a table of one column. No text has it. */
export const NO_DELIMITER = '\0';
const SAMPLE_ROWS = 60;

/** A fence of Markdown, copied along with a table, is no row either. */
export const isBlank = (row: unknown[]): boolean =>
  !row.some((cell) => String(cell).trim()) || (row.length === 1 && /^```\w*$/.test(String(row[0])));

export const extentOf = (row: string[]): number => row.findLastIndex((cell) => cell.trim()) + 1;
const filledIn = (row: string[]): number => row.filter((cell) => cell.trim()).length;

/** A number or a date. A year alone may well name a column. */
export const isFigure = (cell: string): boolean =>
  /\d/.test(cell) && !/\p{L}/u.test(cell) && !/^\s*(19|20)\d\d\s*$/.test(cell);

/** The larger one wins a tie. */
function commonest(values: number[]): number {
  const count = (value: number): number => values.filter((each) => each === value).length;
  return values.toSorted((a, b) => count(b) - count(a) || b - a)[0] ?? 0;
}

/** Whether the sign that `divided` these rows is only in a few values, or is their decimal comma. */
function isOneColumn(rows: string[][], divided: string[][]): boolean {
  const below = rows.length - rows.indexOf(divided[0]);
  const isRare = divided.length < 2 || divided.length * 2 <= below;
  return rows[0].length === 1 && (isRare || divided[0].every(isFigure));
}

/** The one that gives the most rows the same number of cells. */
export function findDelimiter(text: string, isFinal: boolean): string {
  let best = { delimiter: NO_DELIMITER, score: -Infinity };
  for (const delimiter of DELIMITERS) {
    const { rows: all, strays } = splitRows(text, delimiter, isFinal);
    const rows = all.filter((row) => !isBlank(row));
    const divided = rows.filter(({ length }) => length > 1);
    const width = commonest(divided.slice(0, SAMPLE_ROWS).map(({ length }) => length));
    // The wrong one cuts quoted cells apart.
    const score =
      divided.length + divided.filter(({ length }) => length === width).length - 2 * strays;
    if (divided.length && score > best.score && !isOneColumn(rows, divided))
      best = { delimiter, score };
  }
  return best.delimiter;
}

/** The index of the row of names, below any title, notes and empty rows. */
export function findHeader(all: string[][]): number {
  const rows = all.slice(0, SAMPLE_ROWS);
  const width = commonest(rows.map(extentOf).filter((extent) => extent > 1));
  const isWide = (row: string[]): boolean =>
    extentOf(row) >= width || (row.length >= width && filledIn(row) * 2 > width);
  const isText = (row: string[]): boolean => !row.some(isFigure);

  return rows.findIndex((row, at) => {
    if (isBlank(row)) return false;
    const next = rows.slice(at + 1).find((later) => !isBlank(later) && isWide(later));
    if (!next) return true;
    const isSetApart = isBlank(rows[at + 1]);
    if (!isWide(row))
      return !isText(next) && !isSetApart && (filledIn(row) > 1 || (width < 3 && row.length > 1));
    return !(isSetApart && isText(next) && (!isText(row) || extentOf(row) < extentOf(next)));
  });
}
