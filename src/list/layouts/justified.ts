// Lines that are filled by items of their own proportions.
import type { IndexRange } from '../model/order.js';
import { sum } from '../model/sum.js';

export interface Justification {
  /** The px across the list. */
  room: number;
  gap: number;
  /** The px along the list that a line aims for. */
  lineSize: number;
}

export interface JustifiedLine extends IndexRange {
  /** Its px along the list. */
  size: number;
  /** Each item's px across the list, for each px along it. */
  ratios: number[];
  isFull: boolean;
}

/**
 * Breaks the items from the index `first` into lines. No break but the last two depends on later
 * items. Only the last line of a run that `isLast` may be left short.
 */
export function justify(
  first: number,
  ratios: number[],
  { room, gap, lineSize }: Justification,
  isLast: boolean,
): JustifiedLine[] {
  const fullSize = (start: number, end: number): number =>
    Math.max(1, (room - gap * (end - start - 1)) / sum(ratios.slice(start, end)));
  const misfit = (start: number, end: number): number =>
    start < end ? Math.abs(Math.log(fullSize(start, end) / lineSize)) : 0;

  const breaks = [0];
  for (let end = 1; end <= ratios.length; end++) {
    const start = breaks.at(-1)!;
    if (fullSize(start, end) > lineSize) continue;
    if (end - start > 1 && misfit(start, end - 1) < misfit(start, end)) end--;
    breaks.push(end);
  }

  const count = ratios.length;
  const hasRest = breaks.at(-1)! < count;
  if (hasRest && !isLast && breaks.length > 1) {
    // The remaining items join the previous line, or the two lines share their items.
    breaks.pop();
    const start = breaks.at(-1)!;
    const worst = (cut: number): number => Math.max(misfit(start, cut), misfit(cut, count));
    let best = count;
    for (let cut = start + 1; cut < count; cut++) if (worst(cut) < worst(best)) best = cut;
    if (best < count) breaks.push(best);
  }
  if (hasRest) breaks.push(count);

  return breaks.slice(1).map((end, at) => {
    const start = breaks[at];
    const isFull = !(isLast && hasRest && end === count);
    return {
      start: first + start,
      end: first + end,
      size: isFull ? fullSize(start, end) : lineSize,
      ratios: ratios.slice(start, end),
      isFull,
    };
  });
}

/** The share of its line, gaps aside, that the item at this index takes. */
export const shareOf = ({ start, ratios }: JustifiedLine, index: number): number =>
  ratios[index - start] / sum(ratios);

/** The px across the list that a line leaves empty. */
export const slackOf = ({ size, ratios }: JustifiedLine, { room, gap }: Justification): number =>
  room - size * sum(ratios) - gap * (ratios.length - 1);
