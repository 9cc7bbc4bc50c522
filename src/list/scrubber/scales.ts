import type { ListContent } from '../dom/row.js';
import { Scale } from './scale.js';
import type { LabelReader } from './stops.js';

/** While data streams in, its stops are listed this often. */
const ARRIVING_MS = 300;

/** Keeps a scale up with a list's data, making one at a time, until `signal` aborts. */
export class Scales {
  /** Undefined for a list that is empty or endless. */
  latest?: Scale;

  #changed: () => void;
  #signal: AbortSignal;
  #wanted?: [ListContent, LabelReader | undefined];
  #isBusy = false;

  constructor(changed: () => void, signal: AbortSignal) {
    this.#changed = changed;
    this.#signal = signal;
  }

  async follow(content: ListContent, labelOf?: LabelReader): Promise<void> {
    this.#wanted = [content, labelOf];
    if (this.#isBusy) return;
    this.#isBusy = true;
    while (this.#wanted && !this.#signal.aborted) {
      const [{ shape, source }] = this.#wanted;
      const { min, max, endlessBefore, endlessAfter } = shape.order;
      const hasEnds = min < max && !endlessBefore && !endlessAfter;
      const scale = hasEnds ? new Scale(...this.#wanted) : undefined;
      this.#wanted = undefined;
      await scale?.list();
      this.latest = scale;
      this.#changed();
      if (scale && source.growth === 'arriving')
        await new Promise((resolve) => setTimeout(resolve, ARRIVING_MS));
    }
    this.#isBusy = false;
  }
}
