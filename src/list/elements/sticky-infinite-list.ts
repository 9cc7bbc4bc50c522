import { emit } from '../../core/element/events.js';

import { RenderedRows } from '../dom/rendered-rows.js';
import { DividedRows, dividers } from '../features/dividers.js';
import { Folding } from '../features/folding/folding.js';
import { follow } from '../features/follow.js';
import { sectionsOf } from '../features/headers/find-sections.js';
import { LIST, type ListContext } from '../features/headers/list-context.js';
import { RenderedHeaders } from '../features/headers/rendered-headers.js';
import type { SectionSupplier } from '../features/headers/section.js';
import { StickyHeaders } from '../features/headers/sticky-headers.js';
import { StickyListHeader } from '../features/headers/sticky-list-header.js';
import { HostRows, hostRows } from '../features/host-rows.js';
import { Loading } from '../features/loading.js';
import { SavedPosition } from '../features/restore.js';
import { SearchIndex, searchStyles } from '../features/search.js';
import { Slots, type Status } from '../features/slots.js';
import { Templates } from '../features/templates/templates.js';
import { textSelection } from '../features/text-selection.js';
import { WrittenRows, writtenStyles } from '../features/written-rows.js';
import { sizeOf, type ItemSource } from '../sources/item-source.js';
import { InfiniteList } from './infinite-list.js';
import { StickyListItem } from './sticky-list-item.js';
import { StickyListSettings } from './sticky-list-settings.js';

/**
 * A virtual list of any length, endless both ways if need be, with sticky section headers. It
 * scrolls itself if it has a height or max-height, and otherwise works in the scroller around it.
 *
 * @tag sticky-infinite-list
 * @slot - The first rows and headers, with `data-index` or `data-header-index`. They show until the data has come.
 * @slot before - Scrolls ahead of the rows.
 * @slot after - Scrolls after the rows.
 * @slot empty - Shown when there are no rows.
 * @slot loading - Shown while `src` loads and there are no rows yet.
 * @slot error - Shown above the rows when a load has failed.
 * @fires {CustomEvent<RangeChangeDetail>} range-change - The mounted or the visible rows have changed: `{ first, last, visible, rows, headers }`.
 * @fires {CustomEvent<StickyState>} sticky-change - A header's state has changed. It fires on the header, and `detail` is the state.
 * @fires {CustomEvent<{ index: number, folded: boolean }>} section-toggle - A section was folded or unfolded: `{ index, folded }`.
 * @fires {CustomEvent<{ items: unknown[] }>} items-load - `src` or the JSON script has been read: `{ items }`.
 * @fires {CustomEvent<ScrollworkErrorDetail>} scrollwork-error - A callback threw, or a load failed: `{ error, source }`.
 * @fires scroller-change - Its `scroller` is another element now: `{ scroller }`.
 * @cssprop --list-gap - The room between rows, and between sections.
 * @cssprop --sticky-item-padding - Padding around each section.
 * @cssprop --sticky-position - Set on each header: `state.position`, from 0 to 1.
 * @cssprop --sticky-offset - Set on each header: `state.offset`, as a length.
 * @cssprop --scroll-inset-start - The room that stuck headers and `scrollToIndex` leave at the viewport's start.
 * @cssState scroller - The list scrolls itself.
 * @cssState empty - There are no rows.
 * @cssState loading - `src` is loading.
 * @cssState error - The last load failed.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A tag in markup has no type argument.
export class StickyInfiniteList<Item = any> extends StickyListSettings<Item> {
  static override tag = 'sticky-infinite-list';
  /** @internal */
  static override requires = [StickyListHeader, StickyListItem];
  static override styles = [InfiniteList.styles, searchStyles, writtenStyles];

  #loading = new Loading(this, this.controller, (state) => {
    for (const name of ['loading', 'error']) this.toggleState(name, state === name);
    this.internals.ariaBusy = String(state === 'loading');
  });
  #templates = new Templates(this, this.controller);
  #headers = new StickyHeaders(this, this.controller, this.controller.stage.ruler.sizes);
  #folding = new Folding(this, this.controller, this.#headers);

  /** @internal */
  readonly [LIST]: ListContext = this.#headers;

  constructor() {
    super();
    const list = this.controller;
    const slots = new Slots(this, list.parts, () => this.#status(written));
    const written: WrittenRows = new WrittenRows(this, list, list.parts, (scrolls) =>
      this.toggleState('written', scrolls),
    );
    list.stage.groupWith(this.#headers.sections);
    list.features.push(
      this.#loading,
      this.#templates,
      written,
      slots,
      dividers(this, list),
      hostRows(this, list),
      follow(this, list, slots.after),
      new SearchIndex(this, list, list.parts.runway, this.#templates),
      new SavedPosition(this, list),
      textSelection(this, list),
      this.#folding,
      this.#headers,
    );
  }

  /** Fetches `src` again. Resolves to whether that worked; the rows stay if it did not. */
  reload(): Promise<boolean> {
    this.updateNow();
    return this.#loading.reload();
  }

  /** Folds or unfolds the section around an index; `folded` says which. Returns whether it is folded. */
  toggleSection(index: number, folded?: boolean): boolean {
    const isFolded = (): boolean => Boolean(this.controller.content.shape.order.hides(index));
    this.updateNow();
    const wanted = Boolean(folded ?? !isFolded());
    const start = this.#folding.set(index, wanted);
    this.updateNow();
    if (start !== undefined) emit(this, 'section-toggle', { index: start, folded: wanted });
    return isFolded();
  }

  /** @internal Settings that only make sense with items mean that those are still to come. */
  protected override get suitsEndless(): boolean {
    const { renderItem, controlled, keyOf, groupBy, follow, reverse } = this;
    const renders =
      Boolean(renderItem) || controlled || this.#templates.item?.readsFields === false;
    return renders && !keyOf && typeof groupBy !== 'string' && (!follow || reverse);
  }

  /** @internal */
  protected override createSource(): ItemSource {
    const source = super.createSource(this.items ?? (this.#loading.awaitsItems ? [] : undefined));
    const hasHeaders =
      !this.controlled &&
      Boolean(this.renderHeader ?? this.renderHeaderState ?? this.#templates.header);
    return { ...source, sections: sectionsOf(this, source, hasHeaders) };
  }

  /** @internal */
  protected override createSupplier(): SectionSupplier {
    const list = this.controller;
    if (this.controlled) return new HostRows(this, list, list.parts.windowBox);
    const { item, header } = this.#templates;
    const rows = new (this.renderDivider ? DividedRows : RenderedRows)(this, list, item);
    return Object.assign(rows, { headers: new RenderedHeaders(this, list.contents, rows, header) });
  }

  #status(written: WrittenRows): Status | undefined {
    const { state } = this.#loading;
    if (state === 'error') return state;
    if (written.shown || sizeOf(this.controller.content.source)) return undefined;
    return state === 'loading' ? state : 'empty';
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'sticky-infinite-list': StickyInfiniteList;
  }
  interface HTMLElementEventMap {
    'section-toggle': CustomEvent<{ index: number; folded: boolean }>;
    'items-load': CustomEvent<{ items: unknown[] }>;
  }
}
