'use client';

import {
  Children,
  createElement,
  useCallback,
  useMemo,
  useState,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { createPortal } from 'react-dom';
import { StickyInfiniteTable } from '../../list/elements/sticky-infinite-table.define.js';
import type { ColumnProps, KnownFormat } from '../column-props.js';
import { detailBoxes } from '../details.js';
import type { FieldsOf } from '../field-path.js';
import type { TableProps } from '../list-binding.js';
import { AUTO, columnAttributes, shownColumns } from '../list-kinds.js';
import { useList, type Renderers } from './list-component.js';
import { beforePaint, component, useRenderAgain } from './tag.js';

export interface StickyTableColumn<
  Item,
  Name extends string = FieldsOf<Item>,
  Format extends string = KnownFormat,
> extends ColumnProps<Item, Name, Format> {
  /** Tells the column from others that have the same `field`, or neither a field nor a label. */
  name?: string;
  /** Without it, the table shows the column's field. */
  renderCell?: (item: Item, index: number) => ReactNode;
  /** Renders its label in the head. */
  renderLabel?: () => ReactNode;
}

export interface StickyTableProps<
  Item,
  Key extends string = string,
  Group extends string = string,
  Sort extends string = string,
  Name extends string = string,
  Format extends string = string,
>
  extends
    TableProps<Item, Key, Group, Sort>,
    Pick<Renderers<Item>, 'renderHeader'>,
    HTMLAttributes<HTMLElement> {
  /** With none, the data's fields are the columns. */
  columns?: readonly StickyTableColumn<Item, Name, Format>[];
  /** Renders the content under a row, which a button in its first cell opens. */
  renderDetail?: (item: Item, index: number) => ReactNode;
  /** The `<sticky-infinite-table>` element. */
  ref?: Ref<StickyInfiniteTable<Item>>;
}

const KIND = { type: StickyInfiniteTable, serverStyle: () => false as const };
const EVENTS = {
  onSortChange: 'sort-change',
  onColumnResize: 'column-resize',
  onDetailToggle: 'detail-toggle',
};
const auto = (): unknown => AUTO;

/** A `<sticky-infinite-table>` whose cells and headers React can render. Children fill its slots. */
export const StickyTable = component<StickyInfiniteTable>('StickyTable', (props, ref) => {
  const { columns, renderHeader, renderDetail, onDetailToggle, children, ...rest } =
    props as StickyTableProps<unknown>;
  const shown = useMemo(() => shownColumns(columns), [columns]);
  const renderItem = useCallback(
    (item: unknown, index: number) =>
      shown.some(({ renderCell }) => renderCell)
        ? shown.map(({ renderCell, key }) =>
            renderCell
              ? // With a second child, React leaves the button that the table may add to the cell.
                createElement('div', { key }, renderCell(item, index), null)
              : createElement('div', { key: `auto ${key}`, 'data-auto': '' }),
          )
        : AUTO,
    [shown],
  );
  const renderAgain = useRenderAgain();
  const [details] = useState(() => detailBoxes(() => beforePaint(renderAgain)));
  const own = {
    renderItem,
    renderHeader: renderHeader ?? (rest.groupBy ? auto : undefined),
    renderDetail: renderDetail && details.render,
    onDetailToggle(event: Parameters<NonNullable<typeof onDetailToggle>>[0]) {
      renderAgain();
      onDetailToggle?.(event);
    },
    children: [
      shown.map((column) =>
        createElement('table-column', { ...columnAttributes(column), key: column.key }),
      ),
      shown.map(
        ({ renderLabel, key }, at) =>
          renderLabel && createElement('span', { key, slot: `label-${at}` }, renderLabel()),
      ),
      details
        .current()
        .map(({ item, index, box, key }) => createPortal(renderDetail?.(item, index), box, key)),
      ...Children.toArray(children),
    ],
  };
  return useList(KIND, { ...rest, ...own }, ref, EVENTS);
}) as <
  Item = number,
  Key extends string = string,
  Group extends string = string,
  Sort extends string = string,
  Name extends string = string,
  Format extends string = string,
>(
  props: StickyTableProps<Item, Key, Group, Sort, Name, Format>,
) => ReactElement;
