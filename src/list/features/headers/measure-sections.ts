import type { Measure } from '../../dom/row.js';
import type { ListShape } from '../../model/list-model.js';
import { placesOf } from '../../model/order.js';
import { extentAt, type RowWindow } from '../../model/row-window.js';
import type { Section } from './section.js';

/**
 * Measures these sections and those within them. `window` learns what each adds to its content,
 * and how much the headers cover of each row. Returns the px that they take.
 */
export function measureSections(
  sections: Section[],
  shape: ListShape,
  window: RowWindow,
  measure: Measure,
  gap: number,
): number {
  let total = 0;
  for (const { frame, rows, range, element, level, children, parked } of sections) {
    if (parked) continue;
    const places = placesOf(shape.order, range);
    const body = measure(frame.body);
    const { atEnd, inLane } = frame;
    frame.bodyStart = body.start;
    frame.bodySize = body.size;
    frame.headerSize = element ? measure(frame.holder, true).size : 0;
    const pxOf = (count: number): number => (Math.min(count, 2 ** 32) * body.size) / rows.length;
    frame.hiddenBefore = pxOf(rows[0].place - places.start);
    frame.hiddenAfter = pxOf(places.end - 1 - rows.at(-1)!.place);

    let strides = 0;
    for (const { place, box } of rows) {
      const extent = extentAt(window, place);
      // The sections within come later, and put a folded one's row where it is.
      if (!box) extent.end = (extent.start = body.start) + body.size;
      // An overlay lies over its section's outermost row wherever that is.
      const isUnderOverlay =
        frame.options.overlay && place === (atEnd ? places.end - 1 : places.start);
      if (!inLane && !isUnderOverlay) extent[atEnd ? 'coverEnd' : 'coverStart'] += frame.headerSize;
      strides += extent.stride;
    }
    const size = measure(frame.box).size + gap;
    const runs = (window.sections[level - 1] ??= []);
    const content = measureSections(children, shape, window, measure, gap) || strides;
    runs.push({ ...places, size: size - content });
    total += size;
  }
  return total;
}
