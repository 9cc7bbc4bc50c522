// What a selection needs only once the reader works in it: copying, and the keys of a table's head.
import { LIST_PORT, type ListPort } from '../dom/list-port.js';
import { hasCells } from '../dom/semantics.js';
import { copyRows } from './copy-rows.js';
import { gridKeys, type ActiveCell } from './grid-keys.js';

export function selectionTools(
  wrapper: HTMLElement & { selectedCount: number; activeIndex?: number },
  element: Element,
  cursor: ActiveCell,
  isSelected: (index: number) => boolean,
  signal: AbortSignal,
): void {
  const host = element as HTMLElement & { [LIST_PORT]: ListPort };
  copyRows(wrapper, host, isSelected, signal);
  if (hasCells(host)) gridKeys(wrapper, host, cursor, signal);
}
