import { flatParent, styleOf } from '../../../core/page/dom.js';
import { NAMES, type Axis } from '../../../core/scroll/axis.js';
import { givesOverflowToPage } from '../../../core/scroll/find-scroller.js';
import type { ScrollPosition } from '../../../core/scroll/scroll-position.js';

/** What `position: sticky` inside `element` has to allow for. */
export function stickySurroundings(
  element: Element,
  { scroller, isPage }: ScrollPosition,
  axis: Axis,
): { native: boolean; padding: { start: number; end: number } } {
  let native = true;
  for (let node: Element | null = element; node && node !== scroller; node = flatParent(node)) {
    const { [NAMES[axis].overflow]: overflow, display } = styleOf(node);
    const clips = /hidden|auto|scroll/.test(overflow) && !/^(contents|inline)$/.test(display);
    if (clips && !givesOverflowToPage(node)) native = false;
  }
  const padding = (edge: string): number =>
    isPage
      ? 0
      : parseFloat(styleOf(scroller).getPropertyValue(`padding-${NAMES[axis].logical}-${edge}`));
  return { native, padding: { start: padding('start') || 0, end: padding('end') || 0 } };
}
