import type { Axis } from '../core/scroll/axis.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import type { HeaderOptions } from './headers/header-options.js';
import type { StickyView } from './headers/sticky-frame.js';

/** The key under which a list offers itself to the `<sticky-list-item>`s in its rows. */
export const LIST = Symbol.for('scrollwork.list');

/** The key of an item's method that adds its own options to those it inherits. */
export const ITEM_OPTIONS = Symbol.for('scrollwork.item-options');

export interface ListContext {
  host: { axis: Axis };
  driver: {
    stage: { options: HeaderOptions };
    viewport: { position?: ScrollPosition; view: StickyView };
    remeasure(): void;
  };
  /** Called after each layout of the list, since rows can move without any scrolling. */
  followers: Set<() => void>;
}

export interface OptionSource {
  [ITEM_OPTIONS]?(inherited: HeaderOptions): HeaderOptions & { index?: unknown };
}
