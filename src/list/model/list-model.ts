import type { IndexRange, Order } from './order.js';
import type { Sizes } from './sizes.js';

/** One version of a list's data and settings, in numbers. */
export interface ListShape {
  order: Order;
  /** The places that share a line with this one. Lines are mounted and dropped whole. */
  lineAt(place: number): IndexRange;
  /** The sections around a place, outermost first. */
  sectionsAt(place: number): IndexRange[];
  /** Where index 0 first sits: at this fraction of the viewport, from the end if `reverse`. */
  anchor: number;
  reverse: boolean;
  /** The index from which items are still to come, if any are. */
  growsFrom?: number;
  /** The px to keep mounted beyond each side of the viewport. Unset, it follows the speed. */
  overscan?: number;
}

export interface ListModel extends ListShape {
  sizes: Sizes;
}
