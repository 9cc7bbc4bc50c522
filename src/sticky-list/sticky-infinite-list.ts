import type { PropertyValues } from 'lit';
import { oneOf, readNumber } from '../core/element/converters.js';
import { prefersReducedMotion } from '../core/page/dom.js';
import { emit } from '../core/element/events.js';
import { OPAQUE } from '../core/scroll/find-scroller.js';
import { animate } from '../core/page/frame.js';
import { describe, warn } from '../core/element/report.js';
import type { Alignment, ListPosition } from './goals.js';
import { optionsOf } from './headers/header-options.js';
import { ListHeaders } from './headers/list-headers.js';
import { StickyListHeader } from './headers/sticky-list-header.js';
import { ListContent } from './list-content.js';
import { LIST, type ListContext } from './list-context.js';
import { ListDriver } from './list-driver.js';
import { ListParts, listStyles } from './list-parts.js';
import { ListSettings } from './list-settings.js';
import { FocusKeeper } from './people/focus-keeper.js';
import { watchFoldControls } from './people/fold-controls.js';
import { SearchIndex, searchStyles } from './people/search-index.js';
import { SelectionKeeper } from './people/selection-keeper.js';
import { RangeReporter, type ListRange, type RangeChangeDetail } from './range-reporter.js';
import { extraRole } from './rows/semantics.js';
import { SavedPosition } from './saved-position.js';
import { StickyListItem } from './sticky-list-item.js';

export interface ScrollToIndexOptions {
  /** Where in the viewport the row ends up; `start` by default. */
  align?: Alignment;
  behavior?: 'auto' | 'instant' | 'smooth';
  /** Scrolls this many px further; negative leaves room before the row. */
  offset?: number;
}

const alignment = oneOf(['start', 'center', 'end', 'nearest']);
const PX = { px: 1 };

/**
 * A virtual list of any length, endless both ways if need be, with sticky section headers. It
 * scrolls itself if it has a height or max-height, and otherwise works in the scroller around it.
 *
 * @tag sticky-infinite-list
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
export class StickyInfiniteList<Item = any> extends ListSettings<Item> {
  static override tag = 'sticky-infinite-list';
  /** @internal */
  static override requires = [StickyListHeader, StickyListItem];
  static override styles = [listStyles, searchStyles];
  // Not a setting, but declared so that a value set before the upgrade is kept.
  /** @internal */
  static override properties = { position: { attribute: false, noAccessor: true } };

  #parts = new ListParts(this);
  #driver: ListDriver = new ListDriver(this, this.#parts, {
    held: () => [...this.#focus.held, ...this.#selection.held],
    scrollerChanged: (scroller) => this.#scrollerChanged(scroller),
    laidOut: () => this.#laidOut(),
  });
  #content = new ListContent(this as ListSettings<unknown>, this.#driver, this.#parts);
  #headers = new ListHeaders(this, this.#driver);
  #reporter = new RangeReporter(this, this.#driver);
  #focus = new FocusKeeper(this, this.#driver);
  #selection = new SelectionKeeper(this, this.#driver);
  #saved = new SavedPosition(this);
  #search?: SearchIndex;
  #connected?: AbortController;
  #addedTabIndex = false;

  /** @internal */
  readonly [OPAQUE] = true;

  /** @internal */
  readonly [LIST]: ListContext = { host: this, driver: this.#driver, followers: new Set() };

  /** The element that scrolls: the list itself, a scroller around it, or the page's. */
  get scroller(): Element | null {
    if (!this.#driver.viewport.position) this.#updateNow();
    return this.#driver.viewport.position?.scroller ?? null;
  }

  /** The first and last index that show, as `{ first, last }`. */
  get visibleRange(): ListRange {
    return { ...this.#reporter.range.visible };
  }

  /** The first row that shows, and the px of it that have scrolled past, as `{ index, offset }`. */
  get position(): ListPosition {
    const { goal, underWay } = this.#driver.seeker;
    return (!underWay && goal?.position) || (this.#driver.position ?? { index: 0, offset: 0 });
  }

  set position(value: ListPosition) {
    const [index, offset] = [readNumber(value?.index), readNumber(value?.offset ?? 0, PX)];
    if (!Number.isInteger(index) || offset === undefined) {
      warn(
        this,
        `position cannot be ${describe(value)}. It accepts { index, offset }, both numbers.`,
      );
    } else {
      const goal = this.#driver.goals.aligned(() => index!, 'start', offset);
      void this.#driver.seek({ ...goal, position: { index: index!, offset } });
      this.requestUpdate();
    }
  }

  /** Resolves when data has loaded and the layout is at rest. */
  get layoutComplete(): Promise<void> {
    return new Promise((resolve) => {
      let quietFrames = 0;
      animate(() => {
        const working = this.#content.source.pending ?? this.#search?.pending;
        const busy = this.isConnected && (this.isUpdatePending || working || this.#driver.busy);
        quietFrames = busy ? 0 : quietFrames + 1;
        // The second frame follows the first one's resize callbacks.
        if (quietFrames > 1) resolve();
        return quietFrames <= 1;
      });
    });
  }

  /** Scrolls to a row, clear of bars and stuck headers. Resolves to true on arrival, or false if interrupted. */
  scrollToIndex(index: number, options: ScrollToIndexOptions = {}): Promise<boolean> {
    const target = readNumber(index);
    const align = alignment.read(options?.align ?? 'start');
    const offset = readNumber(options?.offset ?? 0, PX);
    if (!Number.isInteger(target) || !align || offset === undefined) {
      const accepts = `a whole number, an align of ${alignment.accepts}, and an offset in px`;
      const given = [index, options?.align, options?.offset].map(describe).join(', ');
      return Promise.reject(new TypeError(`scrollToIndex takes ${accepts}; it got ${given}.`));
    }
    const smooth = options?.behavior === 'smooth' && !prefersReducedMotion();
    this.#updateNow();
    const { data, source } = this.#content;
    if (this.hasUpdated && !data.size && source.state !== 'loading') return Promise.resolve(false);
    const arrival = this.#driver.seek({
      ...this.#driver.goals.aligned(() => target!, align, offset),
      smooth,
    });
    if (this.hasUpdated) this.#driver.pass();
    return arrival;
  }

  /** Renders the mounted rows and headers again, after their data was changed in place. */
  refresh(): void {
    this.#content.refresh();
    this.#updateNow();
  }

  /** Fetches `src` again. Resolves to whether that worked; the rows stay if it did not. */
  reload(): Promise<boolean> {
    this.#updateNow();
    return this.#content.source.load('no-cache');
  }

  /** Folds or unfolds the section around an index; `folded` says which. Returns whether it is folded. */
  toggleSection(index: number, folded?: boolean): boolean {
    this.#updateNow();
    const wanted = Boolean(folded ?? !this.#content.order.isFolded(index));
    const start = this.#content.fold(index, wanted);
    this.#updateNow();
    if (start !== undefined) emit(this, 'section-toggle', { index: start, folded: wanted });
    return this.#content.order.isFolded(index);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#connected = new AbortController());
    if (!this.#parts.content.parentNode) this.renderRoot.append(this.#parts.content);
    if (!this.hasAttribute('role')) this.setAttribute('role', 'list');
    this.#saved.connect(signal, () => this.#restore());
    for (const part of [this.#driver, this.#content, this.#focus, this.#selection])
      part.connect(signal);
    watchFoldControls(this, this.#driver.stage.mounted, signal);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connected?.abort();
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.#content.prepare(changed);
  }

  protected override updated(changed: PropertyValues): void {
    const driver = this.#driver;
    const content = this.#content;
    if (changed.get('axis')) driver.turn();
    if (changed.has('for')) driver.viewport.invalidate();
    if (changed.has('restoreKey') && this.restoreKey && !driver.seeker.goal) this.#restore();
    driver.stage.options = optionsOf(this);
    if (content.commit(changed)) {
      if (this.searchable) this.#search ??= new SearchIndex(this, driver, this.#parts.runway);
      this.#search?.rebuild(this.searchable ? content.data : undefined, (item, index) =>
        content.inputs.textOf(item, index),
      );
    }

    const { status, source, data } = content;
    this.#parts.content.classList.toggle('horizontal', this.axis === 'horizontal');
    this.#parts.showStatus(status, extraRole(this));
    this.toggleState('reverse', this.reverse);
    this.toggleState('empty', !data.size);
    for (const state of ['loading', 'error']) this.toggleState(state, source.state === state);
    this.internals.ariaBusy = String(source.state === 'loading');
    if (source.state === 'error' && !data.size && !driver.seeker.goal?.quiet)
      driver.seeker.finish(false);
    driver.remeasure(true);
  }

  #updateNow(): void {
    if (this.isConnected && this.isUpdatePending && !this.#driver.running) this.performUpdate();
  }

  #restore(): void {
    const saved = this.#saved.load();
    if (!saved) return;
    void this.#driver.seek(this.#driver.goals.bookmarked(saved));
    this.requestUpdate();
  }

  #scrollerChanged(scroller: Element): void {
    const isOwn = scroller === this;
    this.toggleState('scroller', isOwn);
    // Safari lets the keyboard reach a scroller only if it has a tabindex.
    if (isOwn && !this.hasAttribute('tabindex')) {
      this.tabIndex = 0;
      this.#addedTabIndex = true;
    } else if (!isOwn && this.#addedTabIndex) {
      this.removeAttribute('tabindex');
      this.#addedTabIndex = false;
    }
    emit(this, 'scroller-change', { scroller });
  }

  #laidOut(): void {
    const { viewport, goals, layout, seeker } = this.#driver;
    this.#search?.update();
    for (const follower of this[LIST].followers) follower();
    if (this.restoreKey && layout.rows.count && (!seeker.goal || seeker.underWay)) {
      this.#saved.note(goals.bookmark(this.follow), viewport.position!.isPage);
      if (viewport.view.atRest) this.#saved.flush();
    }
    this.#headers.update();
    this.#reporter.report();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'sticky-infinite-list': StickyInfiniteList;
  }
  interface HTMLElementEventMap {
    'range-change': CustomEvent<RangeChangeDetail>;
    'section-toggle': CustomEvent<{ index: number; folded: boolean }>;
    'items-load': CustomEvent<{ items: unknown[] }>;
  }
}
