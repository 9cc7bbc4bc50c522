import { StickyInfiniteGrid } from '../../list/elements/sticky-infinite-grid.define.js';
import type { GridProps } from '../list-binding.js';
import { gridServerStyle } from '../list-kinds.js';
import { listComponent, type Instance, type Passed } from './list-component.js';
import type { StickyListSlots } from './sticky-list.js';

export type StickyGridProps<
  Item,
  Key extends string = string,
  Group extends string = string,
> = GridProps<Item, Key, Group>;

/** A `<sticky-infinite-grid>` whose cells and headers Vue renders, from the slots `item` and `header`. */
export const StickyGrid = listComponent('StickyGrid', {
  type: StickyInfiniteGrid,
  serverStyle: gridServerStyle,
}) as new <Item = number, Key extends string = string, Group extends string = string>(
  props: StickyGridProps<Item, Key, Group> & Passed,
) => Instance<StickyGridProps<Item, Key, Group>, StickyListSlots<Item>, StickyInfiniteGrid<Item>>;
