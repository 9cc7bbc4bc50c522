// What only some selections need: copying, checkboxes, and the keys of a table's head.
import { LIST_PORT, type ListPort } from '../dom/list-port.js';
import { hasCells } from '../dom/semantics.js';
import { checkboxes, type SelectingElement, type SelectionAccess } from './checkboxes.js';
import { copyRows } from './copy-rows.js';
import { gridKeys } from './grid-keys.js';

export function selectionTools(
  wrapper: SelectingElement,
  element: Element,
  access: SelectionAccess,
  signal: AbortSignal,
): void {
  const host = element as HTMLElement & { [LIST_PORT]: ListPort; requestUpdate(): void };
  copyRows(wrapper, host, (index) => access.selection.hasIndex(index), signal);
  checkboxes(wrapper, host, access, signal);
  if (hasCells(host)) gridKeys(wrapper, host, access.cursor, signal);
}
