import type { IndexRange } from './order.js';

/**
 * The last number that belongs, going from `from` in `direction`. `strideAfter` says how far to step
 * once the run is that long; the last step is then halved until the end is exact.
 */
export function runEnd(
  from: number,
  direction: number,
  belongs: (at: number) => boolean,
  strideAfter: (run: number) => number,
): number {
  let run = 0;
  let stride = 1;
  const reaches = (): boolean => belongs(from + direction * (run + stride));
  while (reaches()) stride = strideAfter((run += stride));
  while ((stride /= 2) >= 1) if (reaches()) run += stride;
  return from + direction * run;
}

export const runAround = (
  at: number,
  belongs: (at: number) => boolean,
  strideAfter: (run: number) => number,
): IndexRange => ({
  start: runEnd(at, -1, belongs, strideAfter),
  end: runEnd(at, 1, belongs, strideAfter) + 1,
});
