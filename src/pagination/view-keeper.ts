import { styleOf } from '../core/page/dom.js';
import { contentBoxes, OPAQUE } from '../core/scroll/find-scroller.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { viewportOf } from '../core/scroll/viewport.js';
import { subscribeUntil, watchTreeUntil } from '../core/page/until.js';
import { overridesUntil } from '../core/page/overrides.js';

/** By layout alone: an edge effect may be transforming the content meanwhile. */
function layoutTop(element: Element | null): number {
  const box = element as HTMLElement | null;
  return box ? box.offsetTop + layoutTop(box.offsetParent) : 0;
}

/** The innermost box at `y`, or the nearest to it. A virtual list counts as one box. */
function boxAt(parent: Element, y: number): Element | undefined {
  if (OPAQUE in parent) return undefined;
  const boxes = contentBoxes(parent).filter(
    (box) => 'offsetTop' in box && /static|relative/.test(styleOf(box).position),
  );
  const box = boxes.find((each) => each.getBoundingClientRect().bottom > y) ?? boxes.at(-1);
  return box && (boxAt(box, y) ?? box);
}

/**
 * Keeps what is on screen still while content is added before it, until `signal` aborts. Browsers
 * do not anchor at offset 0, which is just where this happens, and Safari does not at all.
 */
export function keepViewStill(
  position: ScrollPosition,
  content: Element,
  signal: AbortSignal,
  anchor = boxAt(content, viewportOf(position.scroller).top + position.vertical.viewport / 2),
): void {
  const { scroller, vertical } = position;
  const style = styleOf(scroller);
  // These keep their own place.
  if (OPAQUE in (anchor ?? content) || style.flexDirection === 'column-reverse') return;

  const measure = (): { top: number; range: number } => ({
    top: anchor?.isConnected ? layoutTop(anchor) - layoutTop(scroller) - vertical.spacer : NaN,
    range: scroller.scrollHeight,
  });
  let last = measure();
  let shift = 0;
  const task = {
    read(): void {
      const now = measure();
      // If the content was rendered anew, all that it has grown by is taken to lie before.
      const moved = now.top - last.top;
      shift = Number.isNaN(moved) ? now.range - last.range : moved;
      last = now;
    },
    write(): void {
      if (shift) position.correctBy('vertical', shift);
      shift = 0;
    },
  };
  overridesUntil(scroller, signal).set({ 'overflow-anchor': 'none' });
  subscribeUntil(position, task, signal);
  watchTreeUntil(content, () => position.invalidate(), signal);
}
