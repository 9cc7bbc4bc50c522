import { checkCells, checkLimit, MAX_DEPTH, OBJECT_CELLS } from './limits.js';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const COMMA = 0x2c;
const COLON = 0x3a;
const OPEN_ARRAY = 0x5b;
const OPEN_OBJECT = 0x7b;
const CLOSE_ARRAY = 0x5d;
const CLOSE_OBJECT = 0x7d;

/** What the scanner stops for: the array of items `opens` or `closes`, or the top value `ends`. */
type Stop = 'opens' | 'closes' | 'ends';

/** Follows JSON's nesting without building anything, to find where the items are. It checks the limits, but no syntax. */
export class JsonScanner {
  /** How far it has come, and the last comma between two items, in the text that it was last given. */
  at = 0;
  comma = -1;

  #path: string;
  /** The key or index within each container around the items. */
  #steps: (string | number)[] = [];
  #depth = 0;
  /** The depth within the array of items: 0 until that opens, and -1 once it has closed. */
  #itemDepth = 0;
  #inString = false;
  #stringStart = 0;
  #cells = 0;

  constructor(itemsPath = '') {
    this.#path = itemsPath.replace(/\s*\.\s*/g, '.');
  }

  /** The text will next be given without this many of its first characters. */
  drop(count: number): void {
    this.at -= count;
    this.comma = -1;
  }

  /** Goes on to just past the next stop, or else to the text's end. */
  scan(text: string): Stop | undefined {
    let { at } = this;
    let stop: Stop | undefined;
    while (at < text.length && !stop) {
      if (this.#inString) {
        at = this.#skipString(text, at);
        continue;
      }
      const code = text.charCodeAt(at++);
      if (code === COMMA) this.#cells++;
      if (code === QUOTE) {
        this.#inString = true;
        this.#stringStart = at - 1;
      } else if (code === COMMA && this.#depth === this.#itemDepth) this.comma = at - 1;
      else if (code === OPEN_ARRAY || code === OPEN_OBJECT) stop = this.#open(code === OPEN_ARRAY);
      else if (code === CLOSE_ARRAY || code === CLOSE_OBJECT) stop = this.#close();
      else if (!this.#itemDepth && (code === COMMA || code === COLON)) this.#step(text, at - 1);
    }
    checkCells(this.#cells);
    this.at = at;
    return stop;
  }

  get isAtTop(): boolean {
    return !this.#depth;
  }

  #skipString(text: string, from: number): number {
    const quote = text.indexOf('"', from);
    if (quote < 0) return text.length;
    let before = quote - 1;
    while (text.charCodeAt(before) === BACKSLASH) before--;
    this.#inString = (quote - before) % 2 === 0;
    return quote + 1;
  }

  #open(isArray: boolean): Stop | undefined {
    checkLimit(++this.#depth, MAX_DEPTH, 'levels deep');
    this.#cells += OBJECT_CELLS;
    if (this.#itemDepth) return undefined;
    if (isArray && this.#steps.join('.') === this.#path && !this.#steps.length === !this.#path) {
      this.#itemDepth = this.#depth;
      this.comma = -1;
      return 'opens';
    }
    this.#steps.push(isArray ? 0 : '');
    return undefined;
  }

  #close(): Stop | undefined {
    if (this.#itemDepth > 0 && this.#depth === this.#itemDepth) {
      this.#depth--;
      this.#itemDepth = -1;
      return 'closes';
    }
    if (!this.#itemDepth) this.#steps.pop();
    return --this.#depth ? undefined : 'ends';
  }

  #step(text: string, at: number): void {
    const last = this.#steps.length - 1;
    const step = this.#steps[last];
    if (typeof step === 'number') this.#steps[last] = step + 1;
    // A key with escapes is not recognised, and its items are then found once the text is whole.
    else if (text[at] === ':' && last >= 0)
      this.#steps[last] = text.slice(this.#stringStart, at).trimEnd().slice(1, -1);
  }
}
