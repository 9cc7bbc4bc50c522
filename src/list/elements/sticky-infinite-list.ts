import type { CSSResultGroup, PropertyValues } from 'lit';
import { STORE } from '../data/steps.js';
import { InfiniteList, isSmooth, type ScrollToIndexOptions } from './infinite-list.js';
import { emit } from '../../core/element/events.js';
import { LIST, type ListContext as HeaderContext } from '../features/headers/list-context.js';
import { namesField } from '../data/fields/group-by.js';
import { sectionsOf } from '../features/headers/find-sections.js';
import { STICKY_FEATURES, type FeatureContext } from '../features/index.js';
import { placeholders } from '../features/placeholders.js';
import { StickyListHeader } from '../features/headers/sticky-list-header.js';
import { describe } from '../../core/element/report.js';
import { StickyHeaders } from '../features/headers/sticky-headers.js';
import { RenderedHeaders } from '../features/headers/rendered-headers.js';
import { StickyListSettings } from './sticky-list-settings.js';
import { Slots, statusStyles, type ShownStatus } from '../features/slots.js';
import { Folding } from '../features/folding/folding.js';
import { ListStore } from '../data/store.js';
import { RenderedRows } from '../dom/rendered-rows.js';
import { Templates } from '../features/templates/templates.js';
import { sizeOf, type ItemSource } from '../model/item-source.js';
import { WrittenRows, writtenStyles } from '../features/written-rows.js';
import { contains } from '../model/order.js';
import { StickyListItem } from './sticky-list-item.js';
import { filterKeyOf } from '../data/fetch/remote-query.js';
import type { SectionSupplier } from '../features/headers/section.js';
import type { StickyState } from '../model/sticky-geometry.js';

/**
 * A virtual list of any length, endless both ways if need be, with sticky section headers. It
 * scrolls itself if it has a height or max-height, and otherwise works in the scroller around it.
 *
 * @tag sticky-infinite-list
 * @slot - The first rows and headers, with `data-index` or `data-header-index`. They show until the data has come.
 * @slot before - Scrolls ahead of the rows.
 * @slot after - Scrolls after the rows.
 * @slot empty - Shown when there are no rows. Without it, a search with no match says so.
 * @slot loading - Shown while there are no rows yet, and after them while a next page loads.
 * @slot error - Shown when a load has failed, in place of the built-in message.
 * @slot retry - The text of the button that tries a failed load again.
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
 * @cssprop [--list-change-duration=200ms] - How long `animate-changes` takes.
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
  static override styles: CSSResultGroup = [InfiniteList.styles, statusStyles, writtenStyles];

  /** @internal */
  readonly [STORE]: ListStore = new ListStore(
    this,
    this.listController,
    () => this.updateNow(),
    (promise) => this.listController.featureSet.waitFor(promise),
  );

  /** @internal */
  readonly [LIST]: HeaderContext;

  /** @internal What its features are made with. */
  protected readonly listContext: FeatureContext;

  constructor() {
    super();
    const list = this.listController;
    const { parts, stage } = list;
    const store = this[STORE];
    const headers = (this[LIST] = new StickyHeaders(this, list, parts, stage.ruler.sizes));
    const toggleState = (name: string, on: boolean): void => void this.toggleState(name, on);
    stage.groupWith(headers.sections);
    this.listContext = {
      ...{ host: this, list, store, headers, toggleState },
      templates: (store.content = new Templates(this, list, store.fields)),
      folding: new Folding(this, list, headers),
      slots: new Slots(this, parts, () => this.#status),
      written: new WrittenRows(this, list, parts, (scrolls) => toggleState('written', scrolls)),
    };
    list.featureSet.use(STICKY_FEATURES, this.listContext);
  }

  /** The items that the query keeps, in the order shown. Without a query it is `items`. */
  get shownItems(): readonly Item[] | undefined {
    this.updateNow();
    return (this[STORE].rows as Item[] | undefined) ?? this.items;
  }

  /** Whether a list with `follow` is at its end, or on its way there. */
  get following(): boolean {
    return this.listContext.follow?.following ?? false;
  }

  /** Scrolls to the end, where a list with `follow` then stays. Resolves to true on arrival. */
  scrollToEnd(options?: Pick<ScrollToIndexOptions, 'behavior'>): Promise<boolean> {
    return this.#withFollowing(({ follow }) =>
      follow!.goToEnd(isSmooth(options), (target) => this.listController.request(target)),
    );
  }

  /** Scrolls a row to the start, leaving room after it that the next rows can fill without moving it. Resolves to true on arrival. */
  holdAtStart(index: number, options?: Pick<ScrollToIndexOptions, 'behavior'>): Promise<boolean> {
    return this.#withFollowing(({ follow, space }) => {
      const { range } = this.listController.content.source;
      if (!Number.isInteger(index) || !contains(range, index))
        return Promise.reject(
          new RangeError(`holdAtStart takes the index of a row; it got ${describe(index)}.`),
        );
      space!.hold(index);
      return follow!.during(() => this.scrollToIndex(index, { behavior: options?.behavior }));
    });
  }

  /** Renders what is mounted again, after its data was changed in place: all of it, or from `start` up to `end`. A query tests those rows again. */
  override refresh(range?: { start?: number; end?: number }): void {
    const { start = -Infinity, end = Infinity } = range ?? {};
    const changed = this.listController.mounted.filter(
      ({ index }) => index >= start && index < end,
    );
    if (changed.length) this[STORE].query?.forget(new Set(changed.map(({ item }) => item)));
    super.refresh(range);
  }

  /** Fetches `src`, or the ranges, again. Resolves to whether that worked; the rows stay if it did not. */
  reload(): Promise<boolean> {
    this.updateNow();
    return this[STORE].supply.reload();
  }

  /** Asks again for the page, the ranges or the `src` whose load has failed. */
  retry(): void {
    this[STORE].supply.retry();
  }

  /** Folds or unfolds the section of that level around an index; `folded` says which. Returns whether it is folded. */
  toggleSection(index: number, folded?: boolean, level: number = 1): boolean {
    const isFolded = (): boolean => this.listContext.folding.isFolded(index, level);
    this.updateNow();
    const wanted = Boolean(folded ?? !isFolded());
    const start = this.listContext.folding.set(index, wanted, level);
    this.updateNow();
    const inLevels = this.listController.content.source.sections?.isNested && { level };
    if (start !== undefined)
      emit(this, 'section-toggle', { index: start, folded: wanted, ...inLevels });
    return isFolded();
  }

  protected override updated(changed: PropertyValues): void {
    const { state } = this[STORE];
    for (const name of ['loading', 'error']) this.toggleState(name, state === name);
    this.internals.ariaBusy = String(state === 'loading');
    super.updated(changed);
  }

  /** @internal Settings that only make sense with items mean that those are still to come. */
  protected override get defaultsToEndless(): boolean {
    const { renderItem, controlled, keyOf, groupBy, follow, reverse } = this;
    const renders =
      Boolean(renderItem) || controlled || this.listContext.templates.item?.readsFields === false;
    return renders && !keyOf && !namesField(groupBy) && (!follow || reverse);
  }

  /** @internal */
  protected override createSource(): ItemSource {
    const source = this[STORE].createSource((items) => super.createSource(items));
    const hasHeaders =
      !this.controlled &&
      Boolean(this.renderHeader ?? this.renderHeaderState ?? this.listContext.templates.headers[0]);
    return {
      ...source,
      sections: sectionsOf(this, source, this[STORE].groupReaders(), hasHeaders),
    };
  }

  /** @internal */
  protected override createSupplier(): SectionSupplier {
    const list = this.listController;
    const { templates, createHostRows, DividedRows } = this.listContext;
    if (this.controlled && createHostRows) return createHostRows();
    const { item, placeholder } = templates;
    const rows = new ((this.renderDivider && DividedRows) || RenderedRows)(this, list, item);
    rows.placeholder = placeholders(this, list.contents, placeholder);
    return Object.assign(rows, {
      headers: new RenderedHeaders(this, list.contents, rows, (level) =>
        templates.headerFor(level),
      ),
    });
  }

  /** Through the loader, the code for following may have to be fetched first. */
  #withFollowing(act: (context: FeatureContext) => Promise<boolean>): Promise<boolean> {
    const context = Object.assign(this.listContext, { wantsToFollow: true });
    const loading = this.listController.featureSet.startWanted();
    if (loading) return loading.then(() => this.#withFollowing(act));
    this.updateNow();
    return context.follow ? act(context) : Promise.resolve(false);
  }

  get #status(): ShownStatus | undefined {
    const store = this[STORE];
    const { status, failure } = store.supply;
    const { source } = this.listController.content;
    if (status !== undefined) return status ? { ...status, failure } : undefined;
    if (store.state === 'error') return { name: 'error', failure };
    if (this.listContext.written.shown || sizeOf(source)) return undefined;
    return {
      name: store.state === 'loading' || store.busy || store.loading.growth ? 'loading' : 'empty',
      isNarrowed: Boolean(filterKeyOf(store.query?.value)),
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
