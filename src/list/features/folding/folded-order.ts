import { contains, type IndexRange, type Order } from '../../model/order.js';

export interface FoldedSection extends IndexRange {
  level: number;
}

/** The natural `order`, in which each of the `folded` sections takes a single place. None lies in another. */
export function foldedOrder(order: Order, folded: FoldedSection[]): Order {
  const sections = [...folded].sort((a, b) => a.start - b.start);
  const around = (index: number): FoldedSection | undefined =>
    sections.find((section) => contains(section, index));
  function placeOf(index: number): number {
    let hidden = 0;
    for (const { start, end } of sections) {
      if (index <= start) break;
      hidden += Math.min(index, end - 1) - start;
    }
    return index - hidden;
  }
  return {
    ...order,
    max: placeOf(order.max),
    placeOf,
    /** A folded section's place gives its first index. */
    indexAt(place) {
      let index = place;
      for (const { start, end } of sections) {
        if (index <= start) break;
        index += end - start - 1;
      }
      return index;
    },
    hides: (index) => Boolean(around(index)),
    foldedLevel: (index) => around(index)?.level,
  };
}
