'use client';

import type { HTMLAttributes, ReactElement, Ref } from 'react';
import { StickyInfiniteGrid } from '../../list/elements/sticky-infinite-grid.define.js';
import type { GridProps } from '../list-binding.js';
import { gridServerStyle } from '../list-kinds.js';
import { useList, type Renderers } from './list-component.js';
import { component } from './tag.js';

export interface StickyGridProps<Item, Key extends string = string, Group extends string = string>
  extends GridProps<Item, Key, Group>, Renderers<Item>, HTMLAttributes<HTMLElement> {
  /** The `<sticky-infinite-grid>` element. */
  ref?: Ref<StickyInfiniteGrid<Item>>;
}

/** A `<sticky-infinite-grid>` whose cells and headers React renders. Children fill its slots. */
export const StickyGrid = component<StickyInfiniteGrid>('StickyGrid', (props, ref) =>
  useList({ type: StickyInfiniteGrid, serverStyle: gridServerStyle }, props, ref),
) as <Item = number, Key extends string = string, Group extends string = string>(
  props: StickyGridProps<Item, Key, Group>,
) => ReactElement;
