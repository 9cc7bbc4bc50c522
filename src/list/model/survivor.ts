import { contains, type IndexRange } from './order.js';

/** A row that is still there after a change of data: its old place and its new one. */
export interface Survivor {
  from: number;
  to: number;
}

/**
 * The row to keep still through a change of data: the one at `reading`, else the nearest after it,
 * else before. A row that has left the others is followed only if it has the focus, or if they have
 * all left each other. `survivors` are in their old order.
 */
export function chooseSurvivor(
  survivors: Survivor[],
  reading: number,
  visible: IndexRange,
  focused?: number,
): Survivor | undefined {
  // It has passed at least as many rows as have moved with it. The first one, if it lies before
  // the viewport, stands for all the rest there.
  const hasLeft = ({ from, to }: Survivor): boolean =>
    survivors.reduce((balance, other, at) => {
      const weight = !at && other.from < visible.start ? survivors.length : 1;
      if (other.to - other.from === to - from) return balance - weight;
      return (other.from - from) * (other.to - to) < 0 ? balance + weight : balance;
    }, 0) >= 0;
  const inView = survivors.filter(({ from }) => contains(visible, from));
  return (
    inView.find((row) => row.from === focused && hasLeft(row)) ??
    inView.find((row) => row.from >= reading && !hasLeft(row)) ??
    survivors.find((row) => row.from >= reading) ??
    survivors.at(-1)
  );
}
