import type { IndexRange } from './order.js';

/** Neighbouring places and the px that they take: a line, or what a section adds to its lines. */
export interface Run extends IndexRange {
  size: number;
}

/** A list of up to this many places has every size remembered. */
export const EXACT_COUNT = 10_000;
/** A longer list keeps only the latest sizes, for its estimate. */
const RECENT_COUNT = 200;
/** The px for each place, until one has been measured. */
const FIRST_GUESS = 48;

/**
 * Far along a runway, a size reads a little differently at each place. Times the number of rows,
 * that would move the window, which would change the reading again.
 */
const NOISE_PX = 0.25;
/** An estimate from fewer lines than this is replaced as soon as there are more. */
const FEW_LINES = 3;

/** The measured runs of one kind, and what they say of the places between them. */
class Track {
  sizes = new Map<number, number>();
  /** Only for runs of more than one place. */
  #lengths = new Map<number, number>();
  #estimate: number;
  #outdated = false;

  constructor(estimate: number) {
    this.#estimate = estimate;
  }

  /** The mean px for each place, without the largest and the smallest run: either may be a one-off. */
  get estimate(): number {
    if (!this.#outdated) return this.#estimate;
    this.#outdated = false;
    let px = 0;
    let places = 0;
    let low = Infinity;
    let high = 0;
    this.sizes.forEach((size, start) => {
      const length = this.#lengths.get(start) ?? 1;
      px += size;
      places += length;
      low = Math.min(low, size);
      high = Math.max(high, size);
    });
    const count = this.sizes.size;
    const usual = count > 2 && (px - low - high) / (count - 2);
    return (this.#estimate = (usual ? usual * count : px) / places);
  }

  set({ start, end, size }: Run, capacity: number): void {
    const isSameRun = end - start === (this.#lengths.get(start) ?? 1);
    if (isSameRun && Math.abs(this.sizes.get(start)! - size) < NOISE_PX) return;
    this.sizes.set(start, size);
    if (end - start > 1) this.#lengths.set(start, end - start);
    this.#outdated = true;
    if (this.sizes.size <= capacity) return;
    const oldest = this.sizes.keys().next().value!;
    this.sizes.delete(oldest);
    this.#lengths.delete(oldest);
  }

  /** The px of the runs that lie wholly in the range, and how many of its places are in no run. */
  sum(from: number, to: number): { px: number; unknown: number } {
    let px = 0;
    let unknown = to - from;
    this.sizes.forEach((size, start) => {
      const end = start + (this.#lengths.get(start) ?? 1);
      if (end <= from || start >= to) return;
      unknown -= Math.min(end, to) - Math.max(start, from);
      if (start >= from && end <= to) px += size;
    });
    return { px, unknown };
  }
}

/**
 * Remembers measured sizes, in bounded memory, and estimates the others. Lines and each level of
 * sections are kept apart, in that order, so that headers do not skew the estimate for rows.
 */
export class Sizes {
  #tracks = [new Track(FIRST_GUESS)];
  /** The tracks' estimates that `between` uses for now, so that the scroll offset stays steady. */
  #held: number[] = [];

  /** The px for each place that has not been measured, its share of headers included. */
  get estimate(): number {
    return Math.max(
      1,
      this.#tracks.reduce((sum, { estimate }) => sum + estimate, 0),
    );
  }

  /** The px from one place to another. A section counts only if it lies wholly between them. */
  between(from: number, to: number): number {
    if (to < from) return -this.between(to, from);
    return this.#tracks.reduce((sum, track, level) => {
      const { px, unknown } = track.sum(from, to);
      return sum + px + unknown * (this.#held[level] ?? track.estimate);
    }, 0);
  }

  /** Has `between` take on the newest estimates, if it `may` or has none worth keeping. */
  reestimate(may: boolean): void {
    const tracks = this.#tracks;
    if (may || !this.#held.length)
      this.#held = tracks[0].sizes.size < FEW_LINES ? [] : tracks.map(({ estimate }) => estimate);
  }

  isMeasured(from: number, to: number): boolean {
    return to - from <= EXACT_COUNT && !this.#tracks[0].sum(from, to).unknown;
  }

  /** Takes what was measured in a list of `count` places: its lines, then each level's sections. */
  record(measured: Run[][], count: number): void {
    const { sizes } = this.#tracks[0];
    const lines = measured[0].filter(({ start }) => sizes.has(start));
    const resized = lines.filter(({ start, size }) => Math.abs(sizes.get(start)! - size) > 0.5);
    // When nearly every line changes size, as with a new width or font, forget the old measurements.
    if (resized.length > Math.max(2, 0.8 * lines.length)) this.#forget();
    measured.forEach((runs, level) => {
      const track = (this.#tracks[level] ??= new Track(0));
      for (const run of runs) track.set(run, count > EXACT_COUNT ? RECENT_COUNT : EXACT_COUNT);
    });
  }

  /** Follows a change of data. `locate` gives the new places of old ones, and `runAt` the run there. */
  move(
    locate: (places: number[]) => (number | undefined)[],
    runAt: (place: number, level: number) => IndexRange | undefined,
  ): void {
    const [held, before] = [this.#held, this.estimate];
    this.#forget().forEach(({ sizes }, level) => {
      const moved = locate([...sizes.keys()]);
      [...sizes.values()].forEach((size, at) => {
        const run = moved[at] !== undefined && runAt(moved[at], level);
        if (run) (this.#tracks[level] ??= new Track(0)).set({ ...run, size }, EXACT_COUNT);
      });
    });
    // The held estimates are of no use for other items, or for another number of items to a line.
    if (this.#tracks[0].sizes.size && Math.abs(this.estimate / before - 1) < 0.1) this.#held = held;
  }

  /** Keeps only the lines' estimate. Returns what it had. */
  #forget(): Track[] {
    const tracks = this.#tracks;
    this.#tracks = [new Track(tracks[0].estimate)];
    this.#held = [];
    return tracks;
  }
}
