import { NAMES, type Axis } from './axis.js';
import { pageOf, styleOf } from '../page/dom.js';
import { shared } from '../page/shared.js';

/** The element whose styles are the scroller's: for the page, that is the root. */
export const styledBoxOf = (scroller: Element): HTMLElement =>
  (scroller === pageOf(scroller)
    ? scroller.ownerDocument.documentElement
    : scroller) as HTMLElement;

/** The element whose `overflow` is the scroller's: the page may take it from the body. */
export function overflowBoxOf(scroller: Element): Element {
  const box = styledBoxOf(scroller);
  const { body, documentElement } = scroller.ownerDocument;
  return box === documentElement && body && styleOf(box).overflow === 'visible' ? body : box;
}

/** Whether the scroller's `overflow` keeps the user from moving it along `axis`. */
export const hidesOverflow = (scroller: Element, axis: Axis): boolean =>
  /hidden|clip/.test(styleOf(overflowBoxOf(scroller))[NAMES[axis].overflow]);

/** The thickness of the scrollbars that `<scroll-bar>` draws, which `<detect-scroll>` reports. */
export const drawnScrollbars = /* @__PURE__ */ shared(
  'drawn-scrollbars',
  () => new WeakMap<Element, Record<Axis, number>>(),
);

/** The marks of a scroller whose `overscroll-behavior: none` only hides the browser's effect, and contains nothing. */
export const SILENCED = { vertical: 'silenced-y', horizontal: 'silenced-x' };
