import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import type { AnchoredLayout } from './model/anchored-layout.js';
import type { Freedom } from './model/settle.js';

/** No wheel or key moves this far in a frame, so it is script that followed one closely. */
const BEYOND_INPUT = 50_000;

/** Decides what a change of the scroll offset means, from the input that caused it. */
export class Movement {
  /** Whether the gesture under way has jumped, as the thumb does on a long list. */
  #jumped = false;

  /** Moves the layout to `start`. Returns whether that was a jump. */
  apply(layout: AnchoredLayout, start: number, { input }: ScrollPosition): boolean {
    const { viewport, total, bounds } = layout;
    const delta = start - layout.start;
    const distance = Math.abs(delta);
    // These inputs name a place in the scroll range; the others name a distance.
    const absolute =
      /thumb|edge-key|script/.test(input) || (distance > BEYOND_INPUT && input !== 'touch');
    // Keys and track clicks move less than a viewport; on a long list the thumb's least step is about this.
    const thumbStep = layout.compressed ? Math.min(viewport, (0.9 * total) / viewport) : viewport;
    const step = input === 'script' ? 4 * viewport : thumbStep;
    const thumbJump = input === 'thumb' && this.#jumped && layout.compressed;
    const jump = absolute && (thumbJump || distance > step);
    this.#jumped ||= jump;

    const atStart = delta < 0 && start < 1 && !bounds.endlessBefore;
    const atEnd = delta > 0 && start + viewport > total - 1 && !bounds.endlessAfter;
    if (absolute && (atStart || atEnd)) {
      layout.start = start;
      layout.seatEdge(atStart ? 'start' : 'end');
    } else {
      layout.moveTo(start, jump ? 'proportional' : 'relative');
    }
    return distance > 2 * viewport;
  }

  freedom({ input, phase, scroller }: ScrollPosition): Freedom {
    if (phase === 'idle') this.#jumped = false;
    if (input === 'touch') return 'resize';
    // A write would cancel the browser's own animation, and a new length would move its goal.
    // Without `scrollend`, rest comes too late for script that scrolls a step each frame.
    const mayBeAnimating = phase === 'programmatic' && (this.#jumped || 'onscrollend' in scroller);
    return input === 'thumb' || input === 'edge-key' || mayBeAnimating ? 'none' : 'all';
  }
}
