import type { Axis } from '../../core/scroll/axis.js';
import { styleOf } from '../../core/page/dom.js';
import { SizeWatcher } from '../../core/page/size-watcher.js';
import type { Extents } from '../model/row-window.js';
import { distancesFrom, exactScaleOf } from '../scroller-view.js';
import type { Row, Section } from './row.js';

/** Measures the window's rows and headers, and notices when they are no longer as measured. */
export class RowRuler {
  #host: { axis: Axis; reverse: boolean };
  #windowBox: HTMLElement;
  #sizes: SizeWatcher;
  #measured = new WeakMap<Element, number>();

  constructor(host: { axis: Axis; reverse: boolean }, windowBox: HTMLElement, resized: () => void) {
    this.#host = host;
    this.#windowBox = windowBox;
    this.#sizes = new SizeWatcher(({ target, borderBoxSize: [box] }) => {
      const size = host.axis === 'vertical' ? box.blockSize : box.inlineSize;
      // Far from the origin, or scaled, rectangles are only good to a fraction of a px.
      const changed = !(Math.abs(size - this.#measured.get(target)!) < 0.2);
      if (changed) resized();
      return changed;
    });
  }

  /**
   * The window's size tells of every change but those that cancel out, as in an accordion. Those
   * need each row watched, which is a waste on rows that are only passing by.
   */
  watchEach(rows: Row[]): void {
    for (const { box } of rows) if (box) this.#sizes.observe(box);
  }

  forget(element: Element): void {
    this.#sizes.unobserve(element);
  }

  /** Stops watching sizes until the next `measure`. */
  suspend(): void {
    this.#sizes.disconnect();
  }

  measure(sections: Section[]): Extents {
    const { axis, reverse } = this.#host;
    const windowBox = this.#windowBox;
    const origin = windowBox.getBoundingClientRect();
    const sign = axis === 'horizontal' && styleOf(windowBox).direction === 'rtl' ? -1 : 1;
    const distances = distancesFrom(origin, axis, sign, exactScaleOf(windowBox, origin, axis));
    const measure = (element: Element): { start: number; size: number } => {
      const extent = distances(element);
      this.#measured.set(element, extent.size);
      return extent;
    };

    this.#sizes.observe(windowBox);
    const extents: Extents = { starts: [], ends: [], size: measure(windowBox).size };
    for (const { frame, rows, range, element, folded } of sections) {
      if (element) this.#sizes.observe(frame.holder);
      const body = distances(frame.body);
      frame.bodyStart = body.start;
      frame.bodySize = body.size;
      frame.headerSize = element ? measure(frame.holder).size : 0;
      const unmounted = [rows[0].index, rows[rows.length - 1].index].sort((a, b) => a - b);
      const hidden = [unmounted[0] - range.start, range.end - 1 - unmounted[1]];
      [frame.hiddenBefore, frame.hiddenAfter] = (reverse ? hidden.reverse() : hidden).map(
        (count) => (folded ? 0 : (Math.min(count, 2 ** 32) * body.size) / rows.length),
      );

      if (frame.inFlow && (frame.atEnd ? frame.hiddenAfter : frame.hiddenBefore)) {
        extents.borrowed = (extents.borrowed ?? 0) + frame.headerSize;
      }

      for (const { box } of rows) {
        const { start, size } = box ? measure(box) : body;
        // A row hidden by CSS has no rectangle at all.
        const at =
          size || !box ? start : Math.max(body.start, extents.ends[extents.ends.length - 1] ?? 0);
        extents.starts.push(at);
        extents.ends.push(at + size);
      }
    }
    return extents;
  }
}
