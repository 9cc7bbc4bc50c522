import { NAMES, type Axis } from '../core/scroll/axis.js';
import type { ListParts } from './list-parts.js';

/** Writes the runway's length, and the window's place on it, to the page. */
export class RunwayBox {
  total = 0;
  #host: { axis: Axis };
  #parts: ListParts;
  #lead = 0;
  #clipped = false;

  constructor(host: { axis: Axis }, parts: ListParts) {
    this.#host = host;
    this.#parts = parts;
  }

  /** Returns whether that changed the length. */
  resize(total: number): boolean {
    if (total === this.total) return false;
    this.total = total;
    this.#parts.runway.style[NAMES[this.#host.axis].size] = `${total}px`;
    return true;
  }

  clip(clipped: boolean): void {
    if (clipped === this.#clipped) return;
    this.#clipped = clipped;
    this.#parts.runway.style[NAMES[this.#host.axis].overflow] = clipped ? 'clip' : '';
  }

  /** By a margin, as Firefox leaves a relative offset out of sticky positions and drag selections. */
  placeWindow(lead: number): void {
    if (Math.abs(lead - this.#lead) < 0.01) return;
    this.#lead = lead;
    const margin = `margin-${NAMES[this.#host.axis].logical}-start`;
    this.#parts.windowBox.style.setProperty(margin, `${lead}px`);
  }

  /** Forgets the sizes written for another axis. */
  reset(): void {
    this.#parts.runway.style.cssText = this.#parts.windowBox.style.cssText = '';
    this.total = this.#lead = 0;
    this.#clipped = false;
  }
}
