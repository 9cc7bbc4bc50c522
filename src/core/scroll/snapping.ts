import { styleOf } from '../page/dom.js';
import { Overrides } from '../page/overrides.js';
import { styledBoxOf } from './scroller-boxes.js';

const suspended = new WeakMap<
  Element,
  { type: string; style: Overrides; undos: Set<() => void> }
>();

/** The author's `scroll-snap-type`, even while it is suspended. */
export const snapTypeOf = (scroller: Element): string =>
  suspended.get(scroller)?.type ?? styleOf(styledBoxOf(scroller)).scrollSnapType;

/**
 * Snapping would undo each small step, so scripted scrolling turns it off. Returns the undo. It is
 * on again once all who turned it off have undone that.
 */
export function suspendSnapping(scroller: Element): () => void {
  const type = snapTypeOf(scroller);
  if (type === 'none') return () => {};
  if (!suspended.has(scroller))
    suspended.set(scroller, {
      type,
      style: new Overrides(styledBoxOf(scroller)),
      undos: new Set(),
    });
  const { style, undos } = suspended.get(scroller)!;
  const undo = (): void => {
    if (!undos.delete(undo) || undos.size) return;
    suspended.delete(scroller);
    style.restore();
  };
  undos.add(undo);
  style.set({ 'scroll-snap-type': 'none!important' });
  return undo;
}
