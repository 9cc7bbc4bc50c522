import type { QueryInput } from '../../data/steps.js';
import type { Contents } from '../../dom/content.js';
import type { ListPort } from '../../dom/list-port.js';
import type { Row } from '../../dom/row.js';
import type { Look } from './cell-look.js';

export interface TableToolContext {
  host: HTMLElement & {
    /** The frameworks' components render into `detail` themselves. */
    renderDetail?: (item: never, index: number, detail: HTMLElement) => unknown;
    /** The keys of the rows whose details are open. */
    openDetails: Set<unknown>;
    toggleDetail(index: number): unknown;
  };
  list: ListPort & { contents: Pick<Contents, 'set' | 'release'> };
  store: QueryInput;
  looks(): Look[];
}

/** A row's cells. With dividers, their parent lies within the row's box. */
export function cellsIn({ element }: Row): HTMLElement[] {
  const line = [element, element?.firstElementChild].find((box) =>
    box?.matches('[data-table-row]:not([aria-busy])'),
  );
  return [...(line?.querySelectorAll<HTMLElement>(':scope > :not([data-detail])') ?? [])];
}
