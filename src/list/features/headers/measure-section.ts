import type { Measure } from '../../dom/row.js';
import type { ListShape } from '../../model/list-model.js';
import { placesOf } from '../../model/order.js';
import { extentAt, type RowWindow } from '../../model/row-window.js';
import type { Run } from '../../model/sizes.js';
import type { Section } from './section.js';

/**
 * Measures a section's frame, and tells its rows in `window` how much its header covers. Returns
 * the px that the section adds to its rows.
 */
export function measureSection(
  { frame, rows, range, element }: Section,
  { order }: ListShape,
  window: RowWindow,
  measure: Measure,
  gap: number,
): Run {
  const places = placesOf(order, range);
  const body = measure(frame.body);
  const { atEnd, inLane } = frame;
  frame.bodyStart = body.start;
  frame.bodySize = body.size;
  frame.headerSize = element ? measure(frame.holder, true).size : 0;
  const pxOf = (count: number): number => (Math.min(count, 2 ** 32) * body.size) / rows.length;
  frame.hiddenBefore = pxOf(rows[0].place - places.start);
  frame.hiddenAfter = pxOf(places.end - 1 - rows.at(-1)!.place);

  let size = measure(frame.box).size + gap;
  for (const { place, box } of rows) {
    const extent = extentAt(window, place);
    if (!box) extent.end = (extent.start = body.start) + body.size;
    // An overlay lies over its section's outermost row wherever that is.
    const isUnderOverlay =
      frame.options.overlay && place === (atEnd ? places.end - 1 : places.start);
    if (!inLane && !isUnderOverlay) extent[atEnd ? 'coverEnd' : 'coverStart'] = frame.headerSize;
    size -= extent.stride;
  }
  return { ...places, size };
}
