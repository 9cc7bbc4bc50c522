import type { FeedView } from './feed-view.js';
import type { LinkedPages } from './linked-pages.js';
import type { Page } from './page-trail.js';

/** A run of skipped pages. */
interface Gap {
  first: Page;
  last: Page;
  /** The items that follow it. */
  below: Element[];
  /** Whether no item comes before it. */
  leads: boolean;
}

/** Finds the pages that a return has skipped as the reader nears them, from above or below. */
export class GapFiller {
  #pages: LinkedPages;
  #gaps?: Gap[];

  constructor(pages: LinkedPages) {
    this.#pages = pages;
  }

  /** Call when the feed's items or pages have changed. */
  invalidate(): void {
    this.#gaps = undefined;
  }

  /** The load that is due, if any. Runs in every frame of a scroll. */
  due(view: FeedView, preload: number): ((signal: AbortSignal) => Promise<void>) | undefined {
    const { vertical } = view.position;
    const middle = vertical.viewport / 2;
    // No status shows at a gap, so it is filled well before it comes into view.
    const reach = middle + Math.max(middle, preload);
    const gap = (this.#gaps ??= this.#find()).find(
      ({ below: [item] }) =>
        item.getClientRects().length && Math.abs(view.offsetOf(item) - middle) < reach,
    );
    if (!gap) return undefined;

    const isReaderBelow = (): boolean =>
      view.offsetOf(gap.below[0]) < middle && (gap.leads || !vertical.atStart);
    const page = isReaderBelow() ? gap.last : gap.first;
    return async (signal) => {
      await this.#pages.fill(page, signal, () => {
        view.position.measure();
        view.settle();
        const shown = view.firstShown(isReaderBelow() ? gap.below : this.#pages.trail.items)!;
        if (isReaderBelow() || !gap.below.includes(shown)) view.hold(shown);
        else view.release();
      });
      view.settle();
    };
  }

  #find(): Gap[] {
    const { pages, groups } = this.#pages.trail;
    return pages.flatMap((first, start) => {
      if (first.here || pages[start - 1]?.here === false) return [];
      const end = pages.findIndex(({ here }, index) => here && index > start);
      const below = groups.slice(start).flat();
      const leads = !groups.slice(0, start).flat().length;
      return below.length ? { first, last: pages[end - 1], below, leads } : [];
    });
  }
}
