import { NAMES, type Axis } from '../../core/scroll/axis.js';

/** Parked boxes, with the inline style they had before. */
const styles = new WeakMap<HTMLElement, string>();

/**
 * Hides a box that is kept outside the window. It stays where it is, as a move could cost its focus,
 * and has no size. With the focus, it sticks within the viewport: keys pressed in it still scroll
 * the list, and a browser that reveals the caret finds nothing to scroll to. Nothing else sticks,
 * which would cost a layer for each of what may be many boxes.
 */
export function park(box: HTMLElement, axis: Axis, hasFocus: boolean): void {
  if (styles.has(box)) return;
  const { style } = box;
  const { size, logical } = NAMES[axis];
  styles.set(box, style.cssText);
  style.cssText +=
    `${size}:0;min-${size}:0;margin:0;margin-${logical}-end:calc(-1*var(--_gap));padding:0;border:0;` +
    `overflow:clip;scale:0;opacity:0;--_sticky:static;` +
    (hasFocus ? `position:sticky;inset-${logical}:40%` : '');
}

export function unpark(box: HTMLElement): void {
  if (!styles.has(box)) return;
  box.style.cssText = styles.get(box)!;
  styles.delete(box);
}
