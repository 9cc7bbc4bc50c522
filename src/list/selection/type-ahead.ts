import { slicer } from '../../core/page/slicer.js';
import { folded } from '../data/query/matching.js';
import { STORE, type QueryInput } from '../data/steps.js';
import { asText } from '../data/fields/field.js';
import { MISSING } from '../model/item-source.js';
import type { Cursor } from './cursor.js';
import type { View } from './view.js';

/** After this pause, a letter starts a new word. */
const PAUSE_MS = 1000;
/** Where the items are not all at hand, this many rows are searched. */
const REACH = 10_000;

/** The texts that a row may begin with. Only a template says which field it shows first. */
function textsOf({ host, list }: View, index: number): string[] {
  const item = list.content.source.itemAt(index);
  if (item === MISSING) return [];
  const port = (host as { [STORE]?: QueryInput })[STORE];
  if (port && (host.textOf || !(host.renderItem || host.controlled)))
    return [port.content.textOf(item, index)];
  return (typeof item === 'object' && item ? Object.values(item) : [item]).map(asText);
}

/** Takes the cursor to the next row that begins with what is typed. */
export class TypeAhead {
  #view: View;
  #cursor: Cursor;
  #typed = '';
  #time = -Infinity;
  #search?: object;

  constructor(view: View, cursor: Cursor) {
    this.#view = view;
    this.#cursor = cursor;
  }

  /** Whether a word is under way at this time, so that a space is part of it. */
  isTyping(time: number): boolean {
    return time - this.#time < PAUSE_MS;
  }

  end(): void {
    this.#time = -Infinity;
    this.#search = undefined;
  }

  async type(letter: string, time: number): Promise<void> {
    this.#typed = (this.isTyping(time) ? this.#typed : '') + folded(letter);
    this.#time = time;
    const search = (this.#search = {});
    const [first, ...rest] = this.#typed;
    if (await this.#find(this.#typed, rest.length ? 0 : 1, search)) return;
    // One letter again and again goes through the rows that begin with it.
    if (rest.length && rest.every((other) => other === first)) await this.#find(first, 1, search);
  }

  /** Looks from `skipped` rows after the cursor, and then from the top. Returns whether that is the end of it. */
  async #find(start: string, skipped: number, search: object): Promise<boolean> {
    const { list } = this.#view;
    const { source, shape } = list.content;
    const { min, max, indexAt, hides } = shape.order;
    const { stop } = this.#cursor;
    const from = stop
      ? stop.place + (stop.level ? 0 : skipped)
      : Math.max(min, Math.min(0, max - 1));
    const length = Math.min(max - min, source.items ? Infinity : REACH);
    const breathe = slicer();
    for (let step = 0; step < length; step++) {
      if (step % 64 === 63) await breathe();
      if (search !== this.#search || list.content.source.items !== source.items) return true;
      const place = from + step < max ? from + step : from + step - max + min;
      const index = indexAt(place);
      const begins = (text: string): boolean => folded(text).trimStart().startsWith(start);
      if (hides(index) || !textsOf(this.#view, index).some(begins)) continue;
      this.#cursor.goToIndex(index);
      return true;
    }
    return false;
  }
}
