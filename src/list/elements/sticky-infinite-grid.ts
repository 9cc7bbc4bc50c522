import type { PropertyValues } from 'lit';
import { length, oneOf, wholeNumber } from '../../core/element/converters.js';
import { setting } from '../../core/element/setting.js';
import { PHASE } from '../dom/feature-set.js';
import { GridLines, gridStyles } from '../features/grid/grid-lines.js';
import { callbackOrField } from './list-settings.js';
import { StickyInfiniteList } from './sticky-infinite-list.js';

/**
 * A virtual grid of any length, with sticky section headers and columns that follow its width. It
 * is a `<sticky-infinite-list>` whose items lie side by side.
 *
 * @tag sticky-infinite-grid
 * @cssprop --list-gap - The room between items, both ways, and between sections.
 * @cssState justified - The layout is `justified`.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A tag in markup has no type argument.
export class StickyInfiniteGrid<Item = any> extends StickyInfiniteList<Item> {
  static override tag = 'sticky-infinite-grid';
  static override styles = [StickyInfiniteList.styles, gridStyles];

  /** There are as many columns as fit with at least this many px each. */
  @setting(length) minItemSize: number = 160;

  /** A fixed number of columns. It wins over `min-item-size`. */
  @setting(wholeNumber) columns: number | undefined = undefined;

  /** `justified` fills each line with items at their own aspect ratios. */
  @setting(oneOf(['uniform', 'justified'])) layout: 'uniform' | 'justified' = 'uniform';

  /** The px along the list that a justified line aims for. */
  @setting(length) lineSize: number = 200;

  /** An item's width over its height, as in `1.5` or `3:2`: a function, or a field name. By default, from its `width` and `height`. */
  @setting(callbackOrField)
  aspectRatioOf: ((item: Item, index: number) => number | string) | string | undefined = undefined;

  #lines = new GridLines(this, this.listController, this.listController.parts);

  constructor() {
    super();
    this.listController.featureSet.add(this.#lines, PHASE.layout);
  }

  /** The number of columns. In a justified grid, the number of items in the first line that shows. */
  get columnCount(): number {
    this.updateNow();
    if (this.layout !== 'justified') return this.#lines.columnCount;
    if (!this.listController.layout.rows.length) return 0;
    const { start, end } = this.#lines.lineAt(this.position.index);
    return end - start;
  }

  protected override updated(changed: PropertyValues): void {
    this.toggleState('justified', this.layout === 'justified');
    super.updated(changed);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'sticky-infinite-grid': StickyInfiniteGrid;
  }
}
