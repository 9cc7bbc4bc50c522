/** Where the mounted rows lie, from the start of the box that holds them and their headers. */
export interface Extents {
  starts: number[];
  ends: number[];
  size: number;
  /** How much of `size` is headers that belong beside rows that are not mounted. */
  borrowed?: number;
}

/** What the model needs of the page. */
export interface Stage {
  /**
   * Mounts the places from `first` up to `end`, and no others, and measures them. If `lead` is where
   * they turn out to belong, that one layout also serves the paint.
   */
  show(first: number, end: number, lead?: number): Extents;
  /** How many more rows fit in a frame's time. */
  readonly batchRows: number;
  /** How much of the viewport's start a stuck header hides while this row is there. */
  coverAt(place: number): number;
}

/** The estimate follows about this many recent rows. */
const ESTIMATE_MEMORY = 2000;

/** The mounted rows: which they are, where they lie in the runway, and what they say of the rest. */
export class RowWindow {
  first = 0;
  end = 0;
  /** Where the window starts in the runway. Negative while a correction is owed. */
  lead = 0;
  /** The estimated px per row, headers included. */
  pitch = 48;

  #extents: Extents = { starts: [], ends: [], size: 0 };
  #sampled = 0;
  #stage: Stage;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  get count(): number {
    return this.end - this.first;
  }

  /** Where the window ends in the runway. */
  get tail(): number {
    return this.lead + this.#extents.size;
  }

  has(place: number): boolean {
    return place >= this.first && place < this.end;
  }

  startOf(place: number): number {
    return this.lead + this.#extents.starts[place - this.first];
  }

  endOf(place: number): number {
    return this.lead + this.#extents.ends[place - this.first];
  }

  /** The first row that reaches `offset`, or else the last. */
  firstReaching(offset: number): number {
    const found = this.#extents.ends.findIndex((end) => this.lead + end >= offset);
    return found < 0 ? this.end - 1 : this.first + found;
  }

  /** The last row that starts by `offset`, or else the first. */
  lastStartingBy(offset: number): number {
    const found = this.#extents.starts.findLastIndex((start) => this.lead + start <= offset);
    return this.first + Math.max(0, found);
  }

  /** Mounts a range, with the row at `anchor` starting at `offset`; without one, `lead` stays. */
  show(first: number, end: number, anchor?: number, offset = 0): void {
    const old = this.#extents;
    const oldFirst = this.first;
    const staysPut = this.has(first) && anchor !== undefined && this.startOf(anchor) === offset;
    const likelyLead = staysPut
      ? this.startOf(first) - old.starts[0]
      : first === anchor
        ? offset
        : undefined;
    const { starts, ends } = (this.#extents = this.#stage.show(first, end, likelyLead));
    this.first = first;
    this.end = end;
    if (anchor !== undefined) this.lead = offset - starts[anchor - first];

    let resized = 0;
    let fresh = 0;
    starts.forEach((start, row) => {
      const before = first + row - oldFirst;
      const change = ends[row] - start - (old.ends[before] - old.starts[before]);
      if (Number.isNaN(change)) fresh++;
      else if (Math.abs(change) > 0.5) resized++;
    });
    // When nearly every row changes, as with a new width or font, the past says nothing.
    if (resized > 0.8 * starts.length) this.#sampled = 0;
    this.#sample(fresh + resized);
  }

  clear(): void {
    this.first = this.end = this.lead = 0;
    this.#extents = { starts: [], ends: [], size: 0 };
  }

  #sample(weight: number): void {
    const mean = (this.#extents.size - (this.#extents.borrowed ?? 0)) / this.count;
    // Rows with no size are most likely components that have yet to render.
    if (!weight || !(mean > 0)) return;
    this.#sampled += weight;
    const next = this.pitch + ((mean - this.pitch) * weight) / this.#sampled;
    this.pitch = Math.max(next, 1);
    this.#sampled = Math.min(this.#sampled, ESTIMATE_MEMORY);
  }
}
