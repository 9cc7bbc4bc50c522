type Join<Key extends string, Value, Depth extends unknown[]> =
  Key | `${Key}.${PathsOf<NonNullable<Value>, [...Depth, Key]>}`;

/** Paths are checked three levels deep. The limit also stops a recursive item type from looping. */
type PathsOf<T, Depth extends unknown[] = []> = unknown extends T
  ? string
  : T extends (...args: never[]) => unknown
    ? never
    : T extends readonly unknown[] | string
      ? 'length' | `${number}` | `${number}.${string}`
      : T extends object
        ? Depth['length'] extends 3
          ? string
          : { [K in keyof T & (string | number)]-?: Join<`${K}`, T[K], Depth> }[keyof T &
              (string | number)]
        : never;

/** With `src`, nothing tells the item's type, which is then `number`. */
export type FieldsOf<Item> = [Item] extends [number]
  ? string
  : PathsOf<Item> | `$item.${PathsOf<Item>}` | '$item' | '$index' | '';

/** `Given`, if it is a path in `Item`, or text that is not known until run time. */
export type Field<Item, Given extends string> = string extends Given
  ? Given
  : Given extends FieldsOf<Item>
    ? Given
    : FieldsOf<Item>;

type Trimmed<Text extends string> = Text extends ` ${infer Rest}` ? Trimmed<Rest> : Text;
type Split<Text extends string> = Text extends `${infer First},${infer Rest}`
  ? Trimmed<First> | Split<Rest>
  : Trimmed<Text>;

/** The same, for paths with commas between. */
type Fields<Item, Given extends string> = [Split<Given>] extends [FieldsOf<Item>]
  ? Given
  : Field<Item, Given>;

type Unsigned<Text extends string> = Text extends `-${infer Rest}` ? Rest : Text;

/** The same, where a path may have a dash before it. */
export type SortFields<Item, Given extends string> = string extends Given
  ? Given
  : [Unsigned<Split<Given>>] extends [FieldsOf<Item>]
    ? Given
    : FieldsOf<Item> | `-${FieldsOf<Item>}`;

type Grouper<Item> = (item: Item, index: number) => unknown;

/** The settings that can name a field, checked against the item's type. */
export interface FieldOptions<Item, Key extends string, Group extends string> {
  /** What identifies an item from one array to the next: a function, or a field name. */
  keyOf?: ((item: Item) => unknown) | Field<Item, Key>;
  /** Neighbours with one key form a section: a function, or a field name. For levels, an array of those, or fields with commas between. */
  groupBy?: Grouper<Item> | Fields<Item, Group> | readonly (Grouper<Item> | Field<Item, Group>)[];
}
