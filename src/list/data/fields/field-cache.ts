import { warn } from '../../../core/element/report.js';
import { languageOf } from '../../../core/page/language.js';
import { itemFieldReader } from './field.js';

export type FieldKind = 'text' | 'number' | 'date' | 'duration';

/** What has been worked out, and said, about the fields of one list's items. */
export class FieldCache {
  /** Gives the items that are at hand. */
  readonly loaded: () => readonly unknown[];
  /** The types that a table's columns give their fields. */
  declaredTypes?: Map<string | undefined, FieldKind>;
  /** How to decide each convention, such as a field's decimal mark, that some value has depended on. */
  readonly deciders = new Map<string, () => unknown>();
  #host: Element;
  #known = new Map<string, unknown>();
  #warned = new Set<string>();

  constructor(host: Element, loaded: () => readonly unknown[]) {
    this.#host = host;
    this.loaded = loaded;
  }

  get lang(): string | undefined {
    return this.once('lang', () => languageOf(this.#host));
  }

  /** The language that values are read in. The visitor's own never decides that. */
  get dataLang(): string {
    return this.lang ?? 'en';
  }

  /** Up to about `count` different values of a field, taken from all over its column. */
  sampleOf(field: string, count: number): unknown[] {
    const items = this.loaded();
    const read = itemFieldReader(field);
    const found = new Set();
    const step = Math.ceil(items.length / count);
    for (let start = 0; start < step && found.size < count; start++)
      for (let at = start; at < items.length; at += step) found.add(read(items[at], at));
    return [...found];
  }

  /** The data or the page may have changed. */
  forget(): void {
    this.#known.clear();
  }

  once<T>(topic: string, find: () => T): T {
    if (!this.#known.has(topic)) this.#known.set(topic, find());
    return this.#known.get(topic) as T;
  }

  /** Warns once for each `topic`, whatever the value that brings it up. */
  warnOnce(topic: string, message: string): void {
    if (!this.#warned.has(topic)) warn(this.#host, message);
    this.#warned.add(topic);
  }
}
