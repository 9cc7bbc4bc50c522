'use client';

import type { HTMLAttributes, ReactElement, Ref } from 'react';
import { StickyInfiniteList } from '../../list/elements/sticky-infinite-list.define.js';
import type { ListProps } from '../list-binding.js';
import { useList, type Renderers } from './list-component.js';
import { component } from './tag.js';

export interface StickyListProps<Item, Key extends string = string, Group extends string = string>
  extends ListProps<Item, Key, Group>, Renderers<Item>, HTMLAttributes<HTMLElement> {
  /** The `<sticky-infinite-list>` element. */
  ref?: Ref<StickyInfiniteList<Item>>;
}

/** A `<sticky-infinite-list>` whose rows and headers React renders. Children fill its slots. */
export const StickyList = component<StickyInfiniteList>('StickyList', (props, ref) =>
  useList({ type: StickyInfiniteList }, props, ref),
) as <Item = number, Key extends string = string, Group extends string = string>(
  props: StickyListProps<Item, Key, Group>,
) => ReactElement;
