// Which places to mount, given what is mounted and where the viewport lies on it.
import { clamp } from '../../physics/clamp.js';
import type { Anchor } from './anchor.js';
import type { ListModel } from './list-model.js';
import { contains, type IndexRange } from './order.js';
import { firstPlace, lastPlace, type RowWindow, type View } from './row-window.js';

/** However small the rows or large the viewport, no more than this many are mounted. */
export const MAX_MOUNTED = 3000;
/** The same, while the mounted rows have next to no size. */
const MAX_SIZELESS = 400;
/** The most that one batch mounts. */
const BATCH_VIEWPORTS = 3;
/** Mounting one row too many is cheaper than the second layout that one row too few would need. */
const SURPLUS = 1.1;

export interface FillOptions {
  /** After a jump only the viewport is covered, so that it paints sooner. */
  coverage: 'viewport' | 'overscan';
  /** This frame's movement. The overscan that way is wider, and is filled a batch at a time. */
  scrollDelta: number;
  /** How many rows fit in a frame's time. */
  batchSize: number;
  /** Places that stay mounted, along with all between them and the viewport, if that is few enough. */
  held: number[];
}

const placesIn = ({ sizes }: ListModel, px: number): number =>
  Math.min(Math.ceil(px / sizes.estimate), MAX_MOUNTED / 2);

/** The px to mount beyond a side that the viewport is moving towards by `scrollDelta`. */
export function overscanFor(model: ListModel, viewport: number, scrollDelta: number): number {
  const reach = Math.min(viewport, 200 * model.sizes.estimate);
  return model.overscan ?? reach / 2 + clamp(scrollDelta, 0, reach);
}

/** The whole lines that hold those of these places that the list has. */
function linesIn({ order, lineAt }: ListModel, start: number, end: number): IndexRange {
  return {
    start: lineAt(Math.max(start, order.min)).start,
    end: lineAt(Math.min(end, order.max) - 1).end,
  };
}

/** A first range for an anchor: `mounted` if that holds it, or else about a viewport around it. */
export function rangeAround(
  model: ListModel,
  { place, depth }: Anchor,
  viewport: number,
  mounted: IndexRange,
): IndexRange {
  if (contains(mounted, place)) return linesIn(model, mounted.start, mounted.end);
  const count = (px: number): number => placesIn(model, clamp(px, 0, viewport) * SURPLUS);
  const end = Math.min(model.order.max, place + Math.max(1, count(viewport - depth)));
  const start = Math.min(place - count(depth), end - count(viewport));
  // Rows that are in view already must not be dropped on a guess, only to be mounted again.
  return mounted.start < mounted.end && start <= mounted.end && end >= mounted.start
    ? linesIn(model, Math.min(start, mounted.start), Math.max(end, mounted.end))
    : linesIn(model, start, end);
}

/**
 * The next step towards covering the viewport and its overscan; the window's own range when there
 * is none. It keeps `anchor` mounted. `short` says that the viewport is not covered yet.
 */
export function nextRange(
  model: ListModel,
  window: RowWindow,
  view: View,
  anchor: number,
  { coverage, scrollDelta, batchSize, held }: FillOptions,
): IndexRange & { short: boolean } {
  const { rows, hasFirst, hasLast } = window;
  const head = rows[0];
  const foot = rows.at(-1)!;
  // The scroller will not show what lies beyond an end of the list.
  const from = hasLast ? Math.min(view.top, window.size - view.size) : view.top;
  const to = (hasFirst ? Math.max(view.top, 0) : view.top) + view.size;
  const before = overscanFor(model, view.size, -scrollDelta);
  const after = overscanFor(model, view.size, scrollDelta);
  const sizeless = foot.end - head.start < rows.length / 2;
  const batches = coverage === 'overscan' && model.overscan === undefined;
  const batch = batches ? Math.min(batchSize, placesIn(model, BATCH_VIEWPORTS * view.size)) : 0;

  const needed = (gap: number, overscan: number, blank: boolean, ahead: boolean): number => {
    // Rows that get their size only near the viewport would never fill the overscan.
    const px = gap + (coverage === 'overscan' && !blank ? overscan : 0);
    return px > 0
      ? Math.max(placesIn(model, px), ahead ? batch : 0, sizeless ? rows.length : 0)
      : 0;
  };
  const gapBefore = hasFirst ? -Infinity : head.start - from;
  const gapAfter = hasLast ? -Infinity : to - foot.end;
  const addBefore = needed(gapBefore, before, head.unmeasuredReason === 'blank', scrollDelta < 0);
  const addAfter = needed(gapAfter, after, foot.unmeasuredReason === 'blank', scrollDelta > 0);

  // Unmounting costs as much as mounting, so do it in a frame that mounts rows anyway.
  const waits = !addBefore && !addAfter && model.overscan === undefined;
  const slack = waits ? (BATCH_VIEWPORTS + 1) * view.size : 0;
  let { start, end } = window;
  // A batch of rows larger than expected stays, or it would be mounted anew in every frame.
  if (scrollDelta >= 0 && head.start < from - before - slack)
    start = Math.min(anchor, lastPlace(window, from - before));
  if (scrollDelta <= 0 && foot.end > to + after + slack)
    end =
      Math.max(
        anchor,
        firstPlace(window, (row) => row.end >= to + after),
      ) + 1;

  const room = Math.max(0, (sizeless ? MAX_SIZELESS : MAX_MOUNTED) - (end - start));
  const growAfter = Math.min(addAfter, addBefore ? Math.ceil(room / 2) : room);
  start -= Math.min(addBefore, room - growAfter);
  end += growAfter;
  const heldStart = Math.min(start, ...held);
  const heldEnd = Math.max(end - 1, ...held) + 1;
  const fits = heldEnd - heldStart <= MAX_MOUNTED;
  return {
    ...linesIn(model, fits ? heldStart : start, fits ? heldEnd : end),
    short: Math.max(gapBefore, gapAfter) > 0,
  };
}
