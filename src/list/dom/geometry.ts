import { NAMES, type Axis } from '../../core/scroll/axis.js';
import { styleOf } from '../../core/page/dom.js';
import type { ScrollPosition } from '../../core/scroll/scroll-position.js';
import { viewportOf } from '../../core/scroll/viewport.js';

/** As `scaleOf`, but from the unrounded size, since rows far along multiply any error. */
export function exactScaleOf(element: HTMLElement, rect: DOMRect, axis: Axis): number {
  const { size, outer } = NAMES[axis];
  if (Math.abs(rect[size] - element[outer]) < 1) return 1;
  return rect[size] / parseFloat(styleOf(element)[size]) || 1;
}

/** Reads rectangles as distances along an axis, in local px, from the start edge of `origin`. */
export function distancesFrom(
  origin: DOMRect,
  axis: Axis,
  sign: number,
  scale: number,
): (element: Element) => { start: number; size: number } {
  const { near, far, size } = NAMES[axis];
  return (element) => {
    const rect = element.getBoundingClientRect();
    const start = sign > 0 ? rect[near] - origin[near] : origin[far] - rect[far];
    return { start: start / scale, size: rect[size] / scale };
  };
}

/** A scroller's viewport as seen from `rect`, in local px. `unit` is the scroller's px for each. */
export function viewFrom(
  rect: DOMRect,
  scale: number,
  position: ScrollPosition,
  axis: Axis,
): { start: number; size: number; unit: number } {
  const { near, far, size } = NAMES[axis];
  const { viewport, sign } = position[axis];
  const view = viewportOf(position.scroller);
  const start = sign > 0 ? view[near] - rect[near] : rect[far] - view[far];
  // Client sizes are rounded, so a scale that is nearly the list's own is the same one.
  const isSame = Math.abs(view[size] - viewport * scale) <= scale;
  const unit = isSame || !viewport ? 1 : (scale * viewport) / view[size];
  return { start: start / scale, size: viewport / unit, unit };
}

/** The distance from the page's start by layout alone: transforms and scrolling do not count. */
export function layoutOffset(element: Element | null, axis: Axis, sign: number): number {
  const name = axis === 'vertical' ? 'offsetTop' : 'offsetLeft';
  let offset = element && sign < 0 ? (element as HTMLElement).offsetWidth : 0;
  for (; element; element = (element as HTMLElement).offsetParent)
    offset += (element as HTMLElement)[name];
  return offset * sign;
}
