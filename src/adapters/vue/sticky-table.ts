import { Fragment, h, shallowRef, Teleport, triggerRef, type Slots } from 'vue';
import { StickyInfiniteTable } from '../../list/elements/sticky-infinite-table.define.js';
import type { ColumnProps, KnownFormat } from '../column-props.js';
import { detailBoxes } from '../details.js';
import type { FieldsOf } from '../field-path.js';
import type { TableProps } from '../list-binding.js';
import { AUTO, columnAttributes, shownColumns } from '../list-kinds.js';
import type { Props } from '../settings.js';
import { listComponent, type Contents, type Instance, type Passed } from './list-component.js';
import type { StickyListSlots } from './sticky-list.js';

export interface StickyTableColumn<
  Item,
  Name extends string = FieldsOf<Item>,
  Format extends string = KnownFormat,
> extends ColumnProps<Item, Name, Format> {
  /** Its cells are the slot `cell-<name>`, and its label is the slot `label-<name>`. By default, its field. */
  name?: string;
}

export interface StickyTableProps<
  Item,
  Key extends string = string,
  Group extends string = string,
  Sort extends string = string,
  Name extends string = string,
  Format extends string = string,
> extends TableProps<Item, Key, Group, Sort> {
  /** With none, the data's fields are the columns. */
  columns?: readonly StickyTableColumn<Item, Name, Format>[];
}

export interface StickyTableSlots<Item> extends Omit<StickyListSlots<Item>, 'item'> {
  [cell: `cell-${string}`]: StickyListSlots<Item>['item'];
  [label: `label-${string}`]: StickyListSlots<Item>['default'];
  /** The content under a row, which a button in its first cell opens. */
  detail?: StickyListSlots<Item>['item'];
}

const auto = (): typeof AUTO => AUTO;

function useContents(slots: Slots): (props: Props, settings: Props) => Contents {
  const renderAgain = (): void => triggerRef(details);
  const details = shallowRef(detailBoxes(renderAgain));
  return (props, settings) => {
    const columns = shownColumns(props.columns as StickyTableProps<unknown>['columns']);
    const slotsFor = (kind: string): Slots[string][] =>
      columns.map(({ field, name = field }) => slots[`${kind}-${name}`]);
    const [cells, labels] = ['cell', 'label'].map(slotsFor);
    const item: Contents['item'] = (row) =>
      columns.map(({ key }, at) =>
        cells[at]
          ? h('div', { key }, cells[at](row))
          : h('div', { key: `auto ${key}`, 'data-auto': '' }),
      );
    const teleports = details.value
      .current()
      .map(({ item, index, box, key }) =>
        h(Teleport, { to: box, key }, slots.detail?.({ item, index }) ?? []),
      );
    return {
      item: cells.some(Boolean) ? item : auto,
      header: slots.header ?? (settings.groupBy ? auto : undefined),
      settings: slots.detail && { renderDetail: details.value.render },
      listeners: { onDetailToggle: renderAgain },
      children: [
        columns.map((column) =>
          h('table-column', { ...columnAttributes(column), key: column.key }),
        ),
        columns.flatMap(({ key }, at) =>
          labels[at] ? h('span', { key, slot: `label-${at}` }, labels[at]()) : [],
        ),
        teleports,
      ].map((nodes) => h(Fragment, nodes)),
    };
  };
}

/** A `<sticky-infinite-table>` whose cells, labels, details and headers Vue can render from slots. */
export const StickyTable = listComponent('StickyTable', {
  type: StickyInfiniteTable,
  serverStyle: () => false,
  props: ['columns'],
  useContents,
}) as new <
  Item = number,
  Key extends string = string,
  Group extends string = string,
  Sort extends string = string,
  Name extends string = string,
  Format extends string = string,
>(
  props: StickyTableProps<Item, Key, Group, Sort, Name, Format> & Passed,
) => Instance<
  StickyTableProps<Item, Key, Group, Sort, Name, Format>,
  StickyTableSlots<Item>,
  StickyInfiniteTable<Item>
>;
