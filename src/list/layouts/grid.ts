// Lines of equal columns. They are counted from a fixed index, so any index finds its own by division.
import type { IndexRange } from '../model/order.js';

/** As CSS's `auto-fill` would have it. */
export const columnsIn = (room: number, minSize: number, gap: number): number =>
  Math.max(1, Math.floor((room + gap + 0.01) / Math.max(1, minSize + gap)));

/** The run of `length` indices around one, counted from the start of its `section`, or else from 0. */
export function runAt(index: number, length: number, section?: IndexRange): IndexRange {
  const origin = section && section.start > -Number.MAX_SAFE_INTEGER ? section.start : 0;
  const start = index - ((((index - origin) % length) + length) % length);
  return { start, end: start + length };
}
