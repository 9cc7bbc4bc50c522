import { listen } from '../../core/element/events.js';
import { windowOf } from '../../core/page/dom.js';
import { isEdgeKey } from '../../core/scroll/scroll-activity.js';
import type { ScrollPosition } from '../../core/scroll/scroll-position.js';
import { suspendSnapping } from '../../core/scroll/snapping.js';
import type { ListFeature } from '../dom/list-handle.js';
import type { BasicContext } from './context.js';

/** An input that scrolls at all has begun to within this time. */
const START_MS = 300;

/**
 * Only mounted rows are snap points, so snapping would hold back whatever goes beyond them. This
 * turns it off for Home, End and the thumb. It returns a function that does too, until undone.
 */
function watchInput(scroll: ScrollPosition, signal: AbortSignal): () => () => void {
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

export function snapPauses({ list }: BasicContext): ListFeature {
  let watched: ScrollPosition | undefined;
  let watching: AbortController | undefined;
  const watch = (scroll?: ScrollPosition): void => {
    if (scroll === watched) return;
    watching?.abort();
    watched = scroll;
    if (scroll) list.pauseSnappingBy(watchInput(scroll, (watching = new AbortController()).signal));
  };
  return {
    connect: (signal) => signal.addEventListener('abort', () => watch()),
    beforeLayout: () => watch(list.layout.scroll),
  };
}
