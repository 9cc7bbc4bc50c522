import { NAMES, type Axis } from './axis.js';
import { flatParent, pageOf, styleOf } from '../page/dom.js';

/** Screen px for each of the element's own px, under transforms and zoom. */
export function scaleOf(element: Element, onScreen: DOMRect, axis: Axis): number {
  const shown = onScreen[NAMES[axis].size];
  const own = (element as HTMLElement)[NAMES[axis].outer];
  // Within a pixel, the difference is rounding and not a transform.
  return (own && Math.abs(shown - own) > 1 && shown / own) || 1;
}

/** The CSS zoom alone, which the top layer does not escape. WebKit has no `currentCSSZoom`. */
export const zoomOf = (element: Element | null): number =>
  element ? (Number(styleOf(element).zoom) || 1) * zoomOf(flatParent(element)) : 1;

/** Where a scroller shows its content, in the window: within its borders and scrollbars. */
export function viewportOf(scroller: Element): DOMRect {
  const { clientLeft, clientTop, clientWidth, clientHeight } = scroller;
  if (scroller === pageOf(scroller)) return new DOMRect(0, 0, clientWidth, clientHeight);
  const rect = scroller.getBoundingClientRect();
  const { left, top } = rect;
  const x = scaleOf(scroller, rect, 'horizontal');
  const y = scaleOf(scroller, rect, 'vertical');
  return new DOMRect(left + clientLeft * x, top + clientTop * y, clientWidth * x, clientHeight * y);
}

/** Screen px for each of the scroller's own px along `axis`. */
export const scaleAlong = (scroller: Element, axis: Axis): number =>
  viewportOf(scroller)[NAMES[axis].size] / scroller[NAMES[axis].client] || 1;
