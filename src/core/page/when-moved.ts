import { evenShares } from '../../physics/even-shares.js';
import { pageOf } from './dom.js';

/** The `rootMargin` that shrinks the viewport to the element's box. */
export function marginAround(element: Element): string {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  const { clientWidth, clientHeight } = pageOf(element);
  return [top, clientWidth - right, clientHeight - bottom, left]
    .map((inset) => `${-Math.floor(inset)}px`)
    .join(' ');
}

/** Calls `changed` at first, and whenever a move changes how much of the element is in its old box. */
export function watchPlace(element: Element, changed: () => void): () => void {
  const observer = new IntersectionObserver(changed, {
    root: element.ownerDocument,
    rootMargin: marginAround(element),
    threshold: evenShares(101),
  });
  observer.observe(element);
  return () => observer.disconnect();
}

/** Calls `moved` when the element is no longer where it is now. Returns a way to stop. */
export function whenMoved(element: Element, moved: () => void): () => void {
  const { top, left } = element.getBoundingClientRect();
  return watchPlace(element, () => {
    const now = element.getBoundingClientRect();
    if (now.top !== top || now.left !== left) moved();
  });
}
