import { styleOf } from '../page/dom.js';
import { styledBoxOf } from './scroller-boxes.js';

const PROPERTY = 'scroll-snap-type';
const suspended = new WeakMap<Element, string>();

/** The author's `scroll-snap-type`, even while it is suspended. */
export const snapTypeOf = (scroller: Element): string =>
  suspended.get(scroller) ?? styleOf(styledBoxOf(scroller)).scrollSnapType;

/** Snapping would undo each small step, so scripted scrolling turns it off. Returns the undo. */
export function suspendSnapping(scroller: Element): () => void {
  const snapType = snapTypeOf(scroller);
  if (snapType === 'none' || suspended.has(scroller)) return () => {};
  const box = styledBoxOf(scroller);
  const { style } = box;
  const hadAttribute = box.hasAttribute('style');
  const before = [style.getPropertyValue(PROPERTY), style.getPropertyPriority(PROPERTY)] as const;
  suspended.set(scroller, snapType);
  style.setProperty(PROPERTY, 'none', 'important');
  return () => {
    suspended.delete(scroller);
    style.setProperty(PROPERTY, ...before);
    if (!hadAttribute && !box.getAttribute('style')) box.removeAttribute('style');
  };
}
