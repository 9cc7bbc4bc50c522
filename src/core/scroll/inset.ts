import { flatParent, styleOf } from '../page/dom.js';
import type { ScrollPosition } from './scroll-position.js';

/** `--scroll-inset-start` from outside a scroller is about another scroller's edge. */
export function insetApplies(element: Element, { scroller, isPage }: ScrollPosition): boolean {
  const outside = isPage ? null : flatParent(scroller);
  const valueOn = (node: Element): string => styleOf(node).getPropertyValue('--scroll-inset-start');
  return !outside || valueOn(outside) !== valueOn(element);
}
