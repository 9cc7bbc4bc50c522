import { flush } from '../core/page/frame.js';
import { restoreBars } from '../core/scroll/saved-bars.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { viewportOf } from '../core/scroll/viewport.js';
import { subscribeUntil } from '../core/page/until.js';
import { depthOf } from '../core/page/depth.js';
import type { Place } from './saved-place.js';
import { keepViewStill } from './view-keeper.js';

/** Where a feed's items are in their scroller's view, and keeping them there. */
export class FeedView {
  readonly position: ScrollPosition;

  #inputCount: number;
  #holding?: AbortController;

  constructor(position: ScrollPosition) {
    this.position = position;
    this.#inputCount = position.inputCount;
  }

  /** Whether the user has scrolled or pressed in the scroller since the feed came to it. */
  get isUsed(): boolean {
    return this.position.inputCount !== this.#inputCount;
  }

  /** How far a side of the item is below the top of the view, in the scroller's own px. */
  offsetOf(item: Element, side?: 'top' | 'bottom'): number {
    return depthOf(item, this.position.scroller, side);
  }

  /** The first item that shows below any bars, or else the last. */
  firstShown(items: Element[]): Element | undefined {
    const { scroller, vertical } = this.position;
    const line = viewportOf(scroller).top + vertical.inset + 1;
    return items.find((item) => item.getBoundingClientRect().bottom > line) ?? items.at(-1);
  }

  /** Puts the bars back, scrolls the item to `offset`, and holds it there. */
  place(item: Element, { offset, bars }: Pick<Place, 'offset' | 'bars'>): void {
    this.release();
    this.#bringTo(item, offset);
    // Content moves with its bars, which cannot collapse before it is under them.
    if (restoreBars(this.position, bars)) this.settle();
    this.#bringTo(item, offset);
    this.hold(item);
  }

  #bringTo(item: Element, offset: number): void {
    this.position.correctBy('vertical', this.offsetOf(item) - offset);
  }

  /** Keeps the item still while what is above it comes in and its images load, until a scroll. */
  hold(item: Element): void {
    this.release();
    const { position } = this;
    const { signal } = (this.#holding = new AbortController());
    keepViewStill(position, item.parentElement ?? item, signal, item);
    const write = (): void => void (position.vertical.delta && this.release());
    subscribeUntil(position, { write }, signal);
  }

  /** Makes up for a change now, so that no script sees the view displaced. */
  settle(): void {
    this.position.invalidate();
    flush();
  }

  release(): void {
    this.#holding?.abort();
  }
}
