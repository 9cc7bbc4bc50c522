import type { ListContent, Mounted, Previous, Row, RowSupplier } from '../../dom/row.js';
import { placesOf, type IndexRange } from '../../model/order.js';
import type { StickyState } from '../../model/sticky-geometry.js';
import type { StickyFrame } from './sticky-frame.js';

/** `index` and `item` are those of its first row, mounted or not; `element` is its header. */
export interface Section extends Mounted {
  range: IndexRange;
  /** From 1 for the outermost, up to the list's `levels`. */
  level: number;
  levels: number;
  parent?: Section;
  /** The mounted sections of the next level, in the order shown. */
  children: Section[];
  frame: StickyFrame;
  folded: boolean;
  /** Its rows in the window, those of its children included. */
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

export const idOf = ({ index, level = 1 }: Pick<Mounted, 'index' | 'level'>): string =>
  `${level} ${index}`;

/** A section and those around it, innermost first. */
export const lineageOf = (section?: Section): Section[] =>
  section ? [section, ...lineageOf(section.parent)] : [];

/** What a version of the data says of the section with this range. */
export function identify(
  { source, shape: { order } }: ListContent,
  range: IndexRange,
  level: number,
): Mounted & Pick<Section, 'range' | 'folded' | 'level' | 'levels'> {
  const index = range.start;
  const { levels } = source.sections!;
  return {
    index,
    range,
    level,
    levels: levels.length,
    item: source.itemAt(index),
    key: levels[level - 1].keyAt(index),
    place: placesOf(order, range).start - 0.5,
    folded: order.foldedLevel?.(index) === level,
  };
}
