import { css } from 'lit';
import { NAMES, type Axis } from '../../core/scroll/axis.js';
import { createPart, createSlot } from './create-part.js';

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
    --_display: flow-root;
    --_direction: column;
    --_gap: var(--list-gap, 0px);
  }
  /* Used only where it is needed, because it stops the rows' margins from collapsing. */
  .gapped,
  .horizontal {
    --_display: flex;
  }
  /* Rows do not inherit the inset, or they would all be restyled whenever a bar moves. */
  .runway {
    --scroll-inset-start: 0px;
    position: relative;
    display: flow-root;
    overflow-anchor: none;
  }
  .window,
  ::slotted([slot='rows']) {
    box-sizing: border-box;
    display: var(--_display) !important;
    flex: none !important;
    flex-flow: var(--_direction) !important;
    gap: var(--_gap) !important;
  }
  ::slotted([slot='rows']) {
    margin: 0 !important;
    padding: 0 !important;
    float: none !important;
    overflow: visible !important;
    max-width: none !important;
  }
  .gauge {
    position: absolute;
    inset: 0 0 auto;
    height: 0;
    padding-left: var(--_gap);
    overflow: clip;
    opacity: 0;
    pointer-events: none;
  }
  .gauge > div {
    height: var(--scroll-inset-start, 0px);
    /* The second undoes the first, except from right to left. */
    margin-inline-start: 1px;
    margin-left: 0;
  }

  .horizontal {
    --_direction: row;
    min-width: 100%;
    width: max-content;
    height: 100%;
  }
  .horizontal,
  .horizontal .runway {
    display: flex;
  }
  .horizontal > * {
    flex: none;
  }
  :host(:state(reverse)) .horizontal {
    justify-content: end;
  }
`;

/** The list's shadow tree: the runway, and the window on it that holds the rows. */
export class ListParts {
  readonly content: HTMLElement;
  readonly runway: HTMLElement;
  readonly windowBox: HTMLElement;
  /** Its size follows `--scroll-inset-start`, `--list-gap` and the direction, so that their changes can be observed. */
  readonly gauge: HTMLElement;
  /** The boxes whose sizes bear on where the rows lie. */
  readonly watched: HTMLElement[];
  /** What sticks above and below the rows, if anything does. To them it is no part of the viewport. */
  head?: HTMLElement;
  foot?: HTMLElement;
  /** The runway's length and `--list-gap`, in px. */
  total = 0;
  gap = 0;

  #host: { axis: Axis };
  #windowStart = 0;

  constructor(host: HTMLElement & { axis: Axis }) {
    this.#host = host;
    this.windowBox = createPart(host, 'window', createSlot(host, 'rows'));
    this.runway = createPart(host, 'runway', this.windowBox);
    this.gauge = createPart(host, '');
    this.content = createPart(host, 'content', createPart(host, 'gauge', this.gauge), this.runway);
    this.watched = [this.gauge];
  }

  /** Returns whether that changed the runway's length. */
  resize(total: number): boolean {
    if (total === this.total) return false;
    this.runway.style[NAMES[this.#host.axis].size] = `${(this.total = total)}px`;
    return true;
  }

  /** Use a margin, because Firefox leaves a relative offset out of sticky positions and drag selections. */
  placeWindow(start: number): void {
    if (Math.abs(start - this.#windowStart) < 0.01) return;
    const margin = `margin-${NAMES[this.#host.axis].logical}-start`;
    this.windowBox.style.setProperty(margin, `${(this.#windowStart = start)}px`);
  }

  /** Forgets what was written for another axis. */
  reset(): void {
    this.runway.style.cssText = this.windowBox.style.cssText = '';
    this.total = this.#windowStart = 0;
  }
}
