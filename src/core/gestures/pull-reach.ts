import { flatParent, isLayer, pageOf, styleOf } from '../page/dom.js';
import { NAMES, type Axis } from '../scroll/axis.js';
import { givesOverflowToPage } from '../scroll/find-scroller.js';
import { SILENCED } from '../scroll/scroller-boxes.js';

function containsOverscroll(element: Element, axis: Axis): boolean {
  const style = styleOf(element);
  const behavior = style[NAMES[axis].overscroll];
  return (
    behavior !== 'auto' &&
    /auto|scroll|hidden/.test(style[NAMES[axis].overflow]) &&
    !givesOverflowToPage(element) &&
    !(behavior === 'none' && element.matches(`[data-scrollwork~=${SILENCED[axis]}]`))
  );
}

/** The outermost element that a pull from `origin` concerns: a fixed layer, a contained scroller or the page. */
export function pullBoundary(origin: Element, axis: Axis): Element {
  let element: Element | null = origin;
  while (element && !isLayer(element) && !containsOverscroll(element, axis))
    element = flatParent(element);
  // A body that is fixed is still the page.
  return element && element !== origin.ownerDocument.body ? element : pageOf(origin);
}
