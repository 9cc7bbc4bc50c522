import type { ListFeature, ListHandle } from './list-handle.js';
import type { Row } from './row.js';
import { writeAttribute } from './semantics.js';

/** In a list that is a live region, mutes the window while old rows enter it. Rows added at the end are news. */
export function liveRegion(host: Element, list: ListHandle, windowBox: Element): ListFeature {
  let known: readonly Row[] = [];
  let knownContent: unknown;
  /** The list's last row, if that is mounted. Its place follows the data. */
  let last: Row | undefined;

  return {
    afterLayout() {
      const { rows, content, position } = list.layout;
      if (rows === known) return;
      if (host.matches('[role=log], [aria-live]')) {
        const isOld = (row: Row): boolean => (last ? row.place <= last.place : rows.length > 1);
        if (rows.some((row) => isOld(row) && !known.includes(row)))
          writeAttribute(windowBox, 'aria-live', 'off');
        else if (content !== knownContent) writeAttribute(windowBox, 'aria-live', undefined);
      }
      known = rows;
      knownContent = content;
      last = position.window.hasLast ? rows.at(-1) : undefined;
    },
  };
}
