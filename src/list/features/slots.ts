import { css } from 'lit';
import { say } from '../../core/words/say.js';
import { describe } from '../../core/element/report.js';
import type { Status } from '../data/fetch/supply.js';
import { createPart, createSlot } from '../dom/create-part.js';
import type { ListFeature } from '../dom/list-handle.js';
import type { ListParts } from '../dom/parts.js';
import { setText } from '../dom/set-text.js';
import { cellRoleOf, extraRole, hasCells } from '../dom/semantics.js';

export interface ShownStatus extends Status {
  failure?: unknown;
  /** Whether a search or a filter is the reason that there are no rows. */
  isNarrowed?: boolean;
}

type Host = HTMLElement & { reverse: boolean; retry(): void };

export const statusStyles = css`
  /* The margins of what it holds then count towards the list's end. */
  :host(:state(scroller)) .after {
    display: flow-root;
  }
  .message {
    padding: 8px 16px;
    text-align: center;
    /* It stays in view in a table that has been scrolled sideways. */
    position: sticky;
    inset-inline: 0;
    box-sizing: border-box;
    width: 100%;
    margin-inline-end: calc(-1 * var(--_width));
  }
  .view {
    inset: var(--scroll-inset-start, 0px) 0 auto;
    z-index: 3;
    background: var(--scroll-background, var(--_paper));
    /* This hides the rows behind the message without painting a colour, so the page's background stays. */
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
  #status: () => ShownStatus | undefined;
  #slots: HTMLSlotElement[];
  #retry: HTMLElement;
  #trails = false;

  constructor(host: Host, parts: ListParts, status: () => ShownStatus | undefined) {
    this.#host = host;
    this.#runway = parts.runway;
    this.#status = status;
    this.#slots = ['after', 'before', 'error', 'loading', 'empty'].map((name) =>
      createSlot(host, name),
    );
    this.#slots[2].role = 'alert';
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
    this.#retry.append(createSlot(host, 'retry'));
    this.#slots[2].after(this.#retry);
  }

  updated(): void {
    const { name, place = '', failure, isNarrowed } = this.#status() ?? {};
    const [, , error, loading, empty] = this.#slots;
    const boxes = [error, loading].map(boxOf);
    const trails = place === 'end' && !this.#host.reverse;
    if (trails !== this.#trails) this.#runway[trails ? 'after' : 'before'](...boxes);
    this.#trails = trails;
    for (const box of boxes) box.classList.toggle('view', place === 'view');
    const host = this.#host;
    const cause = failure ? `: ${describe(failure).replace(/\.$/, '')}` : '';
    setText(loading, place && say(host, 'Loading\u2026'));
    setText(empty, isNarrowed ? say(host, 'No matches.') : '');
    setText(
      error,
      `${say(host, place === 'end' ? 'The rest could not be loaded' : 'The list could not be loaded')}${cause}.`,
    );
    setText(this.#retry.firstElementChild!, say(host, 'Try again'));
    // A page's own message for the first load may have a button of its own.
    this.#retry.hidden = !place && error.assignedNodes().length > 0;

    for (const slot of this.#slots) {
      const box = boxOf(slot);
      const hidden = !['before', 'after', name].includes(slot.name);
      box.toggleAttribute('hidden', hidden);
      const isFilled = slot.assignedNodes().length > 0;
      const shows = !hidden && (slot.textContent || isFilled);
      box.classList.toggle('message', Boolean(slot.name === name && shows && (place || !isFilled)));
      const role = (shows && extraRole(this.#host, box)) || null;
      if (box.role !== role) box.role = role;
      if (slot.parentElement !== box) slot.parentElement!.role = role && cellRoleOf(this.#host);
    }
  }
}
