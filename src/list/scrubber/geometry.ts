// Where a scrubber lies and what it shows, as numbers.
import { clamp } from '../../physics/clamp.js';
import type { ListLayout } from '../dom/list-handle.js';

type Position = ListLayout['position'];

/** In px from the viewport's start edge. */
export interface Span {
  start: number;
  end: number;
}

export const overlap = (a: Span, b: Span): Span => ({
  start: Math.max(a.start, b.start),
  end: Math.min(a.end, b.end),
});

/** Where rows show, clear of bars and of a table's head and foot. */
export const rowsSpan = ({ reading: { start, size, inset }, total }: Position): Span =>
  overlap({ start: inset, end: size }, { start: -start, end: total - start });

/** The px that the rows can scroll by, and how many of those they have. */
export const travelOf = ({
  reading: { start, size, inset },
  total,
}: Position): { range: number; done: number } => ({
  range: total - size + inset,
  done: start + inset,
});

/**
 * The share that a point on a rail of `count` labels stands for. `along` runs from 0 to 1 over the
 * rail. A tap means the label that it is on; a drag also reaches what lies between two.
 */
export function railShare(along: number, count: number, isTap: boolean): number {
  const label = clamp(along * count - 0.5, 0, count - 1);
  return (isTap ? Math.round(label) : label) / (count - 1) || 0;
}

/** How many labels of this many characters fit along a rail. */
export function labelsFitting(
  length: number,
  fontSize: number,
  characters: number | undefined,
): number {
  const ems = characters ? 0.65 * characters + 0.9 : 1.35;
  return Math.max(2, Math.floor(length / (ems * fontSize)));
}
