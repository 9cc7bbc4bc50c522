import { writtenOrders } from '../../data/fields/field.js';
import type { QueryInput } from '../../data/steps.js';
import type { Cells } from '../table/cells.js';

export interface DataColumn {
  label: string;
  field?: string;
  format?: string;
  /** The text that it shows, for a column that has no field. */
  textOf?(item: unknown, index: number): string;
}

/** A table's columns. For another list, they are the fields of its first items. */
export function columnsOf({ content, items }: QueryInput): DataColumn[] {
  const cells = content.defaults?.item as Cells | undefined;
  if (cells)
    return cells.columns.flatMap(({ label, field, format, template }, at) =>
      field || template
        ? {
            label,
            field,
            format,
            textOf: (item: unknown, index: number) => cells.textAt(at, item, index),
          }
        : [],
    );
  if (typeof items[0] !== 'object') return [{ label: '', field: '$item' }];
  const names = new Set(writtenOrders.get(Object(items[0])));
  for (const item of items.slice(0, 1000))
    for (const name of Object.keys(item ?? {})) names.add(name);
  return [...names].map((name) => ({
    label: name,
    field: /^[$-]/.test(name) ? `$item.${name}` : name,
  }));
}
