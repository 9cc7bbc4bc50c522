import type { ScrollPosition } from '../core/scroll/scroll-position.js';

/** A stalled browser's next frame may lack a fling's step, so the rest of it looks like script. */
const FLING_PAUSE_MS = 300;

/** Tells a fling or a run of the wheel that came out of the content from a fresh gesture at its top. */
export class Coasting {
  #origin: 'top' | 'content' = 'top';
  #flungAt = -Infinity;

  /** Call in each frame. `wasInContent` says whether content was under the bars in the last. */
  fromContent({ phase, input }: ScrollPosition, delta: number, wasInContent: boolean): boolean {
    const resumed = input === 'script' && performance.now() - this.#flungAt < FLING_PAUSE_MS;
    if (phase === 'momentum' || (resumed && delta)) this.#flungAt = performance.now();
    const coasting = phase === 'momentum' || resumed || input === 'wheel';
    if (!coasting) this.#origin = 'top';
    else if (wasInContent) this.#origin = 'content';
    return this.#origin === 'content';
  }
}
