import { marginAround, watchPlace } from '../../core/page/when-moved.js';
import { scrollersAround } from '../../core/scroll/find-scroller.js';
import { ScrollPosition } from '../../core/scroll/scroll-position.js';

/** Tells when a frame may no longer lie over its scroller, and is quiet while only the rows move. */
export class Moves {
  #frame: Element;
  #moved: () => void;
  #scroll?: ScrollPosition;
  #unsubscribe: (() => void)[] = [];
  #unwatch: (() => void)[] = [];
  #watched = '';
  /** What has scrolled since the last measurement, and what has shown that it leaves the frame in place. */
  #scrolled?: ScrollPosition;
  #harmless?: ScrollPosition;

  constructor(frame: Element, moved: () => void) {
    this.#frame = frame;
    this.#moved = moved;
  }

  /** After each measurement. `wasInPlace` says that it changed nothing. With no scroller, this stops. */
  measured(scroll?: ScrollPosition, wasInPlace?: boolean): void {
    if (scroll !== this.#scroll) this.#follow(scroll);
    this.#harmless = wasInPlace ? (this.#scrolled ?? this.#harmless) : undefined;
    this.#scrolled = undefined;
    this.#watch(scroll ? [this.#frame, ...(scroll.isPage ? [] : [scroll.scroller])] : []);
  }

  #follow(scroll?: ScrollPosition): void {
    this.#scroll = scroll;
    for (const unsubscribe of this.#unsubscribe) unsubscribe();
    const scrollers = scroll ? new Set([scroll.scroller, ...scrollersAround(scroll.scroller)]) : [];
    this.#unsubscribe = [...scrollers].map((scroller) => {
      const position = ScrollPosition.of(scroller);
      // Any other scroller may come to clip the list at any moment.
      const mayBeHarmless = position === scroll || position.isPage;
      return position.subscribe({
        read: () => {
          if (position.atRest) this.#harmless = undefined;
          else if (position === this.#harmless) return;
          else if (mayBeHarmless && (position.vertical.delta || position.horizontal.delta))
            this.#scrolled = position;
          this.#moved();
        },
      });
    });
  }

  #watch(elements: Element[]): void {
    if (this.#watched === (this.#watched = elements.map(marginAround).join())) return;
    for (const unwatch of this.#unwatch) unwatch();
    this.#unwatch = elements.map((element) =>
      watchPlace(element, () => this.#harmless?.isPage || this.#moved()),
    );
  }
}
