import type { Axis } from '../../../core/scroll/axis.js';
import type { ListHandle } from '../../dom/list-handle.js';
import type { HeaderOptions } from './header-options.js';

/** The key under which a list offers itself to the `<sticky-list-item>`s in its rows. */
export const LIST = Symbol.for('scrollwork.list-context');

/** The key of an item's method that adds its own options to those it inherits. */
export const ITEM_OPTIONS = Symbol.for('scrollwork.item-options');

export interface ListContext {
  host: { axis: Axis };
  list: Pick<ListHandle, 'layout' | 'requestLayout'>;
  sections: { options: HeaderOptions };
  /** Called after each layout of the list, since rows can move without any scrolling. */
  followers: Set<() => void>;
}

export interface OptionSource {
  [ITEM_OPTIONS]?(inherited: HeaderOptions): HeaderOptions & { index?: unknown };
}
