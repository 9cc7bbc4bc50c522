import type { Row } from '../../dom/row.js';
import type { IndexRange } from '../../model/order.js';
import type { ItemSource } from '../../model/item-source.js';

export type Style = Record<string, string>;

/** One way of putting a grid's items into lines, for one size of the grid and one version of its data. */
export interface Arrangement {
  lineAt(index: number): IndexRange;
  /** For the box that holds these rows, which are whole lines of one section. */
  parentStyle(rows: Row[]): Style;
  /** `isFirst` says that nothing comes before the row in its parent. */
  cellStyle(row: Row, isFirst: boolean): Style;
}

export const innermostSection = ({ sections }: ItemSource, index: number): IndexRange | undefined =>
  sections?.pathAt(index).at(-1);
