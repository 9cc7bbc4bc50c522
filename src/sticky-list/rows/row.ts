import type { StickyFrame } from '../headers/sticky-frame.js';
import type { IndexRange } from '../model/row-order.js';
import type { StickyState } from '../model/sticky-geometry.js';

/** An item that is in the page. */
export interface Mounted {
  index: number;
  item: unknown;
  key: unknown;
  /** The light-DOM element that shows it, if there is one. */
  element?: HTMLElement;
}

export interface Row extends Mounted {
  /** What is measured. The stand-in for a folded section has none. */
  box?: HTMLElement;
  /** The element whose options, if it is a `<sticky-list-item>`, are the section's. */
  root?: Element | null;
  section?: Section;
}

/** `index` and `item` are those of its first row, mounted or not; `element` is its header. */
export interface Section extends Mounted {
  range: IndexRange;
  frame: StickyFrame;
  /** The name of the header's slot. */
  slot: string;
  folded: boolean;
  /** The mounted rows. */
  rows: Row[];
  /** What `state.index` gives, if an item has set it. */
  label?: unknown;
}

/** Rows that share a slot: a section, or those kept out of sight. */
export interface RowGroup {
  slot: HTMLSlotElement;
  rows: Row[];
  section?: Section;
}

/** Makes what rows and headers show: the list's renderers do, or in `controlled` mode the host. */
export interface RowSupplier {
  /** `previous` is what it showed before, unless it is new or must be rendered again anyway. */
  showRow(row: Row, previous?: Mounted): void;
  showHeader(section: Section, previous?: Mounted): void;
  headerStateChanged(section: Section, state: StickyState): void;
  remove(mounted: Row | Section): void;
  /** Puts everything in its slot, in reading order. Returns whether some row is still to come. */
  arrange(groups: RowGroup[], focused?: Mounted): boolean;
}
