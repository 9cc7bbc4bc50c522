import type { HeldRow } from '../model/anchor.js';
import type { IndexRange } from '../model/order.js';
import type { RowWindow } from '../model/row-window.js';
import type { ListShape } from '../model/list-model.js';
import type { ItemSource } from '../model/item-source.js';

/** Where an element lies in the window. With `watch`, a change of its size brings a new pass. */
export type Measure = (element: Element, watch?: boolean) => { start: number; size: number };

/** An item that is in the page, as a row or as a header. */
export interface Mounted {
  index: number;
  item: unknown;
  key: unknown;
  /** A header's is half a place before its section's first row. */
  place: number;
  /** A header's, from 1 for the outermost. */
  level?: number;
  /** The light-DOM element that shows it, if there is one. */
  element?: HTMLElement;
  /** Whether it lies outside the window, and stays only for the focus or the like. */
  parked?: boolean;
  /** Whether the user has entered something in it, which lasts only as long as its element. */
  edited?: boolean;
}

export interface Row extends Mounted {
  /** What is measured. The one row that stands for all of a folded section's has none. */
  box?: HTMLElement;
  /** Whether the box only holds the estimated room, until its content comes. */
  pending?: boolean;
  /** The attributes last written, and to which element. */
  described?: { element: Element; values: unknown[] };
}

/** What a row or header showed before new data. Without one, it is rendered whatever it shows. */
export type Previous = Pick<Mounted, 'index' | 'item'> | undefined;

/** Makes what rows show: the list's renderers do, or a host. */
export interface RowSupplier {
  /** Whether rows show new content only later. */
  deferred?: boolean;
  show(row: Row, previous: Previous): void;
  remove(row: Row): void;
  /** Returns what the rows' boxes go in. */
  container(): ParentNode;
  /** Gives rows their elements, if those come from elsewhere. */
  collect?(rows: Row[]): void;
  /** The px of the divider that these rows end in. */
  dividerOf?(rows: Row[], measure: Measure): number;
  /** Takes its container out of the page. */
  dispose?(): void;
}

/** One version of what a list shows. */
export interface ListContent {
  source: ItemSource;
  shape: ListShape;
  supplier: RowSupplier;
  /** The indices to render again whether or not their items have changed. */
  refresh?: IndexRange[];
  /** Whether nothing else has changed, so that other rows can stay as they are. */
  onlyRefresh?: boolean;
  /** An item whose row is to stay `depth` px into the viewport, in place of the row being read. */
  anchor?: { index: number } & Omit<HeldRow, 'place'>;
}

/** Puts rows into sections, in place of laying them side by side. */
export interface Grouping {
  /** The headers that are mounted, in the order shown. */
  readonly headers: Mounted[];
  /** Takes on new data. `rows` are those that are still in it, with their new indices. */
  adopt(content: ListContent, rows: Row[]): void;
  /** Puts `rows` in the page, keeping also the headers that hold any of the `kept` nodes. */
  arrange(rows: Row[], kept: Node[]): void;
  /** Adds the headers to what has been measured of the window's rows. */
  measure(window: RowWindow, measure: Measure, gap: number): void;
}
