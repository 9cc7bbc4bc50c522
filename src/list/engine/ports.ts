// All that the engine knows of the page, of the data and of features.
import type { ScrollInput, ScrollPhase } from '../../core/scroll/scroll-activity.js';
import type { Anchor, HeldRow } from '../model/anchor.js';
import type { ListShape } from '../model/list-model.js';
import type { IndexRange, Order } from '../model/order.js';
import type { RowWindow } from '../model/row-window.js';
import type { Survivor } from '../model/survivor.js';

/** Where the viewport is, in the runway's px, and what is moving it. */
export interface ViewportMetrics {
  start: number;
  size: number;
  /** How much of its start is covered by bars. */
  inset: number;
  /** The scroller's own offset. */
  offset: number;
  /** A running total of how far content before the rows has pushed them along. */
  pushed: number;
  input: ScrollInput;
  phase: ScrollPhase;
  atRest: boolean;
  /** Whether the browser has `scrollend`. */
  announcesEnd: boolean;
  /** Running totals of the user's inputs, and of the px scrolled other than by corrections. */
  inputCount: number;
  travelled: number;
  /** Whose scroller it is: the list's own, a shared one, or that of a list that it is a row of. */
  scroller: 'own' | 'shared' | 'outer-list';
  /** Whether another list lies beside this one in the scroller. A correction would move its rows. */
  hasNeighbour?: boolean;
}

export interface Viewport {
  /** Undefined if the list is not rendered. `measured` says that the scroller just was. */
  read(measured?: boolean): ViewportMetrics | undefined;
  /** As `read`, from the scroll offset alone. Undefined if anything else may have changed. */
  peek(): ViewportMetrics | undefined;
  placeWindow(windowStart: number): void;
  /** Returns whether the runway's length changed. */
  resize(total: number): boolean;
  scrollBy(px: number, kind: 'scroll' | 'correction'): void;
  /** Keeps the browser's scroll snapping from moving the viewport until the result is called. */
  pauseSnapping?(): () => void;
}

export interface DataChange {
  shape: ListShape;
  oldOrder: Order;
  /** The mounted rows that are still there, and the row before them. */
  survivors: Survivor[];
  /** The old place of the row that has the focus. */
  focused?: number;
  /** Takes over from the row being read, as a folded section's row does. */
  anchor?: HeldRow;
  /** Whether the rows show their new content only later, when a host has rendered it. */
  deferred: boolean;
  /** The new places of old ones. */
  locate(places: number[]): (number | undefined)[];
  /** The new place of the index that an old place had. */
  sameIndex(place: number): number;
  isReorder(): boolean;
}

export interface Stage {
  /** Whether `adopt` has anything to take on. */
  readonly outdated: boolean;
  /** How many more rows fit in a frame's time. */
  readonly batchSize: number;
  /** Takes on the newest data. The rows catch up with the next `show`. */
  adopt(): DataChange;
  /** Mounts these places and no others, and measures them. */
  show(range: IndexRange): RowWindow;
  /** Returns a way to find the index of this place's item, however the data changes. */
  track(place: number): () => number;
}

export interface EngineHooks {
  /** Places to keep mounted along with the viewport's. */
  held(): number[];
  /** Where the viewport is to open, or to stay through changes, if not at the usual row. */
  pin(isOpening: boolean): ((shape: ListShape, view: ViewportMetrics) => Anchor) | undefined;
  /** As many rows are mounted as may be, and they still do not cover the viewport. */
  overfull(): void;
  /** A pass has read the viewport, and is yet to take on new data. */
  beforeLayout?(reading: ViewportMetrics): void;
  /** A pass has ended. Events may be fired now. */
  afterLayout(): void;
}
