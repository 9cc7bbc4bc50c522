import type { IndexRange } from '../model/order.js';

/** Divides a list's items into lines. */
export interface Layout {
  /** The indices that share a line with this one. */
  lineAt(index: number): IndexRange;
}

/** One item on each line, in normal flow. */
export const flow: Layout = { lineAt: (index) => ({ start: index, end: index + 1 }) };
