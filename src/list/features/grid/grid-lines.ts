import { css } from 'lit';
import { styleOf } from '../../../core/page/dom.js';
import { adoptLightStyles } from '../../../core/page/light-styles.js';
import { NAMES } from '../../../core/scroll/axis.js';
import type { ListFeature, ListHandle } from '../../dom/list-handle.js';
import type { ListParts } from '../../dom/parts.js';
import type { ListContent, Row } from '../../dom/row.js';
import { columnsIn } from '../../layouts/grid.js';
import type { IndexRange } from '../../model/order.js';
import type { Arrangement } from './arrangement.js';
import { equalColumns } from './equal-columns.js';
import { cellStyler, parentOf } from './grid-cells.js';
import { justifiedLines, type JustifiedHost } from './justified-lines.js';
import { readingPlace } from './reading-place.js';

/** Lines are mounted whole, and a window holds only so many rows. */
const MAX_COLUMNS = 200;

interface Host extends JustifiedHost {
  columns?: number;
  minItemSize: number;
  layout: 'uniform' | 'justified';
  lineSize: number;
}

export const gridStyles = css`
  /* A scrollbar that came and went would change the lines, and with them the need for it. */
  :host(:state(scroller):not(:state(horizontal))) {
    scrollbar-gutter: stable;
  }
  .has-written:not(.horizontal) .written {
    display: grid;
    grid-template-columns: repeat(var(--_columns, 1), minmax(0, 1fr));
  }
  .written::slotted([data-header-index]) {
    grid-column: 1 / -1;
  }
`;

const pictureStyles = css`
  @layer scrollwork {
    :where(:state(justified) [data-index]) {
      :where(img, video) {
        display: block;
        width: 100%;
        height: 100%;
        object-fit: cover;
      }
      /* A caption takes its room from the picture, since the line's size is fixed. */
      :where(figure:has(figcaption)) {
        display: grid;
        grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
        height: 100%;
      }
      & > *,
      &:where([slot]) {
        min-width: 0;
        min-height: 0;
        margin: 0;
      }
    }
  }
`;

/** Divides a list's items into lines that follow its size. */
export class GridLines implements ListFeature {
  columnCount = 1;

  #host: Host;
  #list: ListHandle;
  #parts: ListParts;
  #styleCells = cellStyler();
  #holdReading: () => ListContent['anchor'];
  #arrangement!: Arrangement;
  /** What the arrangement was made for. */
  #made?: { source: unknown; room: number; gap: number };
  /** The px across that sections take from their rows, for padding or a header's lane. */
  #margin?: { px: number; restyles: number };

  constructor(host: Host, list: ListHandle, parts: ListParts) {
    this.#host = host;
    this.#list = list;
    this.#parts = parts;
    this.#holdReading = readingPlace(list);
  }

  lineAt(index: number): IndexRange {
    return this.#arrangement.lineAt(index);
  }

  connect(signal: AbortSignal): void {
    adoptLightStyles(this.#host, pictureStyles, signal);
  }

  beforeLayout(): void {
    const host = this.#host;
    const { gap, content } = this.#parts;
    const { source } = this.#list.content;
    const room = this.#room();
    const made = this.#made;
    const isResized = made && (made.room !== room || made.gap !== gap);
    if (made?.source === source && !isResized) return;
    const anchor = isResized ? this.#holdReading() : undefined;

    const { columns, minItemSize, lineSize } = host;
    this.#made = { source, room, gap };
    this.columnCount = Math.min(columns || columnsIn(room, minItemSize, gap), MAX_COLUMNS);
    this.#arrangement =
      host.layout === 'justified'
        ? justifiedLines(host, source, {
            room,
            gap,
            lineSize: Math.max(lineSize, room / MAX_COLUMNS, 1),
          })
        : equalColumns(host, source, this.columnCount);
    if (content.matches('.has-written'))
      content.style.setProperty('--_columns', String(this.columnCount));
    if (isResized) this.#list.reflow(anchor);
  }

  arranged(rows: Row[]): void {
    this.#styleCells(rows, this.#arrangement);
  }

  afterLayout(): void {
    const { position, rows, content } = this.#list.layout;
    if (!this.#margin && content.source.sections && rows.some(({ box }) => box?.isConnected))
      return this.#list.layOut();
    // Out of the flow, a parked row cannot stick. With the focus, it has to stay in view all the same.
    const { parked, box } = ((rows.length && this.#list.focused) as Partial<Row>) || {};
    if (!parked || !box) return;
    const { start, size } = position.reading;
    const edge = `inset-${NAMES[this.#host.axis].logical}`;
    box.style.setProperty(edge, `${Math.min(start + 0.4 * size, position.total)}px auto`);
  }

  /** The px across the list that a line has. */
  #room(): number {
    const { rows, restyles } = this.#list.layout;
    const across = this.#host.axis === 'vertical' ? 'width' : 'height';
    const sizeOf = (element: Element): number => parseFloat(styleOf(element)[across]) || 0;
    const { runway } = this.#parts;
    // A horizontal grid with no height of its own is one item high.
    const isFlat = across === 'height' && !this.#host.columns && rows.length > 0 && !sizeOf(runway);
    if (isFlat) runway.style.minHeight = `${this.#host.minItemSize}px`;
    const whole = sizeOf(runway);
    const box = rows.find(({ box }) => box?.isConnected)?.box;
    if (!this.#list.content.source.sections) this.#margin = undefined;
    else if (box && this.#margin?.restyles !== restyles)
      this.#margin = { px: whole - sizeOf(parentOf(box)), restyles };
    return Math.max(0, whole - (this.#margin?.px ?? 0));
  }
}
