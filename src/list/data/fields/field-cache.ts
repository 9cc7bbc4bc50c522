import { warn } from '../../../core/element/report.js';
import { flatParent } from '../../../core/page/dom.js';

/** The nearest `lang`, if `Intl` takes it. */
export function languageOf(start: Element): string | undefined {
  let element: Element | null = start;
  while (element && !element.hasAttribute('lang')) element = flatParent(element);
  try {
    return Intl.getCanonicalLocales(element?.getAttribute('lang')?.replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

/** What has been worked out, and said, about the fields of one list's items. */
export class FieldCache {
  /** Gives the items that are at hand. */
  readonly loaded: () => readonly unknown[];
  #host: Element;
  #known = new Map<string, unknown>();
  #warned = new Set<string>();
  /** For each field, how to decide the conventions that some of its values have depended on. */
  #deciders = new Map<string, Map<string, () => unknown>>();

  constructor(host: Element, loaded: () => readonly unknown[]) {
    this.#host = host;
    this.loaded = loaded;
  }

  get lang(): string | undefined {
    return this.once('lang', () => languageOf(this.#host));
  }

  /** The data or the page may have changed. */
  forget(): void {
    this.#known.clear();
  }

  once<T>(topic: string, find: () => T): T {
    if (!this.#known.has(topic)) this.#known.set(topic, find());
    return this.#known.get(topic) as T;
  }

  /** Decides a convention, such as the decimal mark, for one field. */
  convention<T>(field: string, name: string, decide: () => T): T {
    return this.once(`${name} ${field}`, () => {
      this.#deciders.set(field, (this.#deciders.get(field) ?? new Map()).set(name, decide));
      return decide();
    });
  }

  /** Differs whenever the field's values would be read in another way than before. */
  conventionsOf(field: string): string {
    const deciders = [...(this.#deciders.get(field) ?? [])];
    return `${this.lang} ${deciders.map(([name, decide]) => this.convention(field, name, decide))}`;
  }

  /** Warns once for each `topic`, whatever the value that brings it up. */
  warnOnce(topic: string, message: string): void {
    if (!this.#warned.has(topic)) warn(this.#host, message);
    this.#warned.add(topic);
  }
}
