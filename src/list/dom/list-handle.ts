// How features plug into a list: what it asks of them, and all that they can see and ask of it.
import type { PropertyValues } from 'lit';
import type { ScrollPosition } from '../../core/scroll/scroll-position.js';
import type { Position } from '../engine/plan.js';
import type { EngineHooks } from '../engine/ports.js';
import type { Target } from '../engine/targets.js';
import type { IndexRange, Order } from '../model/order.js';
import type { ItemSource, Keyed } from '../model/item-source.js';
import type { ListContent, Mounted, Row } from './row.js';

/** What the last pass has left. */
export interface ListLayout {
  position: Readonly<Position>;
  content: ListContent;
  /** The window's rows, in the order shown. */
  rows: readonly Row[];
  /** The px that the line of a row is estimated to take. */
  roomFor(place: number): number;
  scroll?: ScrollPosition;
  /** What of the list's own sticks above its rows and headers. */
  head?: HTMLElement;
  /** Whether a target waits for the list to be shown, or to have rows. */
  awaitsTarget: boolean;
  /** Goes up whenever the styles around the list may have changed. */
  restyles: number;
}

/** A row, and the px of it that have scrolled past. */
export interface Bookmark extends Keyed {
  offset: number;
}

export type Revision = Pick<ListContent, 'refresh' | 'onlyRefresh' | 'anchor'> & {
  /** Asks for a new supplier, which replaces every row. */
  replaceRows?: boolean;
};

export interface ListHandle {
  readonly layout: Readonly<ListLayout>;
  /** The newest content, which the page may not show yet. */
  readonly content: ListContent;
  /** Every row and header, parked or not. */
  readonly mounted: Mounted[];
  readonly focused?: Mounted;
  /** Where to come back to, unless the list has no position of its own. */
  readonly bookmark?: Bookmark;
  /** Measures the rows again before the next paint. */
  requestLayout(): void;
  /** The same, now. */
  layOut(): void;
  /** The same, after a feature has changed the styles of the list's own boxes. */
  restyle(): void;
  /** Has the list take its items and their order afresh, with its next update. */
  revise(revision?: Revision): void;
  /** Tells the pass that is starting that the lines have changed, though the items have not. */
  reflow(anchor?: Revision['anchor']): void;
  /** Brings a row into view at once, by the shortest way. */
  reveal(index: number): void;
  /** Gives up a row that is still waited for. */
  dropTarget(): void;
  /** Returns to a row, found by its key if it has one, as soon as the list can show it. */
  restore(bookmark: Bookmark & Pick<Target, 'top'>): void;
  /** Asks for an update in which the list's children count as changed. */
  readChildren(): void;
  /** Has `readChildren` called whenever this node changes too. */
  watch(node: Node, options: MutationObserverInit): void;
}

export interface ListFeature {
  /** Whether it is still working on something that will change the layout. */
  readonly busy?: boolean;
  connect?(signal: AbortSignal): void;
  /** Before an update, in which it may still set the list's properties. */
  willUpdate?(changed: PropertyValues, childrenChanged: boolean): void;
  /** After an update, and before its pass. `revised` is the new content, if there is any. */
  updated?(changed: PropertyValues, revised?: ListContent): void;
  mapOrder?(order: Order, source: ItemSource): Order;
  /** The indices that share a line with this one. Without it, each has its own. */
  lineAt?(index: number): IndexRange;
  /** Places to keep mounted, along with all between them and the viewport. */
  held?(): number[];
  /** Nodes whose rows or headers stay, parked, when they leave the window. */
  kept?(): (Node | undefined)[];
  /** A place that is mounted, and parked, even if it has never been in the window. */
  keptPlace?(): number | undefined;
  pin?: EngineHooks['pin'];
  /** At the start of a pass, with the page laid out. */
  beforeLayout?: EngineHooks['beforeLayout'];
  /** Every mounted row is in the page, and is about to be measured. */
  arranged?(rows: Row[]): void;
  afterLayout?(): void;
}
