import { pageOf } from './dom.js';

const EVERY_PERCENT = Array.from({ length: 101 }, (_, percent) => percent / 100);

/** Calls `moved` when the element is no longer where it is now. Returns a way to stop. */
export function whenMoved(element: Element, moved: () => void): () => void {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  const { clientWidth, clientHeight } = pageOf(element);
  // The root is shrunk to the element's box, so any move changes how much of it intersects.
  const rootMargin = [top, clientWidth - right, clientHeight - bottom, left]
    .map((inset) => `${-Math.floor(inset)}px`)
    .join(' ');
  const observer = new IntersectionObserver(
    () => {
      const now = element.getBoundingClientRect();
      if (now.top !== top || now.left !== left) moved();
    },
    {
      root: element.ownerDocument,
      rootMargin,
      threshold: EVERY_PERCENT,
    },
  );
  observer.observe(element);
  return () => observer.disconnect();
}
