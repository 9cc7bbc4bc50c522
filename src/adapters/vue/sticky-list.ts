import { StickyInfiniteList } from '../../list/elements/sticky-infinite-list.define.js';
import type { ListProps } from '../list-binding.js';
import { listComponent, type Instance, type Passed } from './list-component.js';

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- An interface can be augmented.
export interface StickyListProps<
  Item,
  Key extends string = string,
  Group extends string = string,
> extends ListProps<Item, Key, Group> {}

export interface StickyListSlots<Item> {
  /** A row. Without `items`, `item` is the index. */
  item?(row: { item: Item; index: number }): unknown;
  /** A section's header, from its first item. `level` counts from 1. */
  header?(first: { item: Item; index: number; level: number }): unknown;
  /** Children for the element's own slots, such as `before` and `empty`. */
  default?(): unknown;
}

/** A `<sticky-infinite-list>` whose rows and headers Vue renders, from the slots `item` and `header`. */
export const StickyList = listComponent('StickyList', { type: StickyInfiniteList }) as new <
  Item = number,
  Key extends string = string,
  Group extends string = string,
>(
  props: StickyListProps<Item, Key, Group> & Passed,
) => Instance<StickyListProps<Item, Key, Group>, StickyListSlots<Item>, StickyInfiniteList<Item>>;
