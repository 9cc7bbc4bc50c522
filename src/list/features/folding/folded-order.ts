import { contains, type IndexRange, type Order } from '../../model/order.js';

/** The natural `order`, in which each of the `folded` sections takes a single place. */
export function foldedOrder(order: Order, folded: IndexRange[]): Order {
  const sections = [...folded].sort((a, b) => a.start - b.start);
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
    hides: (index) => sections.some((section) => contains(section, index)),
  };
}
