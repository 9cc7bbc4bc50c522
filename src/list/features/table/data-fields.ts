// The fields of a table's data, which are its columns unless the author names those.
import { writtenOrders } from '../../data/fields/field.js';

/** The field of an item that is only a value. */
export const WHOLE_ITEM = '$item';

/** With this prefix, a key is not mistaken for `$index`, `$item` or a descending order. */
const escaped = (key: string): string =>
  /^($|-|\$index$|\$item\b)/.test(key) ? `$item.${key}` : key;

const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && Object.prototype.toString.call(value) === '[object Object]';

/** What the items have under one key. */
interface Shape {
  /** Whether it is ever anything but a record or null. */
  hasValue?: boolean;
  /** The keys of the records that it holds. */
  inner?: Set<string>;
}

export class DataFields {
  #shapes = new Map<string | undefined, Shape>();
  #items: readonly unknown[] = [];

  /** A record gives a field for each of its keys, unless that would hide something. */
  get fields(): string[] {
    return [...this.#shapes].flatMap(([key, { hasValue, inner }]) => {
      if (key === undefined) return WHOLE_ITEM;
      const isOpened = inner?.size && !hasValue && !inner.has('') && !key.includes('.');
      return isOpened ? [...inner].map((name) => `${escaped(key)}.${name}`) : escaped(key);
    });
  }

  clear(): void {
    this.#shapes.clear();
    this.#items = [];
  }

  /** Looks at the items that are new. Unless they `arePart` of the data, other data starts afresh. */
  read(items: readonly unknown[], arePart: boolean): void {
    const old = this.#items;
    if (items === old) return;
    const shift = old.length - items.length;
    const isKnown = (item: unknown, at: number): boolean =>
      item === old[at] || item === old[at + shift];
    if (!arePart && !items.some(isKnown)) this.clear();
    this.#items = items;
    const written = writtenOrders.get(Object(items[0])) ?? [];
    for (let at = 0; at < items.length; at++) if (!isKnown(items[at], at)) this.#add(items[at]);
    // An object's key order would put a numeric name, such as 2026, first.
    const inOrder = written.flatMap((key) => (this.#shapes.has(key) ? [[key, {}] as const] : []));
    this.#shapes = new Map([...inOrder, ...this.#shapes]);
  }

  #add(item: unknown): void {
    const shapes = this.#shapes;
    if (!isRecord(item) && !Array.isArray(item)) return void shapes.set(undefined, {});
    for (const key of Object.keys(item)) {
      const shape = shapes.get(key) ?? shapes.set(key, {}).get(key)!;
      if (shape.hasValue) continue;
      const value = (item as Record<string, unknown>)[key];
      if (isRecord(value)) for (const name in value) (shape.inner ??= new Set()).add(name);
      else shape.hasValue = value !== null && value !== undefined;
    }
  }
}
