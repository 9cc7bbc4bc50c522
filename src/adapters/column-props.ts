// The types of a table's columns in React and Vue. Text that is written out is checked, and any `string` passes.
import type { ColumnSettings } from '../list/features/table/column.js';
import type { Field } from './field-path.js';

export type KnownFormat =
  | 'number'
  | 'integer'
  | 'percent'
  | `currency:${string}`
  | 'date'
  | 'month'
  | 'year'
  | 'time'
  | 'datetime'
  | 'relative'
  | 'initial'
  | 'plain'
  | 'link';

/** `Given`, if it is one of `Known` or is not known until run time. */
type Among<Known, Given extends string> = string extends Given
  ? Given
  : Given extends Known
    ? Given
    : Known;

type Choices = Required<Pick<ColumnSettings, 'type' | 'align' | 'pinned' | 'total'>>;

/** TypeScript widens `'start'` to `string` in a columns array that is declared on its own. */
type Loose<Known> = Known | (string & {});

export interface ColumnProps<
  Item = unknown,
  Name extends string = string,
  Format extends string = string,
> extends Pick<ColumnSettings, 'label' | 'width' | 'sortable' | 'hideBelow' | 'lines'> {
  field?: Field<Item, Name>;
  format?: Among<KnownFormat, Format>;
  type?: Loose<Choices['type']>;
  align?: Loose<Choices['align']>;
  /** `true` is the start. */
  pinned?: Loose<Choices['pinned']> | boolean;
  total?: Loose<Choices['total']>;
  /** Leaves the column out. */
  hidden?: boolean;
}
