import { overscanFor } from '../model/fill.js';
import type { ListModel } from '../model/list-model.js';
import { APPROACH } from './plan-runway.js';
import { headingOf, type Position } from './plan.js';
import type { ViewportMetrics } from './ports.js';

/**
 * Most frames of a scroll need no rows and no correction. Returns the position after such a frame,
 * or undefined if this one needs a pass.
 */
export function planCoasting(
  last: Position,
  reading: ViewportMetrics,
  model: ListModel,
): Position | undefined {
  const { window, state } = last;
  const { start, size, atRest } = reading;
  const scrollDelta = start - last.reading.start;
  if (state !== 'resting' && (state !== 'scrolling' || atRest)) return undefined;
  const next: Position = { ...last, reading, scrollDelta, state: atRest ? state : 'scrolling' };
  if (!scrollDelta) return next;

  const top = start - last.windowStart;
  const forward = scrollDelta > 0;
  const ahead = forward ? window.rows.at(-1)!.end - top - size : top - window.rows[0].start;
  const needsPass =
    // Each step of the thumb may stand for many rows.
    reading.input === 'thumb' ||
    last.coverage === 'viewport' ||
    ahead < overscanFor(model, size, Math.abs(scrollDelta)) ||
    (forward ? window.hasLast : window.hasFirst) ||
    start <= (!forward && Math.abs(last.drift) >= 1 ? APPROACH * size : 1) ||
    start + size >= last.total - 1;
  const heading = last.owesDrift ? 0 : headingOf(reading, scrollDelta);
  return needsPass ? undefined : { ...next, heading, reason: 'anchor-row', kept: undefined };
}
