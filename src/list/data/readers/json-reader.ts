import {
  countLineBreaks,
  parseJson,
  throwAtBadItem,
  itemsAt,
  parseFrom,
  parseItems,
  parseLines,
} from './read-json.js';
import { JsonScanner } from './json-scanner.js';
import type { Reader } from './reader.js';

/** Reads a JSON array, at the top or at a path, or JSON Lines. `JSON.parse` gets runs of whole items. */
export class JsonReader implements Reader {
  items: unknown[] = [];
  envelope?: unknown;
  backlog = '';
  lacksItems?: boolean;

  #itemsPath?: string;
  #isLines: boolean;
  #scanner: JsonScanner;
  /** `after` is past the items but within the first value, and `past` is past that value. */
  #part: 'before' | 'items' | 'after' | 'past' | 'lines' = 'before';
  /** The line on which the backlog starts. */
  #line = 1;
  /** The text up to the items, and an empty array in their place. */
  #lead = '';
  #isOneLine = true;

  /** `isLines` settles what a single line is. */
  constructor(itemsPath: string | undefined, isLines: boolean) {
    this.#itemsPath = itemsPath;
    this.#isLines = isLines;
    this.#scanner = new JsonScanner(itemsPath);
  }

  read(text: string): void {
    const scanner = this.#scanner;
    this.backlog += text;
    // Lines of bare values are rare, and are read once they are whole.
    if (this.#part === 'before' && /^\s*[^\s[{]/.test(this.backlog)) return;
    while (this.#part !== 'past' && this.#part !== 'lines') {
      const stop = scanner.scan(this.backlog);
      if (!stop) break;
      if (stop === 'opens') {
        this.#lead = `${this.#take(scanner.at)}]`;
        this.#part = 'items';
      } else if (stop === 'closes') {
        this.#parseRun(scanner.at, '');
        this.#part = 'after';
      }
      if (scanner.isAtTop) this.#parseEnvelope(scanner.at);
    }
    if (this.#part === 'items' && scanner.comma >= 0) this.#parseRun(scanner.comma, ']');
    if (this.#part === 'past' && this.backlog.trim()) this.#startLines();
    if (this.#part === 'lines') this.#parseLines();
  }

  end(): void {
    const path = this.#itemsPath;
    if (this.#part === 'before') this.items = parseItems(this.backlog, path, this.#isLines);
    else if (this.#part === 'items') this.#parseRun(this.backlog.length, '');
    else if (this.#part === 'after') this.#parseEnvelope(this.backlog.length);
    else if (this.#part === 'lines') parseLines([this.backlog], this.items, this.#line);
    else if (!this.#lead && this.#isLines && !path) this.items = [this.envelope];
    else this.lacksItems = !this.#lead;
    if (this.#part === 'past') this.#fillEnvelope();
  }

  #take(length: number): string {
    const taken = this.backlog.slice(0, length);
    this.backlog = this.backlog.slice(length);
    this.#line += countLineBreaks(taken);
    this.#scanner.drop(length);
    return taken;
  }

  #parseRun(length: number, tail: string): void {
    // A later run starts with its comma, so it needs an item to follow.
    const lead = this.items.length ? '0' : '';
    const line = this.#line;
    const text = lead + this.#take(length);
    try {
      const run = parseJson(`[${text}${tail}`) as unknown[];
      for (let at = lead.length; at < run.length; at++) this.items.push(run[at]);
    } catch {
      throwAtBadItem(line, text + tail);
    }
  }

  #parseEnvelope(length: number): void {
    this.#isOneLine =
      this.#line === 1 + countLineBreaks(/^\s*/.exec(this.#lead)![0]) &&
      !this.backlog.slice(0, length).trim().includes('\n');
    this.envelope = parseFrom(this.#line, this.#take(length), this.#lead);
    this.#part = 'past';
  }

  /** Puts the items back in their place, where a path such as `data.-1.id` looks for them. */
  #fillEnvelope(): void {
    if (!this.#lead) return;
    const array = itemsAt(this.envelope, this.#itemsPath);
    for (const item of this.items) array.push(item);
  }

  /** More follows the first value, so that was only the first line. */
  #startLines(): void {
    if (!this.#isOneLine || !/^[ \t]*[\r\n]/.test(this.backlog))
      parseFrom(this.#line, this.backlog, '[]');
    this.#fillEnvelope();
    this.items = [this.envelope];
    this.envelope = undefined;
    this.#part = 'lines';
  }

  #parseLines(): void {
    // Only for the limits, which the scanner keeps.
    while (this.#scanner.scan(this.backlog));
    const lines = this.backlog.split(/\r\n|\n|\r(?!$)/);
    this.#scanner.drop(this.backlog.length - (this.backlog = lines.pop()!).length);
    parseLines(lines, this.items, this.#line);
    this.#line += lines.length;
  }
}
