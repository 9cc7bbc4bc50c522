// The rows that a list can be sent to, and where in the viewport they are to end up.
import { clamp } from '../../physics/clamp.js';
import { alignedTop, inLineOf, type Anchor } from '../model/anchor.js';
import type { ListModel, ListShape } from '../model/list-model.js';
import { contains } from '../model/order.js';
import {
  extentAt,
  SLIVER,
  visiblePlaces,
  type Extent,
  type RowWindow,
  type View,
} from '../model/row-window.js';
import { viewOf, type Position } from './plan.js';

/** A smooth scroll shows at most this many viewports of the way; it skips the rest. */
export const SMOOTH_VIEWPORTS = 3;

/** The row being read, and how many px of it have scrolled past the start edge. */
export interface ListPosition {
  index: number;
  offset: number;
}

export interface Target {
  /**
   * Only a `request` counts as scrolling. Only the user interrupts a `return`, since others may be
   * putting back an offset that is out of date.
   */
  kind: 'request' | 'return' | 'opening';
  index(): number;
  /** From 0 for the viewport's start to 1 for its end. Without it, the nearest edge or none. */
  align?: number;
  /** Scrolls this many px further. */
  offset?: number;
  smooth?: boolean;
  /** Replaces the alignment. */
  top?(row: Extent, view: View, window: RowWindow): number;
  /** What the list's `position` reads as until the trip has begun. */
  position?: ListPosition;
}

/** What is settled when a trip begins, because it would change on the way. */
export interface Aim {
  /** Where the row lay: before the viewport (-1), after it (1), or in it. */
  side: number;
  /** The row's px into the viewport, for a trip that leaves it there. */
  depth: number;
  /** The px that a smooth scroll shows. */
  distance: number;
}

function topFor(target: Target, aim: Aim, place: number, window: RowWindow, view: View): number {
  const { align, offset = 0 } = target;
  const row = extentAt(window, place);
  if (target.top) return target.top(row, view, window);
  if (align !== undefined) return alignedTop(row, view, align) + offset;
  const tops = [alignedTop(row, view, 0), alignedTop(row, view, 1)];
  return aim.side ? Math[aim.side > 0 ? 'min' : 'max'](...tops) + offset : row.start - aim.depth;
}

export function aimAt(
  target: Target,
  place: number,
  { window, windowStart, reading }: Position,
): Aim {
  const view = viewOf(windowStart, reading);
  const reach = SMOOTH_VIEWPORTS * view.size;
  if (!contains(window, place)) {
    const side = place < window.start ? -1 : 1;
    return { side, depth: 0, distance: window.rows.length ? side * reach : 0 };
  }
  const row = extentAt(window, place);
  const [first, last] = [0, 1].map((align) => alignedTop(row, view, align) - view.top);
  const aim = {
    side: first * last > 0 ? Math.sign(first) : 0,
    depth: row.start - view.top,
    distance: 0,
  };
  return {
    ...aim,
    distance: clamp(topFor(target, aim, place, window, view) - view.top, -reach, reach),
  };
}

/** The anchor with the share `left` of the way still to go. */
export function anchorFor(
  target: Target,
  aim: Aim,
  place: number,
  left: number,
  viewport: number,
): Anchor {
  const short = Math.round(aim.distance * left);
  return {
    place,
    depth: (target.align ?? (aim.side > 0 ? 1 : 0)) * viewport + short,
    top: (window, view) => topFor(target, aim, place, window, view) - short,
  };
}

/** Whether the row is still to come, or the rows that would fill the viewport after it. */
export function isToCome(
  target: Target,
  { growsFrom, sizes }: ListModel,
  viewport: number,
): boolean {
  if (growsFrom === undefined || target.kind === 'opening') return false;
  const after = target.align === undefined ? 0 : ((1 - target.align) * viewport) / sizes.estimate;
  return target.index() + after >= growsFrom;
}

/** Index 0 where the list's `anchor` puts it. Undefined if that is simply the list's start. */
export function openingTarget(
  { order, anchor, reverse }: ListShape,
  start: number,
): Target | undefined {
  const place = order.placeOf(0);
  if (!anchor && !reverse && place === order.min) return undefined;
  const at = reverse ? 1 - anchor : anchor;
  // With no row from 0 up, the edge in question is the far side of row -1.
  const exists = place >= order.min && place < order.max;
  return {
    kind: 'opening',
    index: () => 0,
    align: at,
    top(row, view, { hasFirst }) {
      const top = alignedTop(row, view, Number(reverse === exists), at);
      // A scroller that already shows the list's start stays where it is.
      const showsStart = hasFirst && top + view.inset <= SLIVER;
      return showsStart ? (reverse ? 0 : top + view.inset) + Math.min(start, 0) : top;
    },
  };
}

/** The row being read, and how many px of it have scrolled past bars and stuck headers. */
export function readingOf({ window, windowStart, reading, place: anchored }: Position): {
  place: number;
  offset: number;
} {
  const view = viewOf(windowStart, reading);
  const place = inLineOf(window, visiblePlaces(window, view).start, anchored);
  return { place, offset: view.top - alignedTop(extentAt(window, place), view, 0) };
}

/**
 * Whether the list has a position of its own to come back to. It has none while the viewport starts
 * outside its rows, except at the start of a list that would open somewhere else.
 */
export function hasPosition({ window, reading, total }: Position, opensAtStart: boolean): boolean {
  const { start, size } = reading;
  const showsStart = !opensAtStart && start + size > 0 && start + size < total;
  return window.rows.length > 0 && start < total && (start > 0 || showsStart);
}
