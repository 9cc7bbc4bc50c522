// A list that `load-more` fills has only its first page after a reload. Its saved row may be on a later one.
import type { Bookmark } from '../dom/list-handle.js';
import { LIST_PORT, type ListPort } from '../dom/list-port.js';

/** A row further than this beyond the first page would take too many requests. */
const MAX_ROWS_AHEAD = 1000;

/** The list waits at its end, so the pagination loads a page. After each page, this seeks the saved row again. */
export function returnThroughPages(element: Element, row: Bookmark): void {
  const list = (element as Element & { [LIST_PORT]: ListPort })[LIST_PORT];
  const ending = new AbortController();
  // Deferred, because the list is iterating over its features now.
  const end = (): void => queueMicrotask(() => ending.abort());
  let inputs: number | undefined;
  let size = 0;

  function afterLayout(): void {
    const { position, content, rows, awaitsTarget } = list.layout;
    const { items, growth } = content.source;
    if (!rows.length || ending.signal.aborted) return;
    const { inputCount } = position.reading;
    // A list that loads its own pages waits for the row by itself.
    if (!items || growth || inputCount > (inputs ??= inputCount)) return end();
    if (size === (size = items.length)) {
      const isAtAnEnd = position.window.hasLast || position.window.hasFirst;
      return isAtAnEnd || awaitsTarget || position.state === 'seeking' ? undefined : end();
    }
    const isTooFar = row.index - size >= MAX_ROWS_AHEAD;
    // Also the first time, because a page may have come sooner than this code.
    list.restore(isTooFar ? { index: 0, offset: 0, key: undefined } : row);
    // The rows after it have to fill the view.
    if (isTooFar || size > row.index + rows.length) end();
  }

  list.plugIn({ afterLayout }, ending.signal);
}
