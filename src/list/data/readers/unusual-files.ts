// The code for files that are not plain rows. It is fetched only for such a file.
import { findItems, namedRows } from './find-items.js';
import type { Reader, ReplySettings, Warn } from './reader.js';
import { countNotes } from './table-notes.js';

export { lengthAbove } from './table-notes.js';

/** The items of a reader that has ended. `mayHaveNames` tells whether the first of these items may name the columns. */
export function itemsOf(
  {
    items: read,
    envelope,
    lacksItems,
    lastRows,
  }: Pick<Reader, 'items' | 'envelope' | 'lacksItems' | 'lastRows'>,
  { itemsPath, headerRow, footerRows }: ReplySettings,
  mayHaveNames: (items: unknown[]) => unknown,
  warn: Warn,
): unknown[] {
  let items = lacksItems ? findItems(envelope, itemsPath) : read;
  if (mayHaveNames(items)) items = namedRows(items, headerRow);
  const notes = footerRows ?? countNotes(lastRows ?? [], warn);
  return notes ? items.slice(0, -notes) : items;
}
