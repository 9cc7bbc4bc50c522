import { asText, tidyText, writtenOrders } from '../fields/field.js';
import { checkCells, checkLimit, MAX_COLUMNS, OBJECT_CELLS } from './limits.js';
import { isBlank } from './table-layout.js';

/** How many of a column's latest values are kept, so that a value that repeats is held once. */
const MAX_REPEATS = 1024;
/** With more names, an engine keeps each row as a hash table, which takes many times the memory. */
const [WIDE_ROW, WIDE_FACTOR] = [1000, 6];

/** Turns a table's rows into objects. */
export class Records {
  readonly items: unknown[] = [];
  readonly names: string[] = [];

  /** How often each name has come up. */
  #uses = new Map<string, number>();
  #values: Map<unknown, unknown>[] = [];
  /** Every named column, empty. Copies have them all as own fields, even one called `__proto__`. */
  #blank: Record<string, unknown>;
  #cells = 0;

  constructor(header: unknown[]) {
    this.#blank = Object.fromEntries(
      header.flatMap((cell) => {
        const text = tidyText(asText(cell));
        const name = this.#addName(text);
        return text ? [[name, '']] : [];
      }),
    );
  }

  add(row: unknown[]): void {
    if (isBlank(row)) return;
    const names = this.names;
    while (names.length < row.length) this.#addName();
    checkCells(
      (this.#cells += OBJECT_CELLS + names.length * (names.length > WIDE_ROW ? WIDE_FACTOR : 1)),
    );
    const item = { ...this.#blank };
    row.forEach((cell, at) => {
      if (cell === '') return;
      const values = this.#values[at];
      if (values.size > MAX_REPEATS) values.clear();
      item[names[at]] = values.get(cell) ?? (values.set(cell, cell), cell);
    });
    if (this.items.push(item) === 1) writtenOrders.set(item, names);
  }

  /** Makes every name usable and its own: `name`, `name 2`, `column 3`. */
  #addName(typed?: string): string {
    const base = typed || `column ${this.names.length + 1}`;
    const uses = this.#uses;
    let name = base;
    while (uses.has(name)) name = `${base} ${uses.set(base, uses.get(base)! + 1).get(base)}`;
    uses.set(name, 1);
    checkLimit(this.names.push(name), MAX_COLUMNS, 'columns wide');
    this.#values.push(new Map());
    return name;
  }
}
