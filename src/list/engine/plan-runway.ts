// The second half of a plan: where the mounted rows lie on the runway. As pure as the first.
import { clamp } from '../../physics/clamp.js';
import type { RowWindow, View } from '../model/row-window.js';
import { RUNWAY, type Room } from '../model/runway.js';
import type { Plan, Position } from './plan.js';

/** The thumb may be off by this share of the track before the runway is laid out again. */
const THUMB_TOLERANCE = 0.005;
/** Within this many viewports of the start, keys begin to use up the drift. */
export const APPROACH = 4;
/** With less offset left than this, steps are too short to take a correction out of. */
const LEAST_STEP = 40;

/** Where the window, the viewport and the runway's end are to lie. */
export interface RunwayPlan {
  windowStart: number;
  start: number;
  total: number;
}

/**
 * Places a window that has been filled around `view`. Where the offset cannot be written, the
 * window moves instead, which looks the same. The drift that leaves is made up later, by moving
 * the window and the offset together.
 */
export function planRunway(
  plan: Plan,
  { reading, total: oldTotal }: Pick<Position, 'reading' | 'total'>,
  window: RowWindow,
  { top, size, inset }: View,
  room: Room,
): RunwayPlan {
  const { writes, heading, scrollDelta } = plan;
  const { hasFirst, hasLast } = window;
  const isFar = writes === 'offset' && plan.start === undefined;
  let start = writes === 'offset' ? (plan.start ?? room.before + top) : reading.start;
  let windowStart = start - top;
  let total = oldTotal;
  // New rows with no size are about to render, and what they add to the runway is not known yet.
  if (window.sizeless && plan.reason === 'anchor-row' && start === reading.start)
    return { windowStart, start, total };
  const isStill = plan.state === 'seeking' ? Math.abs(start - reading.start) < 1 : reading.atRest;
  const suffices = (px: number, ideal: number): boolean => {
    if (!isStill) return px >= Math.min(ideal / 2, 2 * size);
    // On an endless side, it is enough to keep plenty of scroll range left.
    const tolerance = ideal === RUNWAY / 2 ? Infinity : total * THUMB_TOLERANCE;
    return Math.abs(px - ideal) <= Math.min(ideal / 4, tolerance) + 1;
  };

  const drift = room.before - windowStart;
  const previous = start - scrollDelta;
  const approaches = reading.input === 'key' && heading < 0 && previous < APPROACH * size;
  if (Math.abs(drift) <= plan.leeway) {
    windowStart = room.before;
  } else if (approaches && Math.abs(drift) <= previous / 4) {
    // Keys are animated, and WebKit ends that at any write. Rows that move a little more or less
    // than the offset get to the start together with it.
    windowStart += drift * Math.min(1, -scrollDelta / previous);
  } else if (reading.hasNeighbour && writes !== 'offset') {
    // A neighbouring list shares the offset, so spread the drift over the whole way back to the start.
    windowStart += drift * (start < 1 ? 1 : Math.max(0, -scrollDelta / previous));
  } else if (writes === 'offset') {
    const exact = isStill && room.trueScale && (room.measured || plan.owesDrift);
    // Scroll offsets may be whole px only.
    let shift = hasFirst
      ? drift
      : exact || !suffices(windowStart, room.before)
        ? Math.round(drift)
        : 0;
    // The correction is subtracted from the user's step, so the thumb slows down but never reverses. The
    // last px is left for the browser, which rounds the offset that it animates.
    const step = isStill ? 0 : Math.max(0, Math.abs(scrollDelta) - 1);
    if (shift * heading < 0 && room.trueScale && (heading > 0 || previous >= LEAST_STEP))
      shift = clamp(shift, -step, step);
    windowStart += shift;
    start += shift;
    total += shift;
  }

  const end = windowStart + window.size;
  const isDue = hasLast || isFar || plan.revised || (isStill && room.trueLength);
  if (writes !== 'nothing' && (isDue || !suffices(total - end, room.after)))
    total = hasLast ? end + room.after : Math.round(end + room.after);
  if (writes === 'offset') return { windowStart, start, total };

  // The runway must not end before the viewport does, nor a gap show at either end of the rows.
  total = Math.max(total, Math.min(oldTotal, start + size));
  // A late pass leaves the gap of rows that shrank to the next frame, which can shorten the runway.
  if (hasLast && (!plan.late || plan.reason === 'target'))
    windowStart += Math.max(0, Math.min(start + size, total) - end - room.after);
  if (hasFirst) windowStart = Math.min(windowStart, Math.max(room.before, start + inset));
  return { windowStart, start, total };
}
