import { NAMES, type Axis } from '../../core/scroll/axis.js';
import type { Section } from './row.js';

/**
 * No size, and sticky within the viewport: keys pressed in it still scroll the list, and a browser
 * that reveals the caret finds nothing to scroll to.
 */
function parkedStyle(axis: Axis): string {
  const { size, logical } = NAMES[axis];
  const noRoom = `${size}:0;min-${size}:0;margin:0;padding:0;border:0;overflow:clip`;
  return `${noRoom};position:sticky;inset-${logical}:40%;scale:0;opacity:0`;
}

/** Hides rows that are kept outside the window. They stay where they are, as a move could cost their focus. */
export class Parking {
  /** Parked boxes, with the inline style they had before. */
  #styles = new Map<HTMLElement, string>();

  get inUse(): boolean {
    return this.#styles.size > 0;
  }

  park(sections: Section[], axis: Axis): void {
    for (const { frame, rows, allRows } of sections) {
      if (rows.length && rows.length === allRows.length) continue;
      const outside = allRows.flatMap((row) => (rows.includes(row) ? [] : (row.box ?? [])));
      for (const box of rows.length ? outside : [frame.box]) {
        this.#styles.set(box, box.style.cssText);
        box.style.cssText += parkedStyle(axis);
      }
    }
  }

  release(): void {
    for (const [box, style] of this.#styles) box.style.cssText = style;
    this.#styles.clear();
  }
}
