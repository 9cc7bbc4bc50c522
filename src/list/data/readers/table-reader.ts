import { countLineBreaks } from './read-json.js';
import type { Reader } from './reader.js';
import { Records } from './records.js';
import { splitRows, type Rows } from './split-rows.js';
import { findDelimiter, findHeader, isBlank, NO_DELIMITER } from './table-layout.js';
import type { lengthAbove } from './table-notes.js';

/** The layout is settled by this much text at most. */
const SAMPLE_LENGTH = 1 << 20;
/** How many of the last rows may be notes. */
const NOTE_ROWS = 50;
/** With this many lines, any title is behind us. */
const ENOUGH_LINES = 16;
/** Excel's own way to name the delimiter. */
const SEP_LINE = /^"?sep=(.)"?[,;\t]*(\r\n|\r|\n)/i;
/** Matches JSON or HTML that comes after a server's notice, or whose start is missing. */
const NOT_A_TABLE =
  /^\s*(\[\s*[{["]|\{\s*"|[\w.$]+\(\s*[[{]|<(!doctype|html|head|body|br|\?xml)\b)|^[^"\r\n]*\{\s*"[^"\r\n]*"\s*:|^\s*"[^"\r\n]*"\s*:\s*["[{\d]/im;

/** Reads CSV or TSV as spreadsheets save it. Each row is an object of its cells, as they were typed. */
export class TableReader implements Reader {
  backlog = '';
  lastRows: string[][] = [];

  #headerRow?: number;
  #isDeclared: boolean;
  #lengthAbove?: typeof lengthAbove;
  #line = 1;
  #delimiter?: string;
  #records?: Records;
  /** Whether a space after each delimiter is part of the layout, as in the row of names. */
  #isSpaced = false;

  /** `isDeclared` if the address or the content type says that it is a table. */
  constructor(isDeclared: boolean, headerRow?: number, findAbove?: typeof lengthAbove) {
    this.#isDeclared = isDeclared;
    this.#headerRow = headerRow;
    this.#lengthAbove = findAbove;
  }

  get items(): unknown[] {
    return this.#records?.items ?? [];
  }

  read(text: string, isFinal = false): void {
    this.backlog += text;
    if (!this.#delimiter && !this.#begin(isFinal)) return;
    const headerRow = this.#headerRow;
    const split = (): Rows => splitRows(this.backlog, this.#delimiter!, isFinal, this.#isSpaced);
    let { rows, length } = split();
    let header = -1;
    if (!this.#records && rows.length) {
      header = headerRow === undefined ? findHeader(rows) : headerRow ? 0 : -1;
      const names = rows[header] ?? [];
      if (header >= 0 || headerRow === 0) this.#records = new Records(names);
      this.#isSpaced = names.length > 1 && names.slice(1).every((cell) => cell.startsWith(' '));
      // Only the row of names tells that the spaces are layout.
      if (this.#isSpaced) ({ rows, length } = split());
    }
    this.#drop(length);
    rows = rows.slice(header + 1);
    for (const row of rows) this.#records?.add(row);
    this.lastRows = this.lastRows.concat(rows).slice(-NOTE_ROWS);
  }

  end(): void {
    this.read('', true);
    if (this.backlog) throw new Error(`a quote in the row at line ${this.#line} is never closed`);
    if (!this.#records && this.#headerRow) throw new Error('it ends before its header-row');
    if (!this.items.length && !this.#isDeclared) throw new Error('it is neither JSON nor a table');
    while (isBlank(this.lastRows.at(-1) ?? [0])) this.lastRows.pop();
  }

  #drop(length: number): void {
    this.#line += countLineBreaks(this.backlog.slice(0, length));
    this.backlog = this.backlog.slice(length);
  }

  /** Settles the delimiter, if enough has come to tell it and the header. */
  #begin(isEnded: boolean): boolean {
    const isFinal = isEnded || this.backlog.length > SAMPLE_LENGTH;
    const [sepLine = '', stated] = SEP_LINE.exec(this.backlog) ?? [];
    const sample = this.backlog.slice(sepLine.length, SAMPLE_LENGTH);
    const skipped = this.#lengthAbove?.(sample, isFinal, this.#headerRow) ?? 0;
    const text = sample.slice(skipped);
    const delimiter = stated ?? findDelimiter(text, isFinal);
    const { rows } = splitRows(text, delimiter, isFinal);
    const isPlain =
      rows.length > 2 &&
      delimiter !== NO_DELIMITER &&
      rows.every(({ length }) => length === rows[0].length) &&
      rows[0].every(Boolean);
    if (!isFinal && !isPlain && rows.filter((row) => !isBlank(row)).length < ENOUGH_LINES)
      return false;

    const head = text
      .split(/\r\n?|\n/, delimiter === NO_DELIMITER ? ENOUGH_LINES : 3)
      .join('\n')
      .slice(0, 4000);
    if (
      !stated &&
      NOT_A_TABLE.test(
        this.#isDeclared
          ? head.split('\n')[0]
          : head.replace(/"[^"\n]*\n[^"]*"(?=[,;\t\n]|$)/g, ''),
      )
    )
      throw new Error(
        `it is not valid JSON, nor a table: it starts with ${text.trim().slice(0, 40).split('\n')[0]}`,
      );
    this.#drop(sepLine.length + skipped);
    this.#delimiter = delimiter;
    return true;
  }
}
