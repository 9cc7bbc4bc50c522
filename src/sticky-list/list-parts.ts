import { css } from 'lit';
import { createPart } from './headers/sticky-frame.js';

export const listStyles = css`
  :host {
    display: block;
    min-width: 0;
    min-height: 0;
  }
  :host([hidden]) {
    display: none;
  }
  :host(:state(scroller)) {
    overflow: auto;
    overflow-anchor: none !important;
  }
  /* Short content in a reversed list lies at the end edge. */
  :host(:state(reverse)) {
    align-content: safe end;
  }
  .content {
    position: relative;
  }
  /* Rows do not inherit the inset, or they would all be restyled whenever a bar moves. */
  .runway {
    --scroll-inset-start: 0px;
    position: relative;
    overflow-anchor: none;
  }
  .window {
    position: relative;
    box-sizing: border-box;
  }
  .sections .body {
    --sticky-item-padding: 0px;
  }
  .window:not(.sections) .item {
    padding: 0;
  }
  .row,
  .body::slotted(*) {
    display: flow-root;
    float: none !important;
  }
  .header ::slotted(sticky-list-header) {
    display: flow-root;
  }
  ::slotted([data-foldable]) {
    cursor: pointer;
  }
  ::slotted([data-error]) {
    min-width: 24px;
    min-height: 24px;
  }
  .parking,
  .gauge {
    position: absolute;
    inset: 0 0 auto;
    height: 0;
    overflow: clip;
    opacity: 0;
    pointer-events: none;
  }
  .gauge > div {
    height: var(--scroll-inset-start, 0px);
  }

  .horizontal {
    min-width: 100%;
    width: max-content;
    height: 100%;
  }
  .horizontal,
  .horizontal :is(.runway, .window, .body) {
    display: flex;
  }
  .horizontal > *,
  .horizontal :is(.window, .item, .row),
  .horizontal .body::slotted(*) {
    flex: none;
  }
  .horizontal :is(.row, .header),
  .horizontal .body::slotted(*),
  .horizontal .header ::slotted(sticky-list-header) {
    display: grid;
  }
  :host(:state(reverse)) .horizontal {
    justify-content: end;
  }
`;

export type Status = 'empty' | 'loading' | 'error';

/**
 * The list's shadow tree. Rows are light DOM, slotted into the sections within `windowBox`, so the
 * page's CSS reaches them but not the structure that places them.
 */
export class ListParts {
  readonly content: HTMLElement;
  readonly runway: HTMLElement;
  readonly windowBox: HTMLElement;
  /** Out of sight, before and after the window. */
  readonly parking: HTMLSlotElement[];
  /** As tall as `--scroll-inset-start`, so that a change of it can be observed. */
  readonly gauge: HTMLElement;
  readonly before: HTMLElement;
  readonly after: HTMLElement;
  #extras = new Map<string, HTMLSlotElement>();

  constructor(host: HTMLElement) {
    const box = (className: string, ...children: Node[]): HTMLElement => {
      const part = createPart(host, 'div', className);
      part.append(...children);
      return part;
    };
    const slot = (name: string): HTMLSlotElement =>
      Object.assign(createPart(host, 'slot', '') as HTMLSlotElement, { name });
    const extra = (name: string): HTMLElement =>
      box('', this.#extras.set(name, slot(name)).get(name)!);

    this.parking = [slot('parked-before'), slot('parked-after')];
    this.windowBox = box('window');
    this.runway = box(
      'runway',
      box('parking', this.parking[0]),
      this.windowBox,
      box('parking', this.parking[1]),
    );
    this.gauge = box('');
    this.before = extra('before');
    this.after = extra('after');
    this.content = box(
      'content',
      box('gauge', this.gauge),
      this.before,
      extra('error'),
      extra('loading'),
      extra('empty'),
      this.runway,
      this.after,
    );
    this.#extras.get('error')!.textContent = 'The list could not be loaded.';
    this.showStatus(undefined, undefined);
  }

  /** Shows the slot for `status`, and gives each slot that shows something the `role`. */
  showStatus(status: Status | undefined, role: string | undefined): void {
    for (const [name, slot] of this.#extras) {
      const box = slot.parentElement!;
      const always = box === this.before || box === this.after;
      box.hidden = !always && name !== status;
      box.role = (slot.assignedNodes().length || slot.firstChild ? role : null) ?? null;
    }
  }
}
