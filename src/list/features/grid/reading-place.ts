import type { ListHandle } from '../../dom/list-handle.js';
import type { ListContent } from '../../dom/row.js';
import { viewOf } from '../../engine/plan.js';
import { readingOf } from '../../engine/targets.js';
import { extentAt } from '../../model/row-window.js';

type Held = NonNullable<ListContent['anchor']>;

/**
 * Returns a way to hold the item being read through a change of lines. It is the same item, at the
 * same depth, until something else moves it: a run of resizes must not pass the part on to its
 * neighbours.
 */
export function readingPlace(list: ListHandle): () => ListContent['anchor'] {
  let held: { anchor: Held; travelled: number; source: unknown } | undefined;

  function take(): Held {
    const { position, rows } = list.layout;
    const { window, windowStart, reading } = position;
    const { place, offset: passed } = readingOf(position);
    const { start, end } = extentAt(window, place);
    const depth = start - viewOf(windowStart, reading).top;
    // A line that has become too short to reach the viewport shows the share of it that it showed.
    // A folded section has no line.
    const passedOf = (size: number): number =>
      passed < size - 1 || start === end ? passed : (passed * size) / (end - start);
    return {
      index: rows[place - window.start].index,
      depth,
      depthFor: (row) => depth + passed - passedOf(row.end - row.start),
    };
  }

  /** An end of the list may be all that keeps it from its depth, until the lines change again. */
  function hasMoved({ index, depthFor }: Held): boolean {
    const { position, rows } = list.layout;
    const { window, windowStart, reading, total } = position;
    if (reading.start < 1 || reading.start + reading.size > total - 1) return false;
    const row = window.rows[rows.findIndex((mounted) => mounted.index === index)];
    return !row || Math.abs(row.start - viewOf(windowStart, reading).top - depthFor!(row)) > 1;
  }

  return () => {
    const { position, content } = list.layout;
    const { source } = content;
    if (source !== list.content.source || position.state === 'hidden' || !list.bookmark)
      return (held = undefined);
    const { travelled } = position.reading;
    if (held?.travelled !== travelled || held.source !== source || hasMoved(held.anchor))
      held = { anchor: take(), travelled, source };
    return held.anchor;
  };
}
