import { styleOf } from '../../core/page/dom.js';
import { SizeWatcher } from '../../core/page/size-watcher.js';
import type { Axis } from '../../core/scroll/axis.js';
import type { Extent } from '../model/row-window.js';
import { distancesFrom, exactScaleOf } from './geometry.js';
import type { Measure, Row } from './row.js';

/** Measures what is in the window, and notices when it is no longer as measured. */
export class Ruler {
  readonly sizes: SizeWatcher;
  #host: { axis: Axis };
  #measured = new WeakMap<Element, number>();

  constructor(host: { axis: Axis }, resized: () => void) {
    this.#host = host;
    this.sizes = new SizeWatcher(({ target, borderBoxSize }) => {
      const size = borderBoxSize[0][host.axis === 'vertical' ? 'blockSize' : 'inlineSize'];
      // Far from the origin, or scaled, rectangles are only good to a fraction of a px.
      const changed = !(Math.abs(size - this.#measured.get(target)!) < 0.2);
      if (changed) resized();
      return changed;
    });
  }

  from(windowBox: HTMLElement): Measure {
    const { axis } = this.#host;
    const origin = windowBox.getBoundingClientRect();
    const sign = axis === 'horizontal' && styleOf(windowBox).direction === 'rtl' ? -1 : 1;
    const distances = distancesFrom(origin, axis, sign, exactScaleOf(windowBox, origin, axis));
    return (element, watch) => {
      const extent = distances(element);
      this.#measured.set(element, extent.size);
      if (watch) this.sizes.observe(element);
      return extent;
    };
  }
}

/** `gap` is the px between rows, for where no two are side by side to tell. */
export function measureRows(rows: Row[], measure: Measure, gap: number): Extent[] {
  let end = 0;
  const extents = rows.map(({ box, pending }): Extent => {
    const { start, size } = box ? measure(box) : { start: 0, size: 0 };
    // A row hidden by CSS has no rectangle at all.
    const at = size ? start : end;
    const unmeasuredReason = pending ? 'pending' : box && !size ? 'blank' : undefined;
    return {
      start: at,
      end: (end = at + size),
      stride: NaN,
      coverStart: 0,
      coverEnd: 0,
      unmeasuredReason,
    };
  });
  let spacing = gap;
  extents.forEach((row, at) => {
    const next = extents[at + 1];
    const { box } = rows[at];
    if (
      !box ||
      row.unmeasuredReason ||
      next?.unmeasuredReason ||
      box.parentNode !== rows[at + 1]?.box?.parentNode
    )
      return;
    row.stride = next.start - row.start;
    if (row.stride) spacing = next.start - row.end;
  });
  for (const row of extents) if (isNaN(row.stride)) row.stride = row.end - row.start + spacing;
  return extents;
}
