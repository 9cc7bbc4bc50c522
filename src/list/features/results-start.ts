import type { ListFeature, ListHandle } from '../dom/list-handle.js';
import type { ViewportMetrics } from '../engine/ports.js';
import { endAnchor, topAnchor } from '../model/anchor.js';

/** Shows the results of a new query from their first row. */
export function resultsStart(
  host: { reverse: boolean; follow?: boolean },
  list: ListHandle,
  query: { restarts: number; rows?: unknown },
): ListFeature {
  let restarts = 0;
  let rows: unknown;
  let showsFirst = false;

  /** In a scroller around the list, going to the end would take the query's controls out of view. */
  const startsAtEnd = ({ scroller }: ViewportMetrics): boolean =>
    host.reverse && scroller === 'own';

  function isAtFirst(): boolean {
    const { window, reading, total } = list.layout.position;
    if (!window.rows.length) return false;
    return startsAtEnd(reading)
      ? window.hasLast && reading.start + reading.size > total - 1
      : window.hasFirst && reading.start + reading.inset < 1;
  }

  return {
    willUpdate() {
      const isRestart = restarts !== (restarts = query.restarts);
      if (isRestart) list.revise();
      // Items that arrive may be sorted in before the first row. A reader who is there stays there.
      const staysFirst = rows !== (rows = query.rows) && Boolean(rows) && isAtFirst();
      showsFirst ||= isRestart || staysFirst;
    },
    // A chat's results start at its end, where it is pinned already.
    pin: () =>
      showsFirst && !host.follow
        ? (shape, view) =>
            startsAtEnd(view) ? endAnchor(shape.order, view.size) : topAnchor(shape, view)
        : undefined,
    afterLayout() {
      if (list.layout.rows.length) showsFirst = false;
    },
  };
}
