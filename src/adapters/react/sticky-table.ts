'use client';

import {
  Children,
  createElement,
  useCallback,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { StickyInfiniteTable } from '../../list/elements/sticky-infinite-table.define.js';
import type { TableProps } from '../list-binding.js';
import { AUTO, columnAttributes, type ColumnProps } from '../list-kinds.js';
import { useList, type Renderers } from './list-component.js';
import { component } from './tag.js';

export interface StickyTableColumn<Item> extends ColumnProps {
  /** Without it, the table shows the column's field. */
  renderCell?: (item: Item, index: number) => ReactNode;
}

export interface StickyTableProps<Item, Key extends string = string, Group extends string = string>
  extends
    TableProps<Item, Key, Group>,
    Pick<Renderers<Item>, 'renderHeader'>,
    HTMLAttributes<HTMLElement> {
  /** With none, the data's fields are the columns. */
  columns?: readonly StickyTableColumn<Item>[];
  /** The `<sticky-infinite-table>` element. */
  ref?: Ref<StickyInfiniteTable<Item>>;
}

const KIND = { type: StickyInfiniteTable, serverStyle: () => false as const };
const EVENTS = { onSortChange: 'sort-change', onColumnResize: 'column-resize' };
const auto = (): unknown => AUTO;

/** A `<sticky-infinite-table>` whose cells and headers React can render. Children fill its slots. */
export const StickyTable = component<StickyInfiniteTable>('StickyTable', (props, ref) => {
  const { columns, renderHeader, children, ...rest } = props as StickyTableProps<unknown>;
  const renderItem = useCallback(
    (item: unknown, index: number) =>
      columns?.some(({ renderCell }) => renderCell)
        ? columns.map(({ renderCell }, at) =>
            renderCell
              ? createElement('div', { key: at }, renderCell(item, index))
              : createElement('div', { key: `auto ${at}`, 'data-auto': '' }),
          )
        : AUTO,
    [columns],
  );
  const declared = (columns ?? []).map((column, key) =>
    createElement('table-column', { ...columnAttributes(column), key }),
  );
  const own = {
    renderItem,
    renderHeader: renderHeader ?? (rest.groupBy ? auto : undefined),
    children: [...declared, ...Children.toArray(children)],
  };
  return useList(KIND, { ...rest, ...own }, ref, EVENTS);
}) as <Item = number, Key extends string = string, Group extends string = string>(
  props: StickyTableProps<Item, Key, Group>,
) => ReactElement;
