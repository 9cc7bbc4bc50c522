import type { PropertyValues } from 'lit';
import { callback, oneOf, text } from '../../core/element/converters.js';
import { emit } from '../../core/element/events.js';
import { warn } from '../../core/element/report.js';
import { setting } from '../../core/element/setting.js';
import type { Content } from '../dom/content.js';
import { COLUMN_CHANGED } from '../features/table/column.js';
import { addTableFeatures } from '../features/table/index.js';
import { tableStyles } from '../features/table/styles.js';
import { contains } from '../model/order.js';
import { StickyInfiniteList } from './sticky-infinite-list.js';
import { TableColumn } from './table-column.js';

export interface ColumnResizeDetail {
  /** The column's position, from 0. */
  column: number;
  field?: string;
  /** In px. */
  width: number;
}

/**
 * A virtual table of any length, with a sticky head, sticky section headers and pinned columns. It
 * is a `<sticky-infinite-list>` whose rows are cells. Its `<table-column>` children name the
 * columns; with none, those are the data's fields.
 *
 * @tag sticky-infinite-table
 * @csspart head - The box that sticks above the rows.
 * @csspart column - A column's cell in the head.
 * @csspart label - Its text, which is a button if it sorts.
 * @csspart resizer - The handle at its edge.
 * @csspart foot - The row of totals that sticks below the rows.
 * @csspart total - A column's cell in that row.
 * @fires sort-change - The user has pressed a column's label: `{ sort }`.
 * @fires column-resize - The user has resized a column: `{ column, field, width }`.
 * @fires detail-toggle - A row's detail was opened or closed: `{ item, index, open }`.
 * @cssprop [--table-cell-padding=0.5em 0.75em] - The padding of cells and headers.
 * @cssprop --table-rule-color - The lines between rows. By default, a tint of the text's colour.
 * @cssprop --table-head-background - By default, a tint of the text's colour on `--scroll-background`.
 * @cssprop --scroll-background - The colour of what sticks: the head, headers and pinned cells. By default, the page's background.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A tag in markup has no type argument.
export class StickyInfiniteTable<Item = any> extends StickyInfiniteList<Item> {
  static override tag = 'sticky-infinite-table';
  /** @internal */
  static override requires = [...StickyInfiniteList.requires, TableColumn];
  static override styles = [StickyInfiniteList.styles, tableStyles];
  /** @internal */
  protected static override defaultRole = 'table';

  /** What happens where the columns do not fit: the table scrolls sideways, or each row becomes a card. */
  @setting(oneOf(['scroll', 'stack'])) narrow: 'scroll' | 'stack' = 'scroll';

  /** The field to sort by; `-field` descends. For several, put commas between them. */
  @setting(text) sortBy: string | undefined = undefined;

  /** The parameter of `src` that takes the field to sort by. */
  @setting(text) sortParam: string | undefined = undefined;

  /** The parameter that takes `asc` or `desc`. Unset, a descending field is sent as `-field`. */
  @setting(text) orderParam: string | undefined = undefined;

  /** How the order is written into `sort-param`, as in `{field},{order}`. The order is `asc` or `desc`. */
  @setting(text) sortFormat: string | undefined = undefined;

  /** What screen readers hear before a column's label, on the handle that resizes it. */
  @setting(text) resizeLabel: string = 'Resize';

  /** Renders the content under a row, which a button in its first cell opens. */
  @setting(callback) renderDetail: ((item: Item, index: number) => Content) | undefined = undefined;

  /** @internal The keys of the rows whose details are open. */
  readonly openDetails = new Set<unknown>();

  constructor() {
    super();
    addTableFeatures({ ...this.listContext, host: this });
  }

  /** Opens or closes the detail of the row at an index; `open` says which. Returns whether it is open. */
  toggleDetail(index: number, open?: boolean): boolean {
    this.updateNow();
    const { range, keyAt, itemAt } = this.listController.content.source;
    if (!contains(range, index)) return false;
    const wasOpen = this.openDetails.has(keyAt(index));
    if (Boolean(open ?? !wasOpen) === wasOpen) return wasOpen;
    this.openDetails[wasOpen ? 'delete' : 'add'](keyAt(index));
    this.listController.layOut();
    emit(this, 'detail-toggle', { item: itemAt(index), index, open: !wasOpen });
    return !wasOpen;
  }

  /** @internal */
  get hasCells(): true {
    return true;
  }

  /** @internal */
  [COLUMN_CHANGED](): void {
    this.listController.readChildren();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.axis !== 'vertical') {
      warn(this, 'its rows run down the page, so axis cannot be "horizontal".');
      this.axis = 'vertical';
    }
    super.willUpdate(changed);
  }

  /** @internal */
  protected override get defaultsToEndless(): boolean {
    return (
      super.defaultsToEndless &&
      (Boolean(this.renderItem) || !this.listContext.templates.item?.readsFields)
    );
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'sticky-infinite-table': StickyInfiniteTable;
  }
  interface HTMLElementEventMap {
    'sort-change': CustomEvent<{ sort: string }>;
    'detail-toggle': CustomEvent<{ item: unknown; index: number; open: boolean }>;
    'column-resize': CustomEvent<ColumnResizeDetail>;
  }
}
