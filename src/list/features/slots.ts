import { createPart, createSlot } from '../dom/create-part.js';
import type { ListFeature } from '../dom/list-handle.js';
import type { ListParts } from '../dom/parts.js';
import { extraRole } from '../dom/semantics.js';

export type Status = 'error' | 'loading' | 'empty';

/** What a list shows besides its rows: content before and after them, and why it has none. */
export class Slots implements ListFeature {
  readonly after: HTMLElement;
  #host: HTMLElement;
  #status: () => Status | undefined;
  #slots: HTMLSlotElement[];

  constructor(host: HTMLElement, parts: ListParts, status: () => Status | undefined) {
    this.#host = host;
    this.#status = status;
    this.#slots = ['after', 'before', 'error', 'loading', 'empty'].map((name) =>
      createSlot(host, name),
    );
    Object.assign(this.#slots[2], { role: 'alert', textContent: 'The list could not be loaded.' });
    const [after, ...leading] = this.#slots.map((slot) => createPart(host, '', slot));
    for (const box of leading.slice(1)) box.hidden = true;
    parts.runway.before(...leading);
    parts.runway.after((this.after = after));
    parts.watched.push(leading[0], after);
  }

  updated(): void {
    const status = this.#status();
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
