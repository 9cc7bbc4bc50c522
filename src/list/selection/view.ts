import type { Axis } from '../../core/scroll/axis.js';
import type { ListPort } from '../dom/list-port.js';
import type { ListRange } from '../dom/range-change.js';

/** What a selection needs of the list's element. The optional members are those of the sticky lists. */
export interface ListElement extends HTMLElement {
  axis: Axis;
  controlled?: boolean;
  foldable?: boolean;
  items?: readonly unknown[];
  keyOf?: ((item: never) => unknown) | string;
  renderItem?: unknown;
  textOf?: unknown;
  readonly visibleRange: ListRange;
  scrollToIndex(index: number, options: { align: 'start' | 'end' }): unknown;
  toggleSection?(index: number, folded: boolean | undefined, level: number): unknown;
}

/** A list, as its element and as its features see it. */
export interface View {
  host: ListElement;
  list: ListPort;
}

/** Whether the list's headers can be folded, and so are items among its rows. */
export const isTree = ({ host, list }: View): boolean =>
  Boolean(host.foldable && list.content.source.sections);

/** In a table, the parent of a row's cells. With dividers, that lies within the row's box. */
export const tableRowOf = (element?: Element): Element | undefined =>
  [element, element?.firstElementChild].find((box) => box?.hasAttribute('data-table-row')) ??
  undefined;
