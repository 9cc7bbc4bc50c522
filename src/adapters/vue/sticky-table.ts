import { h, type Slots } from 'vue';
import { StickyInfiniteTable } from '../../list/elements/sticky-infinite-table.define.js';
import type { TableProps } from '../list-binding.js';
import { AUTO, columnAttributes, type ColumnProps } from '../list-kinds.js';
import type { Props } from '../settings.js';
import { listComponent, type Contents, type Instance, type Passed } from './list-component.js';
import type { StickyListSlots } from './sticky-list.js';

interface Column extends ColumnProps {
  /** Its cells are the slot `cell-<name>`, if there is one. By default, its field. */
  name?: string;
}

export interface StickyTableProps<
  Item,
  Key extends string = string,
  Group extends string = string,
> extends TableProps<Item, Key, Group> {
  /** With none, the data's fields are the columns. */
  columns?: readonly Column[];
}

export interface StickyTableSlots<Item> extends Omit<StickyListSlots<Item>, 'item'> {
  [cell: `cell-${string}`]: StickyListSlots<Item>['item'];
}

const auto = (): typeof AUTO => AUTO;

function contentsOf(slots: Slots, props: Props, settings: Props): Contents {
  const columns = (props.columns ?? []) as Column[];
  const cells = columns.map(({ field, name = field }) => slots[`cell-${name}`]);
  const item: Contents['item'] = (row) =>
    cells.map((cell, at) =>
      cell ? h('div', { key: at }, cell(row)) : h('div', { key: `auto ${at}`, 'data-auto': '' }),
    );
  return {
    item: cells.some(Boolean) ? item : auto,
    header: slots.header ?? (settings.groupBy ? auto : undefined),
    children: columns.map((column) => h('table-column', columnAttributes(column))),
  };
}

/** A `<sticky-infinite-table>` whose cells and headers Vue can render, from the slots `cell-<field>` and `header`. */
export const StickyTable = listComponent('StickyTable', {
  type: StickyInfiniteTable,
  serverStyle: () => false,
  props: ['columns'],
  contentsOf,
}) as new <Item = number, Key extends string = string, Group extends string = string>(
  props: StickyTableProps<Item, Key, Group> & Passed,
) => Instance<
  StickyTableProps<Item, Key, Group>,
  StickyTableSlots<Item>,
  StickyInfiniteTable<Item>
>;
