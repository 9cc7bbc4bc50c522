// What the components of the three lists differ in, whatever the framework.
import type { StickyInfiniteList } from '../list/elements/sticky-infinite-list.js';
import { keysOfColumns } from '../list/features/table/column.js';
import type { ColumnProps } from './column-props.js';
import type { Props } from './settings.js';

export interface ListKind {
  type: Pick<typeof StickyInfiniteList, 'tag' | 'elementProperties'>;
  /** The style of the box around the server's rows. False if no server can tell where they lie. */
  serverStyle?(settings: Props): Record<string, string> | false;
}

/** A renderer's result that leaves a row, or a header, for the table to fill. */
export const AUTO = Symbol('auto');

/** The columns that the grid will have, for the stylesheet to lay out until it starts. */
export function gridServerStyle(settings: Props): Record<string, string> | false {
  const { columns, minItemSize = 160, layout, axis, reverse, follow } = settings;
  if (layout === 'justified' || axis === 'horizontal' || [reverse, follow].some(isOn)) return false;
  const size = `min(100%,${parseFloat(String(minItemSize))}px)`;
  const tracks = Number(columns)
    ? `${Number(columns)},minmax(0,1fr)`
    : `auto-fill,minmax(${size},1fr)`;
  return { '--_cell-tracks': `repeat(${tracks})` };
}

/** As Vue passes them, a flag may be an empty attribute. */
export const isOn = (flag: unknown): boolean => flag === '' || flag === true || flag === 'true';

/** A `<table-column>`'s attributes. */
export const columnAttributes = (column: ColumnProps): Props => {
  const { field, label, type, format, width, align, pinned, total, lines } = column;
  return {
    ...{ field, label, type, format, width, align, total, lines },
    'hide-below': column.hideBelow,
    pinned: pinned === true ? 'start' : pinned || undefined,
    sortable: column.sortable ? '' : undefined,
  };
};

/** The columns that show, each with a key that it keeps as others come, go or move. */
export function shownColumns<Column extends ColumnProps & { name?: string }>(
  columns: readonly Column[] = [],
): (Column & { key: string })[] {
  const keys = keysOfColumns(
    columns.map(({ name, field, label }) => ({ field: name ?? field, label })),
  );
  return columns
    .map((column, at) => ({ ...column, key: keys[at] }))
    .filter(({ hidden }) => !hidden);
}
