import { createPart, createSlot } from '../dom/create-part.js';
import type { ListFeature, ListHandle } from '../dom/list-handle.js';
import type { ListParts } from '../dom/parts.js';
import { extraRole } from '../dom/semantics.js';
import { sizeOf } from '../sources/item-source.js';
import type { LoadState } from '../sources/json-loader.js';

/** What a list shows besides its rows: content before and after them, and why it has none. */
export class Slots implements ListFeature {
  readonly after: HTMLElement;
  #host: HTMLElement;
  #list: ListHandle;
  #loading: { state: LoadState };
  #slots: HTMLSlotElement[];

  constructor(
    host: HTMLElement,
    list: ListHandle,
    parts: ListParts,
    loading: { state: LoadState },
  ) {
    this.#host = host;
    this.#list = list;
    this.#loading = loading;
    this.#slots = ['after', 'before', 'error', 'loading', 'empty'].map((name) =>
      createSlot(host, name),
    );
    Object.assign(this.#slots[2], { role: 'alert', textContent: 'The list could not be loaded.' });
    const [after, ...leading] = this.#slots.map((slot) => createPart(host, '', slot));
    for (const status of leading.slice(1)) status.hidden = true;
    parts.runway.before(...leading);
    parts.runway.after((this.after = after));
    parts.watched.push(leading[0], after);
  }

  updated(): void {
    const { state } = this.#loading;
    const isEmpty = !sizeOf(this.#list.content.source);
    const status = state === 'error' ? state : isEmpty && (state === 'loading' ? state : 'empty');
    for (const slot of this.#slots) {
      const box = slot.parentElement!;
      const hidden = !['before', 'after', status].includes(slot.name);
      box.toggleAttribute('hidden', hidden);
      const shows = !hidden && (slot.firstChild || slot.assignedNodes().length);
      const role = (shows && extraRole(this.#host, box)) || null;
      if (box.role !== role) box.role = role;
    }
  }
}
