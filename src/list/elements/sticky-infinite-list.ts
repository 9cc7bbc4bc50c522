import type { CSSResultGroup, PropertyValues } from 'lit';
import { emit } from '../../core/element/events.js';
import { describe } from '../../core/element/report.js';
import { RenderedRows } from '../dom/rendered-rows.js';
import { AnswerRoom } from '../features/answer-room.js';
import { ListData } from '../features/data/list-data.js';
import { DividedRows, dividers } from '../features/dividers.js';
import { Folding } from '../features/folding/folding.js';
import { Follow } from '../features/follow.js';
import { sectionsOf } from '../features/headers/find-sections.js';
import { LIST, type ListContext } from '../features/headers/list-context.js';
import { RenderedHeaders } from '../features/headers/rendered-headers.js';
import type { SectionSupplier } from '../features/headers/section.js';
import { StickyHeaders } from '../features/headers/sticky-headers.js';
import { StickyListHeader } from '../features/headers/sticky-list-header.js';
import { HostRows, hostRows } from '../features/host-rows.js';
import { placeholders } from '../features/placeholders.js';
import { SavedPosition } from '../features/restore.js';
import { SearchIndex, searchStyles } from '../features/search.js';
import { Slots, statusStyles, type Status } from '../features/slots.js';
import { textSelection } from '../features/text-selection.js';
import { WrittenRows, writtenStyles } from '../features/written-rows.js';
import { contains, type Order } from '../model/order.js';
import type { StickyState } from '../model/sticky-geometry.js';
import { QUERY_PORT, type QueryPort } from '../query/port.js';
import { namesField } from '../sources/group-by.js';
import { sizeOf, type ItemSource } from '../sources/item-source.js';
import { InfiniteList, isSmooth, type ScrollToIndexOptions } from './infinite-list.js';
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
 * @slot loading - Shown while there are no rows yet, and after them while a next page loads.
 * @slot error - Shown when a load has failed.
 * @slot retry - The button's text after a page or a range has failed.
 * @csspart retry - That button.
 * @fires {CustomEvent<RangeChangeDetail>} range-change - The mounted or the visible rows have changed: `{ first, last, visible, rows, headers }`.
 * @fires {CustomEvent<StickyState>} sticky-change - A header's state has changed. It fires on the header, and `detail` is the state.
 * @fires {CustomEvent<{ index: number, folded: boolean }>} section-toggle - A section was folded or unfolded: `{ index, folded }`, and `level` if there are several.
 * @fires {CustomEvent<{ following: boolean }>} follow-change - A list with `follow` has left its end, or come back to it: `{ following }`.
 * @fires {CustomEvent<{ items: unknown[] }>} items-progress - More of `src` has arrived and shows: `{ items }`, all so far.
 * @fires {CustomEvent<{ items: unknown[] }>} items-load - `src`, a next page or the JSON script has been read: `{ items }`, all so far.
 * @fires {CustomEvent<ScrollworkErrorDetail>} scrollwork-error - A callback threw, or a load failed: `{ error, source }`.
 * @fires scroller-change - Its `scroller` is another element now: `{ scroller }`.
 * @cssprop --list-gap - The room between rows, and between sections.
 * @cssprop --sticky-item-padding - Padding around each section.
 * @cssprop --sticky-position - Set on each header: `state.position`, from 0 to 1.
 * @cssprop --sticky-offset - Set on each header: `state.offset`, as a length.
 * @cssprop --scroll-inset-start - The room that stuck headers and `scrollToIndex` leave at the viewport's start.
 * @cssState scroller - The list scrolls itself.
 * @cssState empty - There are no rows.
 * @cssState following - The list has `follow`, and is at its end.
 * @cssState loading - `src`, a page or a range is loading.
 * @cssState error - The last load failed.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A tag in markup has no type argument.
export class StickyInfiniteList<Item = any> extends StickyListSettings<Item> {
  static override tag = 'sticky-infinite-list';
  /** @internal */
  static override requires: typeof InfiniteList.requires = [StickyListHeader, StickyListItem];
  static override styles: CSSResultGroup = [
    InfiniteList.styles,
    searchStyles,
    statusStyles,
    writtenStyles,
  ];

  /** @internal */
  protected readonly listData: ListData = new ListData(this, this.listController);
  /** @internal */
  protected readonly listSlots: Slots;
  #headers = new StickyHeaders(
    this,
    this.listController,
    this.listController.parts,
    this.listController.stage.ruler.sizes,
  );
  #folding = new Folding(this, this.listController, this.#headers);
  #follow: Follow;
  #room: AnswerRoom;

  /** @internal */
  readonly [LIST]: ListContext = this.#headers;

  /** @internal */
  readonly [QUERY_PORT]: QueryPort = this.listData;

  constructor() {
    super();
    const list = this.listController;
    const data = this.listData;
    const slots = (this.listSlots = new Slots(this, list.parts, () => this.#status(written)));
    const written: WrittenRows = new WrittenRows(this, list, list.parts, (scrolls) =>
      this.toggleState('written', scrolls),
    );
    this.#follow = new Follow(this, list, slots.after, (following, isFirst) => {
      this.toggleState('following', following);
      if (!isFirst) emit(this, 'follow-change', { following });
    });
    this.#room = new AnswerRoom(this, list, this.#follow, {
      box: list.parts.windowBox,
      measure: () => list.stage.ruler.from(list.parts.windowBox),
    });
    list.stage.groupWith(this.#headers.sections);
    list.features.push(
      data.ranges,
      data.loading,
      data.templates,
      data,
      written,
      slots,
      dividers(this, list),
      hostRows(this, list),
      this.#follow,
      this.#room,
      new SearchIndex(this, list, list.parts.runway, data.templates),
      new SavedPosition(this, list),
      textSelection(this, list),
      this.#folding,
      this.#headers,
    );
  }

  /** Whether a list with `follow` is at its end, or on its way there. */
  get following(): boolean {
    return this.#follow.following;
  }

  /** Scrolls to the end, where a list with `follow` then stays. Resolves to true on arrival. */
  scrollToEnd(options?: Pick<ScrollToIndexOptions, 'behavior'>): Promise<boolean> {
    const list = this.listController;
    const follow = this.#follow;
    const orderNow = (): Order => list.content.shape.order;
    this.updateNow();
    if (orderNow().endlessAfter) return Promise.resolve(false);
    follow.isPaused = false;
    return follow.during(() =>
      list.request({
        kind: 'request',
        index: () => orderNow().indexAt(orderNow().max - 1),
        align: 1,
        smooth: isSmooth(options),
        top: (_, view, window) =>
          window.size - follow.endDepth({ ...list.layout.position.reading, size: view.size }),
      }),
    );
  }

  /** Scrolls a row to the start, leaving room after it that the next rows can fill without moving it. Resolves to true on arrival. */
  holdAtStart(index: number, options?: Pick<ScrollToIndexOptions, 'behavior'>): Promise<boolean> {
    this.updateNow();
    const { range } = this.listController.content.source;
    if (!Number.isInteger(index) || !contains(range, index))
      return Promise.reject(
        new RangeError(`holdAtStart takes the index of a row; it got ${describe(index)}.`),
      );
    this.#room.hold(index);
    return this.#follow.during(() => this.scrollToIndex(index, { behavior: options?.behavior }));
  }

  /** Fetches `src`, or the ranges, again. Resolves to whether that worked; the rows stay if it did not. */
  reload(): Promise<boolean> {
    this.updateNow();
    return this.listData.supply.reload();
  }

  /** Asks again for the page, the ranges or the `src` whose load has failed. */
  retry(): void {
    this.listData.supply.retry();
  }

  /** Folds or unfolds the section of that level around an index; `folded` says which. Returns whether it is folded. */
  toggleSection(index: number, folded?: boolean, level: number = 1): boolean {
    const isFolded = (): boolean => this.#folding.isFolded(index, level);
    this.updateNow();
    const wanted = Boolean(folded ?? !isFolded());
    const start = this.#folding.set(index, wanted, level);
    this.updateNow();
    const inLevels = this.listController.content.source.sections?.isNested && { level };
    if (start !== undefined)
      emit(this, 'section-toggle', { index: start, folded: wanted, ...inLevels });
    return isFolded();
  }

  protected override updated(changed: PropertyValues): void {
    const { state } = this.listData.supply;
    for (const name of ['loading', 'error']) this.toggleState(name, state === name);
    this.internals.ariaBusy = String(state === 'loading');
    super.updated(changed);
  }

  /** @internal Settings that only make sense with items mean that those are still to come. */
  protected override get suitsEndless(): boolean {
    const { renderItem, controlled, keyOf, groupBy, follow, reverse } = this;
    const renders =
      Boolean(renderItem) || controlled || this.listData.templates.item?.readsFields === false;
    return renders && !keyOf && !namesField(groupBy) && (!follow || reverse);
  }

  /** @internal */
  protected override createSource(): ItemSource {
    const source = this.listData.createSource((items) => super.createSource(items));
    const hasHeaders =
      !this.controlled &&
      Boolean(this.renderHeader ?? this.renderHeaderState ?? this.listData.templates.headers[0]);
    return {
      ...source,
      sections: sectionsOf(this, source, this.listData.groupReaders(), hasHeaders),
    };
  }

  /** @internal */
  protected override createSupplier(): SectionSupplier {
    const list = this.listController;
    if (this.controlled) return new HostRows(this, list, list.parts.windowBox);
    const { templates } = this.listData;
    const { item, placeholder } = templates;
    const rows = new (this.renderDivider ? DividedRows : RenderedRows)(this, list, item);
    rows.placeholder = placeholders(this, list.contents, placeholder);
    return Object.assign(rows, {
      headers: new RenderedHeaders(this, list.contents, rows, (level) =>
        templates.headerFor(level),
      ),
    });
  }

  #status(written: WrittenRows): Status | undefined {
    const { state, status } = this.listData.supply;
    if (status !== undefined) return status ?? undefined;
    if (state === 'error') return { name: state };
    if (written.shown || sizeOf(this.listController.content.source)) return undefined;
    return {
      name:
        state === 'loading' || this.listData.busy || this.listData.loading.growth
          ? 'loading'
          : 'empty',
    };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'sticky-infinite-list': StickyInfiniteList;
  }
  interface HTMLElementEventMap {
    'sticky-change': CustomEvent<StickyState>;
    'section-toggle': CustomEvent<{ index: number; folded: boolean; level?: number }>;
    'follow-change': CustomEvent<{ following: boolean }>;
    'items-progress': CustomEvent<{ items: unknown[] }>;
    'items-load': CustomEvent<{ items: unknown[] }>;
  }
}
