// What the bars' bookkeeping needs of the two elements, and they of each other.
import type { AppBarBehavior, AppBarPosition } from './behavior.js';
import type { NestedOrder } from './split.js';

/** Where the connection puts a bar. */
export interface BarPlacement {
  /** The sticky offset; undefined for a bar outside its scroller. */
  top?: number;
  shift: number;
  /** How many bars slide under this one. */
  layer: number;
  /** The scroller's top scroll padding. */
  clearance: number;
  /** How open the bar that this one is synchronized with is. */
  source?: number;
  /** If the bar collapses just as the offset grows: from which offset, and the name of the scroller's timeline. */
  plain?: { from: number; timeline(): string | undefined };
}

export interface BarHost extends HTMLElement {
  readonly behavior: 'material' | 'absolute' | AppBarBehavior;
  readonly minExtent: number;
  readonly initialOffset: number;
  readonly floating: boolean;
  readonly dragOnlyExpanding: boolean;
  readonly alwaysScrolling: boolean;
  readonly bouncing: boolean;
  readonly alignAnimation: boolean;
  readonly alignDuration: number;
  readonly alignCurve: string;
  readonly position: AppBarPosition;
  place(placement: BarPlacement): void;
  requestUpdate(): void;
}

export interface ConnectionHost extends HTMLElement {
  readonly propagation: 'next' | 'stop';
  readonly nested: NestedOrder;
  readonly fixedScrollableHeight: boolean;
  readonly scroller: Element | null;
  /** The bar that this one is synchronized with. */
  sourceOf(bar: BarHost): BarHost | undefined;
  findBars(): void;
}
