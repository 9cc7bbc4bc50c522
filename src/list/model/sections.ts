import { contains, within, type IndexRange } from './order.js';
import { runAround } from './runs.js';

/** A run of equal keys is checked row by row for this long; a computed one then takes strides. */
const EXACT_RUN = 4096;

/** One way of dividing items into sections. */
export interface Level {
  /** What identifies the section that starts at this index, from one version of the data to the next. */
  keyAt(index: number): unknown;
  /** The section around an index. Without it, neighbours with one key form a section. */
  rangeAt?(index: number): IndexRange;
}

/** Finds the sections of one version of a list's data. Each level divides the one above it. */
export class Sections {
  readonly levels: Level[];
  #range: IndexRange;
  #isComputed: boolean;
  #recent: IndexRange[][];

  /** Keys that are `computed` may run on for ever, so they are not checked one by one. */
  constructor(range: IndexRange, levels: Level[], { computed = false } = {}) {
    this.levels = levels;
    this.#range = range;
    this.#isComputed = computed;
    this.#recent = levels.map(() => []);
  }

  get isNested(): boolean {
    return this.levels.length > 1;
  }

  /** The sections around an index, outermost first. */
  pathAt(index: number): IndexRange[] {
    let parent = this.#range;
    return this.levels.map((level, depth) => {
      const recent = this.#recent[depth];
      const known = recent.find((range) => contains(range, index));
      parent = known ?? this.#find(level, index, parent);
      // Finding a long section's ends is slow, and a short one's is not worth remembering.
      if (!known && parent.end - parent.start > 8 && recent.unshift(parent) > 16) recent.pop();
      return parent;
    });
  }

  /** Their keys. */
  keysAt(index: number): unknown[] {
    return this.pathAt(index).map(({ start }, depth) => this.levels[depth].keyAt(start));
  }

  #find({ keyAt, rangeAt }: Level, index: number, parent: IndexRange): IndexRange {
    if (rangeAt) return within(rangeAt(index), parent);
    const key = keyAt(index);
    const belongs = (at: number): boolean =>
      Number.isSafeInteger(at) && contains(parent, at) && Object.is(keyAt(at), key);
    const strideAfter = (run: number): number =>
      this.#isComputed && run >= EXACT_RUN ? 2 ** Math.floor(Math.log2(run / 8)) : 1;
    return runAround(index, belongs, strideAfter);
  }
}
