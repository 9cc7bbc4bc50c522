import type { Mounted, Previous, Row, RowSupplier } from '../../dom/row.js';
import type { IndexRange } from '../../model/order.js';
import type { StickyState } from '../../model/sticky-geometry.js';
import type { StickyFrame } from './sticky-frame.js';

/** `index` and `item` are those of its first row, mounted or not; `element` is its header. */
export interface Section extends Mounted {
  range: IndexRange;
  frame: StickyFrame;
  folded: boolean;
  /** Its rows in the window. */
  rows: Row[];
  /** Those and its parked rows, in the order shown. */
  allRows: Row[];
  /** What `state.index` gives, if an item has set it. */
  label?: unknown;
  /** The header whose attributes are up to date. */
  described?: Element;
}

/** Makes what headers show: the list's renderers do, or a host. */
export interface HeaderSupplier {
  show(section: Section, previous: Previous): void;
  stateChanged?(section: Section, state: StickyState): void;
  remove?(section: Section): void;
  /** Gives sections their headers, if those come from elsewhere. */
  collect?(sections: Section[]): void;
  /** The element whose options, if it is a `<sticky-list-item>`, are the section's. */
  rootOf(row: Row): Element | null | undefined;
}

export interface SectionSupplier extends RowSupplier {
  headers: HeaderSupplier;
}
