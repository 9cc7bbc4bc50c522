import { writtenOrders } from '../fields/field.js';
import { countLineBreaks } from './read-json.js';
import type { Reader } from './reader.js';
import { splitRows, type Rows } from './split-rows.js';
import { addName, findDelimiter, findHeader, isBlank, NO_DELIMITER } from './table-layout.js';

/** With this many lines, any title is behind us. */
const ENOUGH_LINES = 16;
/** Excel's own way to name the delimiter. */
const SEP_LINE = /^"?sep=(.)"?[,;\t]*(\r\n|\r|\n)/i;
/** A server's notice, or a lost start, ahead of JSON or a page. */
const NOT_A_TABLE =
  /^\s*(\[\s*[{["]|\{\s*"|[\w.$]+\(\s*[[{]|<(!doctype|html|head|body|br|\?xml)\b)|^[^"\r\n]*\{\s*"[^"\r\n]*"\s*:|^\s*"[^"\r\n]*"\s*:\s*["[{\d]/im;

/** Reads CSV or TSV as spreadsheets save it. Each row is an object of its cells, as they were typed. */
export class TableReader implements Reader {
  readonly items: unknown[] = [];

  #isDeclared: boolean;
  #text = '';
  #line = 1;
  #delimiter?: string;
  #names: string[] = [];
  /** Whether a space after each delimiter is part of the layout, as in the row of names. */
  #isSpaced = false;
  /** Every named column, empty. Copies have them all as own fields, even one called `__proto__`. */
  #blank: Record<string, string> = {};

  /** `isDeclared` if the address or the content type says that it is a table. */
  constructor(isDeclared: boolean) {
    this.#isDeclared = isDeclared;
  }

  read(text: string, isFinal = false): void {
    this.#text += text;
    if (!this.#delimiter && !this.#begin(isFinal)) return;
    const split = (): Rows => splitRows(this.#text, this.#delimiter!, isFinal, this.#isSpaced);
    let { rows, length } = split();
    const header = this.#names.length ? -1 : findHeader(rows);
    if (header >= 0) {
      this.#name(rows[header]);
      // Only the row of names tells that the spaces are layout.
      if (this.#isSpaced) ({ rows, length } = split());
    }
    this.#drop(length);
    for (const row of rows.slice(header + 1)) if (!isBlank(row)) this.items.push(this.#itemOf(row));
  }

  end(): void {
    this.read('', true);
    if (this.#text) throw new Error(`a quote in the row at line ${this.#line} is never closed`);
    if (!this.items.length && !this.#isDeclared) throw new Error('it is neither JSON nor a table');
  }

  #drop(length: number): void {
    this.#line += countLineBreaks(this.#text.slice(0, length));
    this.#text = this.#text.slice(length);
  }

  /** Settles the delimiter, if enough has come to tell it and the header. */
  #begin(isFinal: boolean): boolean {
    const [sepLine = '', stated] = SEP_LINE.exec(this.#text) ?? [];
    const text = this.#text.slice(sepLine.length);
    const delimiter = stated ?? findDelimiter(text, isFinal);
    const { rows } = splitRows(text, delimiter, isFinal);
    const isPlain =
      rows.length > 2 &&
      delimiter !== NO_DELIMITER &&
      rows.every(({ length }) => length === rows[0].length) &&
      rows[0].every(Boolean);
    if (!isFinal && !isPlain && rows.filter((row) => !isBlank(row)).length < ENOUGH_LINES)
      return false;

    const head = text.split(/\r\n?|\n/, delimiter === NO_DELIMITER ? ENOUGH_LINES : 3).join('\n');
    if (
      NOT_A_TABLE.test(
        this.#isDeclared ? head.split('\n')[0] : head.replace(/"[^"]*\n[^"]*"(?=[,;\t\n]|$)/g, ''),
      )
    )
      throw new Error(
        `it is not valid JSON, nor a table: it starts with ${text.trim().slice(0, 40).split('\n')[0]}`,
      );
    this.#drop(sepLine.length);
    this.#delimiter = delimiter;
    return true;
  }

  #name(header: string[]): void {
    this.#isSpaced = header.length > 1 && header.slice(1).every((cell) => cell.startsWith(' '));
    for (const cell of header) addName(this.#names, cell);
    const named = this.#names.filter((_, at) => header[at].trim());
    this.#blank = Object.fromEntries(named.map((name) => [name, '']));
  }

  #itemOf(row: string[]): Record<string, string> {
    const item = { ...this.#blank };
    while (this.#names.length < row.length) addName(this.#names);
    const above = this.items.at(-1) as typeof item | undefined;
    row.forEach((cell, at) => {
      const name = this.#names[at];
      // A value that repeats down a column is then held once.
      if (cell) item[name] = above?.[name] === cell ? above[name] : cell;
    });
    if (!this.items.length) writtenOrders.set(item, this.#names);
    return item;
  }
}
