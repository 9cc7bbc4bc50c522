import { NAMES, type Axis, type Edge } from './axis.js';
import type { ScrollOrigin } from './scroll-origin.js';

/** Offsets are fractional while sizes are rounded, so an edge is only known to within a pixel. */
const EDGE_TOLERANCE = 1;

/** One axis of a scroller, measured from its start edge whatever the writing direction. */
export class ScrollAxis {
  /** From 0 to `max`; beyond them while the platform rubber-bands. */
  offset = 0;
  max = 0;
  viewport = 0;
  /** This frame's movement by the user or by script. Rubber-banding is not movement. */
  delta = 0;
  /** This frame's change of offset that only kept the content still. */
  correction = 0;
  /** All movement so far, either way, for those who do not look every frame. */
  travelled = 0;
  /** -1 when the start edge is on the right. */
  sign = 1;
  /** Set by a virtual list while it has content that lies beyond an end of the offset's range. */
  unreached: Record<Edge, boolean> = { start: false, end: false };
  /** Room that bars outside the scroller take before its content. It moves nothing on screen. */
  spacer = 0;

  #pendingDelta = 0;
  #pendingCorrection = 0;
  #shownOffset = 0;
  #insets = new Map<object, number>();
  readonly name: Axis;

  constructor(name: Axis) {
    this.name = name;
  }

  get atStart(): boolean {
    return this.offset < EDGE_TOLERANCE && !this.unreached.start;
  }

  get atEnd(): boolean {
    return this.offset > this.max - EDGE_TOLERANCE && !this.unreached.end;
  }

  at(edge: Edge): boolean {
    return edge === 'start' ? this.atStart : this.atEnd;
  }

  /** How much of the viewport's start is covered by bars that content scrolls under. */
  get inset(): number {
    let total = 0;
    for (const px of this.#insets.values()) total += px;
    return total;
  }

  /** Returns whether that changed anything. */
  setInset(owner: object, px: number): boolean {
    if ((this.#insets.get(owner) ?? 0) === px) return false;
    if (px) this.#insets.set(owner, px);
    else this.#insets.delete(owner);
    return true;
  }

  /**
   * Reads the scroller and returns the movement found. Unless `correcting` says which it is, a
   * change that the browser made because the content was resized, hidden or shown is a correction.
   */
  measure(scroller: Element, { sign, fromEnd }: ScrollOrigin, correcting?: boolean): number {
    const names = NAMES[this.name];
    const { offset: oldOffset, max: oldMax, viewport: oldViewport } = this;
    this.sign = sign;
    this.viewport = scroller[names.client];
    this.max = Math.max(0, scroller[names.content] - this.viewport);
    this.offset = this.sign * scroller[names.offset] + (fromEnd ? this.max : 0) || 0;

    const change = withinRange(this.offset, this.max) - withinRange(oldOffset, oldMax);
    const growth = this.max - oldMax;
    const clamped = growth < 0 && change < 0 && this.offset > this.max - EDGE_TOLERANCE;
    const anchored = growth !== 0 && Math.abs(change - growth) < EDGE_TOLERANCE;
    const returned = !oldViewport && Math.abs(this.offset - this.#shownOffset) < EDGE_TOLERANCE;
    if (this.viewport) this.#shownOffset = this.offset;
    if (correcting ?? (clamped || anchored || returned)) {
      this.#pendingCorrection += change;
      return 0;
    }
    this.#pendingDelta += change;
    this.travelled += Math.abs(change);
    return change;
  }

  /** Hands what has happened since the last call to this round's subscribers. */
  publish(): void {
    this.delta = this.#pendingDelta;
    this.correction = this.#pendingCorrection;
    this.#pendingDelta = this.#pendingCorrection = 0;
  }
}

/** A rounded `max` may be just short of the true one, which is not rubber-banding. */
const withinRange = (offset: number, max: number): number =>
  offset > max + EDGE_TOLERANCE ? max : Math.max(0, offset);
