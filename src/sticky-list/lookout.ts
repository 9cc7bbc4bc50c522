import type { ScrollPosition } from '../core/scroll/scroll-position.js';

const EVERY_TWENTIETH = Array.from({ length: 21 }, (_, step) => step / 20);

/**
 * Notices rows leaving the view with no scroll event. Firefox drops that event if a change of
 * style rebuilds the scroller's box first, and the list would stay blank.
 */
export class Lookout {
  #position: ScrollPosition;
  #rows: Element;
  #observer?: IntersectionObserver;

  constructor(position: ScrollPosition, rows: Element) {
    this.#position = position;
    this.#rows = rows;
  }

  /** It is needed only at rest: a scroll under way ends with a measurement anyway. */
  watch(watching: boolean): void {
    if (watching === Boolean(this.#observer)) return;
    const position = this.#position;
    const options = {
      root: position.isPage ? null : position.scroller,
      threshold: EVERY_TWENTIETH,
    };
    this.#observer?.disconnect();
    this.#observer = watching
      ? new IntersectionObserver(() => position.measure(), options)
      : undefined;
    this.#observer?.observe(this.#rows);
  }
}
