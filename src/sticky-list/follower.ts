import type { ListViewport } from './list-viewport.js';
import type { AnchoredLayout } from './model/anchored-layout.js';
import type { Seeker } from './seeker.js';

/** Keeps a list at its end while rows arrive or grow, for as long as the user leaves it there. */
export class Follower {
  /** Whether the list is at its end. */
  active = false;
  #layout: AnchoredLayout;
  #seeker: Seeker;
  #viewport: ListViewport;
  /** In a scroller around the list, how much of what follows the list the user has in view. */
  #beyond = 0;

  constructor(layout: AnchoredLayout, seeker: Seeker, viewport: ListViewport) {
    this.#layout = layout;
    this.#seeker = seeker;
    this.#viewport = viewport;
  }

  /** Looks at where a pass has left the viewport, after a scroll of `lean` px. */
  watch(lean: number): void {
    const { start, viewport, rows, total, hasLast } = this.#layout;
    const beyond = start + viewport - rows.tail;
    this.active = hasLast && beyond > -1.5 && start < Math.max(total, 1);
    if (lean) this.#beyond = Math.max(0, beyond);
  }

  /** Sets the layout's `start` to show the end. */
  step(): void {
    const layout = this.#layout;
    const { rows, bounds, start } = layout;
    const { isOwn, tail } = this.#viewport;
    const replaced = !rows.count || !layout.hasLast;
    if (replaced) {
      // Rows that arrive a few at a time join those that are mounted.
      layout.held.push(bounds.max - 1);
      if (rows.count && bounds.max - rows.end < 100) layout.fill(false);
      if (!rows.count || !layout.hasLast) this.#seeker.mount(bounds.max - 1, 1);
    }
    const end = rows.tail - layout.viewport + (isOwn ? tail : this.#beyond);
    // A short list does not pull the page around it back.
    layout.start = !isOwn && layout.hasFirst && end < start ? start : end;
  }
}
