import { flatParent, styleOf } from '../../core/page/dom.js';
import { px } from '../../core/page/overrides.js';
import { NAMES, type Axis } from '../../core/scroll/axis.js';
import { givesOverflowToPage } from '../../core/scroll/find-scroller.js';
import type { ScrollPosition } from '../../core/scroll/scroll-position.js';
import { drawnScrollbars } from '../../core/scroll/scroller-boxes.js';
import { scaleOf, viewportOf } from '../../core/scroll/viewport.js';
import { overlap, type Span } from './geometry.js';

/** The px left to a scrollbar that lies over the content. */
const OVERLAY_SCROLLBAR = 8;

/** Where the frame belongs: over the part of a scroller's viewport that a list passes through. */
export interface Placement {
  style: Record<'position' | 'left' | 'top' | 'width' | 'height' | 'direction', string>;
  /** The part of the viewport that the frame covers. */
  span: Span;
  /** The px of its far side that a scrollbar takes. */
  scrollbar: number;
  /** The px of that side that the list's padding keeps free of rows. */
  padding: number;
}

const spanOf = (rect: DOMRect, axis: Axis): Span => ({
  start: rect[NAMES[axis].near],
  end: rect[NAMES[axis].far],
});

/** The viewports of the boxes that clip a scroller. */
function clipsAround(scroller: Element): DOMRect[] {
  const clips: DOMRect[] = [];
  for (let box = scroller; styleOf(box).position !== 'fixed' && (box = flatParent(box)!);) {
    const { overflow, display } = styleOf(box);
    if (overflow !== 'visible' && display !== 'contents' && !givesOverflowToPage(box))
      clips.push(viewportOf(box));
  }
  return clips;
}

/** Whether an absolute frame would scroll away with the rows. Otherwise it moves with the scroller, unaided. */
function wouldScroll(origin: Element, { scroller, isPage }: ScrollPosition): boolean {
  let isPositioned = isPage;
  for (let box: Element | null = origin; (box = flatParent(box));) {
    isPositioned ||= styleOf(box).position !== 'static';
    if (box === scroller) return isPositioned;
  }
  return false;
}

function scrollbarOver({ scroller, isPage }: ScrollPosition, axis: Axis, cross: Axis): number {
  const { outer, client } = NAMES[cross];
  const own = isPage
    ? scroller.ownerDocument.defaultView![axis === 'vertical' ? 'innerWidth' : 'innerHeight']
    : (scroller as HTMLElement)[outer] - 2 * scroller.clientTop;
  const takesRoom = own - scroller[client] > 2;
  return drawnScrollbars.get(scroller)?.[axis] || (takesRoom ? 0 : OVERLAY_SCROLLBAR);
}

export function placementOf(
  frame: HTMLElement,
  list: Element,
  scroll: ScrollPosition,
  axis: Axis,
): Placement {
  const isVertical = axis === 'vertical';
  const cross = isVertical ? 'horizontal' : 'vertical';
  const { direction, paddingInlineEnd, paddingBottom } = styleOf(list);
  const isRtl = direction === 'rtl';
  const view = viewportOf(scroll.scroller);
  const own = viewportOf(list);
  const clips = [view, ...clipsAround(scroll.scroller)];
  const along = clips.map((rect) => spanOf(rect, axis)).reduce(overlap);
  const across = [own, ...clips].map((rect) => spanOf(rect, cross)).reduce(overlap);
  const [x, y] = isVertical ? [across, along] : [along, across];

  // Move the frame by its measured error, which works whatever its containing block is.
  const now = frame.getBoundingClientRect();
  const scale = scaleOf(frame, now, 'horizontal');
  const moved = (side: 'left' | 'top', to: number): string => {
    const off = Math.abs(to - now[side]) > 0.1 ? to - now[side] : 0;
    return px((parseFloat(frame.style[side]) || 0) + off / scale);
  };
  const lengthOf = ({ start, end }: Span): number => Math.max(0, end - start) / scale;
  const cut =
    (isRtl && !isVertical ? view.right - x.end : along.start - spanOf(view, axis).start) / scale;
  const spare = isRtl && isVertical ? x.start - view.left : spanOf(view, cross).end - across.end;
  return {
    style: {
      position: wouldScroll(frame.parentElement!, scroll) ? 'fixed' : 'absolute',
      left: moved('left', x.start),
      top: moved('top', y.start),
      width: px(lengthOf(x)),
      height: px(lengthOf(y)),
      direction,
    },
    span: { start: cut, end: cut + lengthOf(along) },
    scrollbar: Math.max(0, scrollbarOver(scroll, axis, cross) - spare / scale),
    padding: parseFloat(isVertical ? paddingInlineEnd : paddingBottom) || 0,
  };
}
