// What a table and its `<table-column>`s know of each other. They may be of different copies of the script.
import { readNumber, type Converter } from '../../../core/element/converters.js';
import type { FieldKind } from '../../data/fields/field-cache.js';

/** Marks a `<table-column>`, whatever its tag. */
export const COLUMN = Symbol.for('scrollwork.table-column');
/** The key of the table's method that a column calls when its settings have changed. */
export const COLUMN_CHANGED = Symbol.for('scrollwork.column-changed');

export interface ColumnSettings {
  field?: string;
  label?: string;
  type?: FieldKind;
  format?: string;
  width?: string | number;
  align?: 'start' | 'center' | 'end';
  pinned?: 'start' | 'end';
  sortable?: boolean;
  hideBelow?: number;
  total?: 'sum' | 'mean' | 'min' | 'max';
  lines?: number;
  renderCell?: (item: never, index: number) => unknown;
  renderLabel?: () => unknown;
}

export interface Column extends ColumnSettings {
  label: string;
  template?: HTMLTemplateElement;
  labelTemplate?: HTMLTemplateElement;
  /** What its button first sorts by, if it has one. */
  sort?: string;
}

/** A format for numbers or for dates says what the values are, as `type` does. */
export const declaredKindOf = ({ type, format = '' }: ColumnSettings): FieldKind | undefined =>
  type ??
  (/^\W*(number|integer|percent|currency)/i.test(format)
    ? 'number'
    : /^\W*(date|month|year|time|relative)/i.test(format)
      ? 'date'
      : undefined);

/** Tells columns apart as others come, go or move. */
export function keysOfColumns(columns: readonly { field?: string; label?: string }[]): string[] {
  const names = columns.map(({ field, label }) => field ?? label);
  return names.map(
    (name, at) => `${name} ${names.slice(0, at).filter((other) => other === name).length}`,
  );
}

export const widthInPx = (width: unknown, { em = 1, rem = 1, room = 1 } = {}): number | undefined =>
  readNumber(width, { px: 1, em, rem, '%': room / 100 });

export const columnWidth: Converter<string | number> = {
  accepts: 'a width such as 120px, 8em or 25%',
  read: (value) => (widthInPx(value)! > 0 ? (value as string | number) : undefined),
};
