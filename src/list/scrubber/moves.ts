import { marginAround, watchPlace } from '../../core/page/when-moved.js';
import { scrollersAround } from '../../core/scroll/find-scroller.js';
import { ScrollPosition } from '../../core/scroll/scroll-position.js';

/** Call after each measurement. `wasInPlace` says that it changed nothing. With no scroller, the watch stops. */
export type Measured = (scroll?: ScrollPosition, wasInPlace?: boolean) => void;

/** Tells when a frame may no longer lie over its scroller, and is quiet while only the rows move. */
export function watchMoves(frame: Element, moved: () => void): Measured {
  let followed: ScrollPosition | undefined;
  let subscriptions: (() => void)[] = [];
  let watches: (() => void)[] = [];
  let watched = '';
  /** What has scrolled since the last measurement, and what has shown that it leaves the frame in place. */
  let scrolled: ScrollPosition | undefined;
  let harmless: ScrollPosition | undefined;

  function follow(scroll?: ScrollPosition): void {
    followed = scroll;
    for (const unsubscribe of subscriptions) unsubscribe();
    const scrollers = scroll ? new Set([scroll.scroller, ...scrollersAround(scroll.scroller)]) : [];
    subscriptions = [...scrollers].map((scroller) => {
      const position = ScrollPosition.of(scroller);
      // Any other scroller may come to clip the list at any moment.
      const mayBeHarmless = position === scroll || position.isPage;
      return position.subscribe({
        read: () => {
          if (position.atRest) harmless = undefined;
          else if (position === harmless) return;
          else if (mayBeHarmless && (position.vertical.delta || position.horizontal.delta))
            scrolled = position;
          moved();
        },
      });
    });
  }

  function watch(elements: Element[]): void {
    if (watched === (watched = elements.map(marginAround).join())) return;
    for (const unwatch of watches) unwatch();
    watches = elements.map((element) => watchPlace(element, () => harmless?.isPage || moved()));
  }

  return (scroll, wasInPlace) => {
    if (scroll !== followed) follow(scroll);
    harmless = wasInPlace ? (scrolled ?? harmless) : undefined;
    scrolled = undefined;
    watch(scroll ? [frame, ...(scroll.isPage ? [] : [scroll.scroller])] : []);
  };
}
