// The widths of a table's columns, in px.
import { sum } from '../model/sum.js';

export interface ColumnSize {
  /** With its content on one line. */
  natural: number;
  /** With its text wrapped as far as still reads well. */
  least: number;
  /** As the author or the user has set it. */
  fixed?: number;
}

/** Whole px that fill `room` if they can. Text wraps before the columns grow wider than that. */
export function columnWidths(sizes: ColumnSize[], room: number): number[] {
  const free = sizes.filter(({ fixed }) => fixed === undefined);
  const natural = sum(free.map((size) => size.natural));
  const slack = natural - sum(free.map(({ least }) => least));
  const spare = Math.floor(room) - sum(sizes.map(({ fixed = 0 }) => fixed)) - natural;
  const squeeze = Math.min(1, -spare / slack);
  let exact = 0;
  let given = 0;
  return sizes.map((size) => {
    const change =
      spare >= 0 ? (spare * size.natural) / natural : (size.least - size.natural) * squeeze;
    exact += size.fixed ?? size.natural + (change || 0);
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
