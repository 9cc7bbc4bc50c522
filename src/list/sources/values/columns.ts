import { describe, warn } from '../../../core/element/report.js';
import { flatParent } from '../../../core/page/dom.js';
import { itemFieldReader } from '../field.js';
import { dateOrderOf, parseDate, type DateOrder, type ReadDate } from './dates.js';
import { decimalMarkOf, parseNumber, type DecimalMark } from './numbers.js';

/** How many of a field's values are searched for one that shows how they are written. */
const EVIDENCE_ROWS = 5000;

/** The nearest `lang`, if `Intl` takes it. */
export function languageOf(start: Element): string | undefined {
  let element: Element | null = start;
  while (element && !element.hasAttribute('lang')) element = flatParent(element);
  try {
    return Intl.getCanonicalLocales(element?.getAttribute('lang')?.replace('_', '-'))[0];
  } catch {
    return undefined;
  }
}

/** Reads a list's values as numbers and dates: each by itself, else by its column, else by the page's language. */
export class Columns {
  #host: Element;
  #loaded: () => readonly unknown[];
  #known = new Map<string, unknown>();
  #warned = new Set<string>();

  /** `loaded` gives the items that are at hand. */
  constructor(host: Element, loaded: () => readonly unknown[]) {
    this.#host = host;
    this.#loaded = loaded;
  }

  get lang(): string | undefined {
    return this.#once('lang', () => languageOf(this.#host));
  }

  /** The data or the page may have changed. */
  forget(): void {
    this.#known.clear();
  }

  number(value: unknown, field: string): number | bigint | string | undefined {
    if (typeof value === 'number' || typeof value === 'bigint') return value;
    const byLanguage = (): DecimalMark =>
      (0.5).toLocaleString(this.lang).includes(',') ? ',' : '.';
    return parseNumber(String(value), () =>
      this.#decide(
        field,
        value,
        decimalMarkOf,
        byLanguage,
        (mark) => `"${mark}" as its decimal mark`,
      ),
    );
  }

  date(value: unknown, field: string): ReadDate | undefined {
    const byLanguage = (): DateOrder =>
      new Intl.DateTimeFormat(this.lang)
        .formatToParts()
        .find(({ type }) => type === 'day' || type === 'month')!.type as DateOrder;
    return parseDate(value, this.lang, () =>
      this.#decide(field, value, dateOrderOf, byLanguage, (order) => `the ${order} first`),
    );
  }

  /** Warns once for each `topic`, whatever the value that brings it up. */
  warnOnce(topic: string, message: string): void {
    if (!this.#warned.has(topic)) warn(this.#host, message);
    this.#warned.add(topic);
  }

  #once<T>(name: string, find: () => T): T {
    if (!this.#known.has(name)) this.#known.set(name, find());
    return this.#known.get(name) as T;
  }

  #decide<T>(
    field: string,
    value: unknown,
    evidenceIn: (text: string) => T | undefined,
    byLanguage: () => T,
    explain: (choice: T) => string,
  ): T {
    const topic = `${evidenceIn === decimalMarkOf ? 'number' : 'date'} ${field}`;
    return this.#once(topic, () => {
      const read = itemFieldReader(field);
      const values = this.#loaded()
        .slice(0, EVIDENCE_ROWS)
        .map((item) => read(item));
      const found = new Set(
        values.map((each) => (typeof each === 'string' ? evidenceIn(each) : undefined)),
      );
      found.delete(undefined);
      if (found.size === 1) return [...found][0]!;
      const choice = byLanguage();
      this.warnOnce(
        topic,
        `${describe(value)} in "${field}" is ambiguous, and no other value settles it. By the page's lang, it is read with ${explain(choice)}.`,
      );
      return choice;
    });
  }
}
