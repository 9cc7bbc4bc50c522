import { fieldReader } from '../field.js';
import { placeAfter, TEXT_START } from '../json-syntax.js';
import { invalidJson, itemsAt, parseItems, parseJson, parseLines } from '../read-json.js';
import { JsonScanner } from './json-scanner.js';
import type { Reader } from './reader.js';

/** Reads a JSON array, at the top or at a path, or JSON Lines. `JSON.parse` gets runs of whole items. */
export class JsonReader implements Reader {
  items: unknown[] = [];
  envelope?: unknown;

  #itemsPath?: string;
  #isLines: boolean;
  #scanner: JsonScanner;
  /** `after` is past the items but within the first value, and `past` is past that value. */
  #part: 'before' | 'items' | 'after' | 'past' | 'lines' = 'before';
  /** What has not been parsed, and where it starts. */
  #text = '';
  #place = TEXT_START;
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
    this.#text += text;
    // Lines of bare values are rare, and are read once they are whole.
    if (this.#part === 'before' && /^\s*[^\s[{]/.test(this.#text)) return;
    while (this.#part !== 'past' && this.#part !== 'lines') {
      const stop = scanner.scan(this.#text);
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
    if (this.#part === 'past' && this.#text.trim()) this.#startLines();
    if (this.#part === 'lines') this.#parseLines(/\r\n|\n|\r(?!$)/);
  }

  end(): void {
    const path = this.#itemsPath;
    if (this.#part === 'before') this.items = parseItems(this.#text, path, this.#isLines);
    else if (this.#part === 'items') this.#parseRun(this.#text.length, '');
    else if (this.#part === 'after') this.#parseEnvelope(this.#text.length);
    else if (this.#part === 'lines') parseLines([this.#text], this.items, this.#place.line);
    else if (!this.#lead)
      this.items = this.#isLines && !path ? [this.envelope] : itemsAt(this.envelope, path);
  }

  #take(length: number): string {
    const taken = this.#text.slice(0, length);
    this.#text = this.#text.slice(length);
    this.#place = placeAfter(this.#place, taken);
    this.#scanner.drop(length);
    return taken;
  }

  /** Parses the next `length` characters, with `lead` and `tail` to make them whole. */
  #parse(lead: string, length: number, tail = ''): unknown {
    const place = this.#place;
    const text = this.#take(length);
    try {
      return parseJson((lead + text + tail).trim());
    } catch {
      throw invalidJson(text + this.#text, place, lead);
    }
  }

  #parseRun(length: number, tail: string): void {
    // A later run starts with its comma, so it needs an item to follow.
    const skipped = this.items.length ? 1 : 0;
    const run = this.#parse(skipped ? '[0' : '[', length, tail) as unknown[];
    for (let at = skipped; at < run.length; at++) this.items.push(run[at]);
  }

  #parseEnvelope(length: number): void {
    this.#isOneLine =
      this.#place.line === placeAfter(TEXT_START, /^\s*/.exec(this.#lead)![0]).line &&
      !this.#text.slice(0, length).trim().includes('\n');
    this.envelope = this.#parse(this.#lead, length);
    this.#part = 'past';
  }

  /** More follows the first value, so that was only the first line. */
  #startLines(): void {
    if (!this.#isOneLine || !/^[ \t]*[\r\n]/.test(this.#text))
      throw invalidJson(this.#text, this.#place, '[]');
    const { envelope, items } = this;
    const path = this.#itemsPath;
    if (this.#lead) Object.assign((path ? fieldReader(path)(envelope) : envelope) as object, items);
    this.items = [envelope];
    this.envelope = undefined;
    this.#part = 'lines';
  }

  #parseLines(lineEnd: RegExp): void {
    const lines = this.#text.split(lineEnd);
    const { line } = this.#place;
    this.#text = lines.pop()!;
    this.#place = { line: line + lines.length, column: 1 };
    parseLines(lines, this.items, line);
  }
}
