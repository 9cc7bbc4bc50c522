import { listen } from '../../../core/element/events.js';
import { CONTROLS, elementsOf } from '../../../core/page/dom.js';
import type { ListFeature, ListHandle } from '../../dom/list-handle.js';
import { contains, type Order } from '../../model/order.js';
import type { ItemSource } from '../../model/item-source.js';
import type { StickyHeaders } from '../headers/sticky-headers.js';
import { foldedOrder } from './folded-order.js';
import { Folds } from './folds.js';

interface Host extends HTMLElement {
  foldable: boolean;
  reverse: boolean;
  toggleSection(index: number, folded: undefined, level: number): unknown;
}

/** Folds sections down to their headers. */
export class Folding implements ListFeature {
  #host: Host;
  #list: ListHandle;
  #headers: StickyHeaders;
  #ownFolds = new Folds();
  /** A search or a filter shows all of its matches at first, and its folds end with it. */
  #ofMatches?: { filter: string; folds: Folds };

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

  /** A section may be folded within a folded one. */
  isFolded(index: number, level: number): boolean {
    const { source, shape } = this.#list.content;
    const outermost = shape.order.foldedLevel?.(index) ?? Infinity;
    return (
      Number.isInteger(index) &&
      outermost <= level &&
      this.#foldsOf(source).has(source.sections!, index, level)
    );
  }

  /** Returns the section's first index, if that changed anything. */
  set(index: number, folded: boolean, level: number): number | undefined {
    const { source } = this.#list.content;
    const exists = Number.isInteger(index) && contains(source.range, index);
    const section = exists && source.sections?.pathAt(index)[level - 1];
    if (!section || folded === this.isFolded(index, level)) return undefined;
    const { start, end } = section;
    this.#foldsOf(source).set(source, start, level, folded);

    // The header stays where it is, if it shows.
    const held = this.#headers.rowUnder(start, level);
    this.#list.revise({ anchor: held && { ...held, index: this.#host.reverse ? end - 1 : start } });
    return start;
  }

  mapOrder(order: Order, source: ItemSource): Order {
    const folded = this.#foldsOf(source).find(source);
    return folded.length ? foldedOrder(order, folded) : order;
  }

  #foldsOf({ remote, filter = remote?.filter }: ItemSource): Folds {
    if (filter !== this.#ofMatches?.filter)
      this.#ofMatches = filter ? { filter, folds: new Folds() } : undefined;
    return this.#ofMatches?.folds ?? this.#ownFolds;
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
    // A header that acts as the button has a `tabindex` of its own.
    const control = within.find((element) =>
      element.matches(`:is(${CONTROLS}):not([data-foldable]:not(a, button))`),
    );
    if (event.type === 'keydown') {
      // A real button turns these keys into a click by itself.
      if (control || !/^(Enter| )$/.test((event as KeyboardEvent).key)) return;
      event.preventDefault();
    } else if (control && !control.hasAttribute('aria-expanded')) {
      return;
    }
    host.toggleSection(section.index, undefined, section.level);
  }
}
