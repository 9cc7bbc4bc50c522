// The widths of a table's columns, in px.
import { clamp } from '../../physics/clamp.js';
import { sum } from '../model/sum.js';

export interface ColumnSize {
  /** With its content on one line. */
  natural: number;
  /** With its text wrapped as far as still reads well. */
  least: number;
  /** With its text in a few lines. It gets this much where the table is too wide anyway. */
  roomy?: number;
  /** As the author or the user has set it. */
  fixed?: number;
}

/** Whole px that fill `room` if they can. Text wraps before the columns grow wider than that, the widest first. */
export function columnWidths(sizes: ColumnSize[], room: number): number[] {
  const upTo = (most: number): number[] =>
    sizes.map(({ fixed, natural, least }) => fixed ?? clamp(most, least, natural));
  const spareWith = (most: number): number => Math.floor(room) - sum(upTo(most));
  if (spareWith(0) < 0)
    return sizes.map(({ fixed, roomy, least }) => Math.round(fixed ?? roomy ?? least));
  let most = 0;
  for (let step = room; step > 0.001; step /= 2) if (spareWith(most + step) >= 0) most += step;
  const free = upTo(most).map((width, at) => (sizes[at].fixed === undefined ? width : 0));
  const growth = spareWith(most) / sum(free);
  let exact = 0;
  let given = 0;
  return upTo(most).map((width, at) => {
    exact += width + (free[at] && free[at] * growth);
    return -given + (given = Math.round(exact));
  });
}

/** Each pinned column's distance from its edge, when all are stuck. */
export function pinOffsets(widths: number[], pins: ('start' | 'end' | undefined)[]): number[] {
  return pins.map((pin, at) =>
    sum(
      widths.filter((_, other) => pins[other] === pin && (pin === 'end' ? other > at : other < at)),
    ),
  );
}
