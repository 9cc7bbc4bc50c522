import { animate } from '../../core/page/frame.js';
import type { Aim, Target } from './targets.js';

const SMOOTH_MS = 450;
/** How many frames a trip that has arrived waits for the rows around to stop changing. */
const MAX_SETTLING_FRAMES = 60;
/** How long it waits for its own row to be rendered and have a size. */
const MAX_WAIT_MS = 5000;

/** One seek, from the request until its row is in place and the layout around it has settled. */
export class Trip {
  readonly target: Target;
  /** Resolves to true on arrival, and to false if it is cancelled first. */
  readonly result: Promise<boolean>;
  /** Unset while it waits for the list to be shown, or to have rows. */
  aim?: Aim;
  /** Whether the list has been shown meanwhile, because the row was still to come. */
  waited = false;
  /** The share of a smooth scroll that is left. */
  left: number;
  ended = false;
  /** What the passes since the last frame found: the row `missing`, there but `unsettled`, or `still`. */
  progress: 'missing' | 'unsettled' | 'still' = 'missing';

  #resolve!: (arrived: boolean) => void;

  constructor(target: Target) {
    this.target = target;
    this.left = target.smooth ? 1 : 0;
    this.result = new Promise((resolve) => (this.#resolve = resolve));
  }

  /** Calls `pass` in each frame until the trip ends. */
  begin(aim: Aim, pass: () => void): void {
    this.aim = aim;
    let elapsed = 0;
    let frames = 0;
    animate((_, delta) => {
      if (this.ended) return false;
      // A long frame slows the scroll down rather than cutting it short.
      elapsed += Math.min(delta, 50);
      this.left &&= Math.max(0, 1 - elapsed / SMOOTH_MS) ** 3;
      // The pass that began a jump has done this frame's work.
      if (frames || this.target.smooth) pass();
      // Sizes are observed after this callback, so it takes a second frame to know they held.
      const settled = this.progress === 'still' && frames > 0;
      if (!this.left && (settled || frames++ > MAX_SETTLING_FRAMES)) this.release();
      if (elapsed > MAX_WAIT_MS) this.end(false);
      if (this.progress === 'unsettled') this.progress = 'still';
      return !this.ended;
    });
  }

  /** Ends a trip that has put its row in place, so that other changes can take over. */
  release(): void {
    if (!this.left && this.progress !== 'missing') this.end(true);
  }

  end(arrived: boolean): void {
    this.ended = true;
    this.#resolve(arrived);
  }
}
