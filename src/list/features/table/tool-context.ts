import type { QueryInput } from '../../data/steps.js';
import type { ListPort } from '../../dom/list-port.js';
import type { Row } from '../../dom/row.js';
import type { Look } from './cell-look.js';

export interface TableToolContext {
  host: HTMLElement;
  list: ListPort;
  store: QueryInput;
  looks(): Look[];
}

/** A row's cells. With dividers, their parent lies within the row's box. */
export function cellsIn({ element }: Row): HTMLElement[] {
  const line = [element, element?.firstElementChild].find((box) =>
    box?.matches('[data-table-row]:not([aria-busy])'),
  );
  return [...(line?.children ?? [])] as HTMLElement[];
}
