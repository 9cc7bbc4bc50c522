import { describe, guard } from '../core/element/report.js';
import { asText, itemFieldReader } from './data/field.js';
import { ListData } from './data/list-data.js';
import type { ListSettings } from './list-settings.js';
import type { IndexRange } from './model/row-order.js';
import type { Templates } from './rows/rendered-rows.js';
import { BoundTemplate } from './rows/template-binding.js';

type Host = ListSettings<unknown>;

function checkedSection(host: Host, index: number): IndexRange {
  const section = host.sectionOf!(index);
  const isBound = (value: number): boolean =>
    Number.isInteger(value) || Math.abs(value) === Infinity;
  const { start, end } = section ?? {};
  if (isBound(start) && isBound(end) && start <= index && index < end) {
    return { start: Math.max(start, -Number.MAX_SAFE_INTEGER), end };
  }
  throw new RangeError(
    `sectionOf must return { start, end } with start <= index < end, not ${describe(section)} that misses it.`,
  );
}

/** Reads what the author has given a list, in settings and children, into the forms it works with. */
export class ListInputs {
  templates: Templates = {};
  #host: Host;
  #templateMarkup = '';

  constructor(host: Host) {
    this.#host = host;
  }

  /** Returns whether the templates have changed. */
  readTemplates(): boolean {
    const host = this.#host;
    const [item, header] = ['data-item', 'data-header'].map((name) =>
      [...host.children].find((child) => child.matches(`template[${name}]`)),
    ) as (HTMLTemplateElement | undefined)[];
    const markup = [item, header]
      .map((found) => found && found.innerHTML + found.childNodes.length)
      .join();
    if (markup === this.#templateMarkup) return false;
    this.#templateMarkup = markup;
    this.templates = {
      item: item && new BoundTemplate(host, item),
      header: header && new BoundTemplate(host, header),
    };
    return true;
  }

  /** `awaitsItems` is true while a source has yet to deliver: the list is empty then, not endless. */
  data(awaitsItems: boolean): ListData {
    const host = this.#host;
    const { keyOf, groupBy, sectionOf, count, direction, controlled } = host;
    const items = host.items ?? (awaitsItems ? [] : undefined);
    const negative = !items && direction === 'multi' ? (host.negativeCount ?? Infinity) : 0;
    const range = { start: 0 - negative, end: items?.length ?? count ?? Infinity };
    const guarded = (
      name: string,
      given: typeof groupBy,
    ): ((item: unknown, index?: number) => unknown) | undefined =>
      typeof given === 'function'
        ? (item, index) => guard(host, name, () => given.call(host, item, index!))
        : given
          ? itemFieldReader(given)
          : undefined;

    return new ListData({
      items,
      range: items || count !== undefined || this.#suitsEndless ? range : { start: 0, end: 0 },
      keyOf: guarded('keyOf', keyOf),
      groupBy: guarded('groupBy', groupBy),
      sectionOf:
        sectionOf && ((index) => guard(host, 'sectionOf', () => checkedSection(host, index))),
      itemsAreSections:
        !controlled &&
        Boolean(host.renderHeader ?? host.renderHeaderState ?? this.templates.header),
    });
  }

  /** Settings that only make sense with items mean that those are still to come. */
  get #suitsEndless(): boolean {
    const { renderItem, controlled, keyOf, groupBy, follow, reverse } = this.#host;
    const { item } = this.templates;
    const renders = Boolean(renderItem) || controlled || item?.readsFields === false;
    return renders && !keyOf && typeof groupBy !== 'string' && (!follow || reverse);
  }

  /** The text that the browser's find should match for a row. */
  textOf(item: unknown, index: number): unknown {
    const { textOf, renderItem } = this.#host;
    if (textOf) return textOf.call(this.#host, item);
    if (this.templates.item && !renderItem) return this.templates.item.textOf(item, index);
    return typeof item === 'object' && item
      ? Object.values(item).map(asText).join(' ')
      : asText(item);
  }
}
