/** A control in a column's label, whether a template has put it there or it is slotted in. */
export const controlInLabel = (cell: Element, selector: string): HTMLElement | undefined =>
  [cell, ...(cell.querySelector('slot')?.assignedElements() ?? [])]
    .map((box) => box.querySelector<HTMLElement>(selector))
    .find((control) => control !== null);
