import { NAMES, type Axis } from '../../core/scroll/axis.js';

/** Parked boxes, with the inline style they had before. */
const styles = new WeakMap<HTMLElement, string>();

/**
 * Hides a box that is kept outside the window, or shows it again. It stays where it is, as a move
 * could cost its focus. It has no size, and sticks within the viewport: keys pressed in it still
 * scroll the list, and a browser that reveals the caret finds nothing to scroll to.
 */
export function setParked(box: HTMLElement, parked: boolean | undefined, axis: Axis): void {
  if (styles.has(box) === Boolean(parked)) return;
  const { style } = box;
  const { size, logical } = NAMES[axis];
  if (parked) {
    styles.set(box, style.cssText);
    style.cssText +=
      `${size}:0;min-${size}:0;margin:0;margin-${logical}-end:calc(-1*var(--_gap));padding:0;border:0;` +
      `overflow:clip;position:sticky;inset-${logical}:40%;scale:0;opacity:0`;
  } else {
    style.cssText = styles.get(box)!;
    styles.delete(box);
  }
}
