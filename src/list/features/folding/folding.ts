import { listen } from '../../../core/element/events.js';
import { elementsOf } from '../../../core/page/dom.js';
import type { ListFeature, ListHandle } from '../../dom/list-handle.js';
import { contains, type IndexRange, type Order } from '../../model/order.js';
import type { ItemSource } from '../../sources/item-source.js';
import type { StickyHeaders } from '../headers/sticky-headers.js';
import { foldedOrder } from './folded-order.js';

interface Host extends HTMLElement {
  foldable: boolean;
  reverse: boolean;
  toggleSection(index: number): unknown;
}

/** Folds sections down to their headers. They are remembered by key, and so stay folded as data changes. */
export class Folding implements ListFeature {
  #host: Host;
  #list: ListHandle;
  #headers: StickyHeaders;
  /** For each key, where its folded sections started. Only a list with no items to search needs those. */
  #starts = new Map<unknown, number[]>();

  constructor(host: Host, list: ListHandle, headers: StickyHeaders) {
    this.#host = host;
    this.#list = list;
    this.#headers = headers;
  }

  connect(signal: AbortSignal): void {
    listen(this.#host, 'click keydown', (event) => this.#onPress(event), signal, {
      passive: false,
    });
  }

  /** Returns the section's first index, if that changed anything. */
  set(index: number, folded: boolean): number | undefined {
    const { source, shape } = this.#list.content;
    const { sections, items, range } = source;
    const exists = Number.isInteger(index) && contains(range, index);
    if (!sections || !exists || folded === shape.order.hides(index)) return undefined;
    const [{ start, end }] = sections.pathAt(index);
    const key = sections.levels[0].keyAt(start);
    const others = items ? [] : (this.#starts.get(key) ?? []).filter((at) => at !== start);
    const starts = folded ? [...others, start] : others;
    if (starts.length) this.#starts.set(key, starts);
    else this.#starts.delete(key);

    // The header stays where it is, if it shows.
    const depth = this.#headers.depthUnder(start);
    const top = this.#host.reverse ? end - 1 : start;
    this.#list.revise({ anchor: depth === undefined ? undefined : { index: top, depth } });
    return start;
  }

  mapOrder(order: Order, { sections, items, range }: ItemSource): Order {
    if (!this.#starts.size || !sections) return order;
    const folded = new Map<number, IndexRange>();
    const consider = (index: number): IndexRange => {
      const [section] = sections.pathAt(index);
      const isFolded = this.#starts.has(sections.levels[0].keyAt(section.start));
      if (isFolded && section.end - section.start < Infinity) folded.set(section.start, section);
      return section;
    };
    if (items) for (let index = 0; index < range.end;) index = consider(index).end;
    else
      for (const start of [...this.#starts.values()].flat())
        if (contains(range, start)) consider(start);
    return foldedOrder(order, [...folded.values()]);
  }

  /** A click, Enter or Space on a header folds its section. Other controls in it keep their job. */
  #onPress(event: Event): void {
    const host = this.#host;
    if (!host.foldable || event.defaultPrevented) return;
    const path = elementsOf(event);
    const section = this.#headers.sections.headers.find(
      ({ element, parked }) => !parked && path.includes(element!),
    );
    if (!section) return;
    const within = path.slice(0, path.indexOf(section.element!) + 1);
    const control = within.find((element) =>
      element.matches('a[href], button, input, label, select, textarea'),
    );
    if (event.type === 'keydown') {
      // A real button turns these keys into a click by itself.
      if (control || !/^(Enter| )$/.test((event as KeyboardEvent).key)) return;
      event.preventDefault();
    } else if (control && !control.hasAttribute('aria-expanded')) {
      return;
    }
    host.toggleSection(section.index);
  }
}
