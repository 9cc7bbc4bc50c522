import { isLayer, pageOf, styleOf } from '../page/dom.js';
import { NAMES, type Axis } from '../scroll/axis.js';
import { givesOverflowToPage } from '../scroll/find-scroller.js';
import { SILENCED } from '../scroll/scroller-boxes.js';
import { flatClosest } from '../page/closest.js';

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
  const element = flatClosest(origin, (box) => isLayer(box) || containsOverscroll(box, axis));
  // A body that is fixed is still the page.
  return element && element !== origin.ownerDocument.body ? element : pageOf(origin);
}
