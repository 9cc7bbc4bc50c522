import { styleOf } from '../core/page/dom.js';
import { Overrides } from '../core/page/overrides.js';
import { shared } from '../core/page/shared.js';
import { originsOf } from '../core/scroll/scroll-origin.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { styledBoxOf } from '../core/scroll/scroller-boxes.js';

/** Each timeline has its own name, so that an effect never picks up an outer scroller's timeline by mistake. */
const timelines = shared('appbar-timelines', () => ({ count: 0 }));

/** A scroller's CSS scroll timeline, on which the browser runs the bars' effects without script. */
export class EffectTimeline {
  #position: ScrollPosition;
  #box: Element;
  #style: Overrides;
  /** Empty if the scroller cannot have one. */
  #name?: string;

  constructor(position: ScrollPosition) {
    this.#position = position;
    this.#style = new Overrides((this.#box = styledBoxOf(position.scroller)));
  }

  /** Names the timeline on first use, and returns that name if there is one. */
  claim(): string | undefined {
    if (this.#name === undefined) {
      const style = styleOf(this.#box);
      // It is not `none` where the author has named one, nor where the engine has none.
      const isFree = style.getPropertyValue('scroll-timeline-name') === 'none';
      const suits = isFree && !originsOf(style, this.#position.isPage).vertical.fromEnd;
      this.#name = suits ? `--scrollwork-bars-${++timelines.count}` : '';
      if (suits) this.#style.set({ 'scroll-timeline-name': this.#name });
    }
    return this.#name || undefined;
  }

  release(): void {
    this.#style.restore();
    this.#name = undefined;
  }
}
