import { animate } from '../core/page/frame.js';
import { clamp } from '../physics/clamp.js';
import type { AnchoredLayout } from './model/anchored-layout.js';
import type { RunwayBalance } from './model/runway-balance.js';
import type { RowStage } from './rows/row-stage.js';

/** A smooth scroll shows at most this many viewports of the way; it skips the rest. */
const SMOOTH_VIEWPORTS = 3;
const SMOOTH_MS = 450;
/** How many frames a goal waits for rows that keep changing, or that a host has yet to render. */
const MAX_SETTLING_FRAMES = 60;

export interface Goal {
  index(): number;
  /** Where the viewport should start, given the mounted row. `side` is -1 or 1 if it was out of sight. */
  startFor(place: number, side: number): number;
  /** About how far into the viewport the row will be, from 0 to 1. */
  fraction?: number;
  smooth?: boolean;
  /** What the list's `position` reads as until the trip has begun. */
  position?: { index: number; offset: number };
  /** True for a move that nobody asked for just now, which bars must not take for scrolling. */
  quiet?: boolean;
  /** Only the user interrupts it: others may be putting back an offset that is out of date. */
  insistent?: boolean;
}

interface Trip {
  goal: Goal;
  resolve(arrived: boolean): void;
  stop?(): void;
  side?: number;
  /** For a smooth scroll: its length, and the share of it that is left. */
  distance?: number;
  left: number;
  moved?: boolean;
}

/** Takes the viewport to a row, and holds it there until the layout around it has settled. */
export class Seeker {
  #trip?: Trip;
  #layout: AnchoredLayout;
  #balance: RunwayBalance;
  #stage: RowStage;
  #pass: () => void;

  constructor(layout: AnchoredLayout, balance: RunwayBalance, stage: RowStage, pass: () => void) {
    this.#layout = layout;
    this.#balance = balance;
    this.#stage = stage;
    this.#pass = pass;
  }

  get goal(): Goal | undefined {
    return this.#trip?.goal;
  }

  /** False while the goal waits for the list to be shown or to have rows. */
  get underWay(): boolean {
    return Boolean(this.#trip?.stop);
  }

  /** The place that must stay mounted for a smooth scroll to end exactly. */
  get held(): number[] {
    return this.#trip?.goal.smooth ? [this.#placeOf(this.#trip.goal)] : [];
  }

  /** Resolves to true on arrival, and to false if it is cancelled first. */
  seek(goal: Goal): Promise<boolean> {
    this.finish(false);
    return new Promise((resolve) => (this.#trip = { goal, resolve, left: goal.smooth ? 1 : 0 }));
  }

  finish(arrived: boolean): void {
    const trip = this.#trip;
    this.#trip = undefined;
    trip?.stop?.();
    trip?.resolve(arrived);
  }

  /** Ends a trip that has already put its row in place, so that other changes can take over. */
  release(): void {
    if (this.underWay && !this.#trip!.left) this.finish(true);
  }

  /** Tells whether this pass moved the viewport, in which case the trip has not settled. */
  noteMove(moved: boolean): void {
    if (this.#trip) this.#trip.moved ||= moved;
  }

  /** Sets the layout's `start` for this frame. Returns whether the mounted rows were replaced. */
  step(): boolean {
    const trip = this.#trip!;
    const { goal } = trip;
    const layout = this.#layout;
    const { rows, viewport } = layout;
    const place = this.#placeOf(goal);
    const reach = SMOOTH_VIEWPORTS * viewport;

    const rowsAway = Math.max(rows.first - place, place - rows.end);
    if (goal.smooth && rows.count && !rows.has(place) && rowsAway * rows.pitch < reach)
      layout.fill(false);
    const far = !rows.has(place);
    trip.side ??= far ? (place < rows.first ? -1 : 1) : 0;
    const hadRows = rows.count > 0;
    if (far) this.mount(place, goal.fraction);

    const start = goal.startFor(place, trip.side);
    trip.distance ??= !hadRows
      ? 0
      : far
        ? trip.side * reach
        : clamp(start - layout.start, -reach, reach);
    layout.start = start - Math.round(trip.distance * trip.left);
    trip.stop ??= this.#run(trip);
    return far;
  }

  /** Mounts the rows around `place`, where in the runway they belong. */
  mount(place: number, fraction = 0): void {
    const layout = this.#layout;
    const offset = Math.round(this.#balance.ideal(place, place + 1).before);
    layout.start = offset - fraction * layout.viewport;
    layout.seat(place, offset);
  }

  #placeOf(goal: Goal): number {
    const { data, order } = this.#stage.mounted;
    const index = clamp(goal.index(), data.range.start, data.range.end - 1);
    return clamp(order.placeOf(index), order.min, order.max - 1);
  }

  #run(trip: Trip): () => void {
    let settling = 0;
    let elapsed = 0;
    return animate((_, delta) => {
      // A long frame slows the scroll down rather than cutting it short.
      elapsed += Math.min(delta, 50);
      const progress = trip.left ? Math.min(1, elapsed / SMOOTH_MS) : 1;
      trip.left = (1 - progress) ** 3;
      // The pass that began a jump has done this frame's work.
      if (settling || trip.goal.smooth) this.#pass();
      // Sizes are observed after this callback, so it takes a second frame to know they held.
      const settled = !trip.moved && !this.#stage.waiting && settling > 0;
      trip.moved = false;
      if (!trip.left && (settled || settling++ > MAX_SETTLING_FRAMES) && trip === this.#trip)
        this.finish(true);
      return true;
    });
  }
}
