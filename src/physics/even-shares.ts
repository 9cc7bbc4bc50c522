/** From 0 to 1 in equal steps. */
export const evenShares = (count: number): number[] =>
  Array.from({ length: count }, (_, step) => step / (count - 1) || 0);
