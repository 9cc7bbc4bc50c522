import { writeAttribute } from '../../dom/semantics.js';
import type { FieldKind } from '../../data/fields/field-cache.js';
import type { Column } from './column.js';

export type Look = Column & { kind?: FieldKind; isHidden?: boolean };

/** Tells the styles which column a cell, of the head or of a row, is in. */
export function giveLook(
  cell: HTMLElement,
  { field, align, pinned, kind, isHidden }: Look,
  at: number,
): void {
  const side = align ?? (kind === 'number' || kind === 'duration' ? 'end' : 'start');
  writeAttribute(cell, 'data-field', field);
  writeAttribute(cell, 'data-align', side === 'start' ? undefined : side);
  writeAttribute(cell, 'data-kind', kind === 'text' ? undefined : kind);
  writeAttribute(cell, 'data-pinned', pinned);
  cell.hidden = Boolean(isHidden);
  // A cell that is not displayed then leaves the others in their columns.
  cell.style.gridColumn = `${at + 1}`;
  for (const edge of ['start', 'end'])
    cell.style.setProperty(`inset-inline-${edge}`, edge === pinned ? `var(--_pin-${at})` : '');
}
