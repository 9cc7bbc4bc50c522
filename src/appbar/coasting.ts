import type { ScrollPosition } from '../core/scroll/scroll-position.js';

/** A stalled browser's next frame may lack a fling's step, so the rest of it looks like script. */
const FLING_PAUSE_MS = 300;

/** Call in each frame. `wasInContent` says whether content was under the bars in the last. */
type CoastingTest = (position: ScrollPosition, delta: number, wasInContent: boolean) => boolean;

/** Tells a fling or a run of the wheel that came out of the content from a fresh gesture at its top. */
export function coastingTest(): CoastingTest {
  let fromContent = false;
  let flungAt = -Infinity;
  return ({ phase, input }, delta, wasInContent) => {
    const resumed = input === 'script' && performance.now() - flungAt < FLING_PAUSE_MS;
    if (phase === 'momentum' || (resumed && delta)) flungAt = performance.now();
    const coasting = phase === 'momentum' || resumed || input === 'wheel';
    return (fromContent = coasting && (fromContent || wasInContent));
  };
}
