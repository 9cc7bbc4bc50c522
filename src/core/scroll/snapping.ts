import { styleOf } from '../page/dom.js';
import { Overrides } from '../page/overrides.js';
import { styledBoxOf } from './scroller-boxes.js';

const suspended = new WeakMap<Element, string>();

/** The author's `scroll-snap-type`, even while it is suspended. */
export const snapTypeOf = (scroller: Element): string =>
  suspended.get(scroller) ?? styleOf(styledBoxOf(scroller)).scrollSnapType;

/** Snapping would undo each small step, so scripted scrolling turns it off. Returns the undo. */
export function suspendSnapping(scroller: Element): () => void {
  const snapType = snapTypeOf(scroller);
  if (snapType === 'none' || suspended.has(scroller)) return () => {};
  const style = new Overrides(styledBoxOf(scroller));
  suspended.set(scroller, snapType);
  style.set({ 'scroll-snap-type': 'none!important' });
  return () => {
    suspended.delete(scroller);
    style.restore();
  };
}
