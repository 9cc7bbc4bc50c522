import { listen } from '../../core/element/events.js';
import { windowOf } from '../../core/page/dom.js';
import { isEdgeKey } from '../../core/scroll/scroll-activity.js';
import type { ScrollPosition } from '../../core/scroll/scroll-position.js';
import { suspendSnapping } from '../../core/scroll/snapping.js';

/** By when an input has begun to scroll, if it is going to. */
const START_MS = 300;

/**
 * Only mounted rows are snap points, so snapping would hold back whatever goes beyond them. This
 * turns it off for Home, End and the thumb. It returns a function that does too, until undone.
 */
export function snapPauses(scroll: ScrollPosition, signal: AbortSignal): () => () => void {
  const pause = (): (() => void) => suspendSnapping(scroll.scroller);
  const onInput = (event: KeyboardEvent): void => {
    if (!isEdgeKey(event) && scroll.input !== 'thumb') return;
    const resume = pause();
    const awaitRest = (): unknown =>
      setTimeout(() => (scroll.atRest || signal.aborted ? resume() : awaitRest()), START_MS);
    awaitRest();
  };
  listen(windowOf(scroll.scroller), 'keydown pointerdown', onInput, signal);
  return pause;
}
