/** Indices from `start` up to, but without, `end`. */
export interface IndexRange {
  start: number;
  end: number;
}

/** The places a list has, from `min` up to `max`. An endless side only ends where integers do. */
export interface Bounds {
  min: number;
  max: number;
  endlessBefore: boolean;
  endlessAfter: boolean;
}

/**
 * Maps indices to places: consecutive integers in the order rows are shown. A reversed list
 * mirrors them, and a folded section takes a single place.
 */
export class RowOrder implements Bounds {
  readonly min: number;
  readonly max: number;
  readonly endlessBefore: boolean;
  readonly endlessAfter: boolean;
  readonly reverse: boolean;
  #folded: IndexRange[];

  /** The range's ends may be infinite. */
  constructor({ start, end }: IndexRange, reverse = false, folded: IndexRange[] = []) {
    this.reverse = reverse;
    this.#folded = [...folded].sort((a, b) => a.start - b.start);
    const low = Math.max(start, -Number.MAX_SAFE_INTEGER);
    const high = this.#collapse(Math.min(end, Number.MAX_SAFE_INTEGER));
    [this.min, this.max] = reverse ? [0 - high, 0 - low] : [low, high];
    const endless = [start === -Infinity, end === Infinity];
    [this.endlessBefore, this.endlessAfter] = reverse ? endless.reverse() : endless;
  }

  /** Every index of a folded section has the section's place. */
  placeOf(index: number): number {
    return this.#mirror(this.#collapse(index));
  }

  /** A folded section's place gives its first index. */
  indexAt(place: number): number {
    let index = this.#mirror(place);
    for (const { start, end } of this.#folded) {
      if (index <= start) break;
      index += end - start - 1;
    }
    return index;
  }

  isFolded(index: number): boolean {
    return this.#folded.some(({ start, end }) => index >= start && index < end);
  }

  #collapse(index: number): number {
    let hidden = 0;
    for (const { start, end } of this.#folded) {
      if (index <= start) break;
      hidden += Math.min(index, end - 1) - start;
    }
    return index - hidden;
  }

  #mirror(value: number): number {
    return this.reverse ? -1 - value : value;
  }
}
