import { clamp } from '../physics/clamp.js';

/** Short enough to tell a position by, long enough to grab. */
const MIN_THUMB = 32;

interface Range {
  offset: number;
  max: number;
  viewport: number;
}

/** The thumb's length, and its distance from the start of a track `track` px long. */
export function thumbOf(
  { offset, max, viewport }: Range,
  track: number,
): { start: number; length: number } {
  const length = Math.min(track, Math.max(MIN_THUMB, (track * viewport) / (viewport + max) || 0));
  return { start: (track - length) * clamp(offset / max || 0, 0, 1), length };
}

/** The offset at which the thumb is `start` px along the track. */
export function offsetAt(range: Range, track: number, start: number): number {
  return range.max * clamp(start / (track - thumbOf(range, track).length) || 0, 0, 1);
}
