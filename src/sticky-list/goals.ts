import type { AnchoredLayout } from './model/anchored-layout.js';
import type { RowStage } from './rows/row-stage.js';
import type { Goal } from './seeker.js';

export type Alignment = 'start' | 'center' | 'end' | 'nearest';

/** The row being read, and how many px of it have scrolled past the start edge. */
export interface ListPosition {
  index: number;
  offset: number;
}

const FRACTIONS = { start: 0, center: 0.5, end: 1, nearest: 0 };

/** The places a list can be asked to go, each clear of bars and stuck headers. */
export class Goals {
  #layout: AnchoredLayout;
  #stage: RowStage;

  constructor(layout: AnchoredLayout, stage: RowStage) {
    this.#layout = layout;
    this.#stage = stage;
  }

  /** The viewport's start that puts the row at its start edge. */
  atStart(place: number): number {
    return this.#layout.rows.startOf(place) - this.#layout.inset - this.#stage.coverAt(place);
  }

  atEnd(place: number): number {
    return (
      this.#layout.rows.endOf(place) - this.#layout.viewport + this.#stage.coverAt(place, true)
    );
  }

  get position(): ListPosition {
    const place = this.#layout.readingPlace;
    return {
      index: this.#stage.rowAt(place)!.index,
      offset: this.#layout.start - this.atStart(place),
    };
  }

  /** `offset` scrolls that much further. */
  aligned(index: () => number, align: Alignment, offset = 0): Goal {
    let fraction = align === 'nearest' ? undefined : FRACTIONS[align];
    return {
      index,
      fraction,
      startFor: (place, side) => {
        const { start } = this.#layout;
        const [first, last] = [this.atStart(place), this.atEnd(place)];
        const [low, high] = first < last ? [first, last] : [last, first];
        const direction = side || (start < low ? 1 : start > high ? -1 : 0);
        // The nearest edge is chosen once: it would change on the way there.
        if (direction) fraction ??= (direction > 0 ? low : high) === first ? 0 : 1;
        return fraction === undefined ? start : first + (last - first) * fraction + offset;
      },
    };
  }

  /** Index 0 at `anchor` of the viewport. The scroller stays at `origin` if that already shows it. */
  home(anchor: number, reverse: boolean, origin: number): Goal {
    const layout = this.#layout;
    return {
      index: () => 0,
      fraction: reverse ? 1 - anchor : anchor,
      quiet: true,
      startFor: (place) => {
        const room = anchor * (layout.viewport - layout.inset);
        // With no row from 0 up, the edge in question is the far side of row -1.
        const past =
          this.#stage.rowAt(place)!.index < 0
            ? layout.rows.endOf(place) - layout.rows.startOf(place)
            : 0;
        const start = reverse ? this.atEnd(place) + room - past : this.atStart(place) - room + past;
        return layout.hasFirst && start <= layout.rows.lead
          ? layout.rows.lead + Math.min(origin, 0)
          : start;
      },
    };
  }
}
