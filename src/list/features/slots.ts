import { css } from 'lit';
import type { Status } from '../data/fetch/supply.js';
import { createPart, createSlot } from '../dom/create-part.js';
import type { ListFeature } from '../dom/list-handle.js';
import type { ListParts } from '../dom/parts.js';
import { cellRoleOf, extraRole, hasCells } from '../dom/semantics.js';

type Host = HTMLElement & { reverse: boolean; retry(): void };

export const statusStyles = css`
  /* The margins of what it holds then count towards the list's end. */
  :host(:state(scroller)) .after {
    display: flow-root;
  }
  .end,
  .view {
    padding: 8px 16px;
    text-align: center;
  }
  .view {
    position: sticky;
    inset: var(--scroll-inset-start, 0px) 0 auto;
    z-index: 3;
    background: var(--scroll-background, var(--_paper));
    /* Without a colour, this hides the rows behind the message and leaves the page's own. */
    backdrop-filter: blur(32px);
  }
  button {
    margin: 4px 8px;
    font: inherit;
  }
`;

const cellAround = (slot: Element): HTMLElement => createPart(slot, 'cell', slot);
const boxOf = (slot: Element): HTMLElement => slot.closest('div:not(.cell)')!;

/** What a list shows besides its rows: content before and after them, and how its loading fares. */
export class Slots implements ListFeature {
  readonly before: HTMLElement;
  readonly after: HTMLElement;
  #host: Host;
  #runway: HTMLElement;
  #status: () => Status | undefined;
  #slots: HTMLSlotElement[];
  #retry: HTMLElement;
  #trails = false;

  constructor(host: Host, parts: ListParts, status: () => Status | undefined) {
    this.#host = host;
    this.#runway = parts.runway;
    this.#status = status;
    this.#slots = ['after', 'before', 'error', 'loading', 'empty'].map((name) =>
      createSlot(host, name),
    );
    Object.assign(this.#slots[2], { role: 'alert', textContent: 'The list could not be loaded.' });
    const [after, ...leading] = this.#slots.map((slot) =>
      createPart(host, '', hasCells(host) ? cellAround(slot) : slot),
    );
    for (const box of leading.slice(1)) box.hidden = true;
    parts.runway.before(...leading);
    parts.runway.after((this.after = Object.assign(after, { className: 'after' })));
    parts.watched.push((this.before = leading[0]), after);

    this.#retry = Object.assign(host.ownerDocument.createElement('button'), {
      part: 'retry',
      onclick: () => host.retry(),
    });
    this.#retry.append(Object.assign(createSlot(host, 'retry'), { textContent: 'Try again' }));
  }

  updated(): void {
    const { name, place = '' } = this.#status() ?? {};
    const [, , error, loading] = this.#slots;
    const boxes = [error, loading].map(boxOf);
    const trails = place === 'end' && !this.#host.reverse;
    if (trails !== this.#trails) this.#runway[trails ? 'after' : 'before'](...boxes);
    this.#trails = trails;
    if (boxes[0].className !== place) {
      for (const box of boxes) box.className = place;
      loading.textContent = place && 'Loading\u2026';
      if (place) error.after(this.#retry);
      else this.#retry.remove();
    }

    for (const slot of this.#slots) {
      const box = boxOf(slot);
      const hidden = !['before', 'after', name].includes(slot.name);
      box.toggleAttribute('hidden', hidden);
      const shows = !hidden && (slot.firstChild || slot.assignedNodes().length);
      const role = (shows && extraRole(this.#host, box)) || null;
      if (box.role !== role) box.role = role;
      if (slot.parentElement !== box) slot.parentElement!.role = role && cellRoleOf(this.#host);
    }
  }
}
