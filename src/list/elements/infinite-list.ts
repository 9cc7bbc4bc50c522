import type { CSSResultGroup, PropertyValues } from 'lit';
import { flatContains, prefersReducedMotion } from '../../core/page/dom.js';
import { animate } from '../../core/page/frame.js';
import { emit } from '../../core/element/events.js';
import { ALL } from '../model/order.js';
import { describe, warn } from '../../core/element/report.js';
import { ListController } from '../dom/list-controller.js';
import { OPAQUE } from '../../core/scroll/find-scroller.js';
import { readerOf } from '../data/fields/field.js';
import { LIST_PORT, type ListPort } from '../dom/list-port.js';
import { listStyles } from '../dom/parts.js';
import { RenderedRows } from '../dom/rendered-rows.js';
import { printStyles } from '../features/printing.js';
import { BASIC_FEATURES } from '../features/basic.js';
import { oneOf, readNumber } from '../../core/element/converters.js';
import { arraySource, rangeSource, sizeOf, type ItemSource } from '../model/item-source.js';
import { ListSettings } from './list-settings.js';
import type { ListRange, RangeChangeDetail } from '../dom/range-change.js';
import type { RowSupplier } from '../dom/row.js';
import type { ListPosition } from '../engine/targets.js';

export interface ScrollToIndexOptions {
  /** Where in the viewport the row ends up; `start` by default. */
  align?: 'start' | 'center' | 'end' | 'nearest';
  behavior?: 'auto' | 'instant' | 'smooth';
  /** Scrolls this many px further; negative leaves room before the row. */
  offset?: number;
}

const alignment = oneOf(['start', 'center', 'end', 'nearest']);
const ALIGNMENTS = { start: 0, center: 0.5, end: 1, nearest: undefined };
const PX = { px: 1 };

/** @internal */
export const isSmooth = (options?: ScrollToIndexOptions): boolean =>
  options?.behavior === 'smooth' && !prefersReducedMotion();

/**
 * A virtual list of any length, endless both ways if need be. It scrolls itself if it has a height
 * or max-height, and otherwise works in the scroller around it.
 *
 * @tag infinite-list
 * @fires {CustomEvent<RangeChangeDetail>} range-change - The mounted or the visible rows have changed: `{ first, last, visible, rows, headers }`.
 * @fires {CustomEvent<ScrollworkErrorDetail>} scrollwork-error - A callback threw: `{ error, source }`.
 * @fires scroller-change - Its `scroller` is another element now: `{ scroller }`.
 * @cssprop --list-gap - The room between rows.
 * @cssprop --scroll-inset-start - The room that `scrollToIndex` leaves at the viewport's start.
 * @cssState scroller - The list scrolls itself.
 * @cssState empty - There are no rows.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A tag in markup has no type argument.
export class InfiniteList<Item = any> extends ListSettings<Item> {
  static override tag = 'infinite-list';
  static override styles: CSSResultGroup = [listStyles, printStyles];
  /** @internal */
  protected static defaultRole = 'list';
  // Not a setting, but declared so that a value set before the upgrade is kept.
  /** @internal */
  static override properties = { position: { attribute: false, noAccessor: true } };

  /** @internal */
  readonly [OPAQUE] = true;

  /** @internal */
  protected readonly listController: ListController = new ListController(this, {
    createSource: () => this.createSource(),
    createSupplier: () => this.createSupplier(),
    updateNow: () => this.updateNow(),
    scrollerChanged: (scroller) => this.#scrollerChanged(scroller),
    attributesChanged: () => this.#describe(),
  });

  /** @internal */
  readonly [LIST_PORT]: ListPort = this.listController;

  #scrollsItself = false;
  #addedTabIndex = false;

  constructor() {
    super();
    const list = this.listController;
    list.featureSet.use(BASIC_FEATURES, { host: this, list });
  }

  /** The element that scrolls: the list itself, a scroller around it, or the page's. */
  get scroller(): Element | null {
    if (!this.listController.layout.scroll) this.updateNow();
    return this.listController.layout.scroll?.scroller ?? null;
  }

  /** The first and last index that show, as `{ first, last }`. */
  get visibleRange(): ListRange {
    return { ...this.listController.range.visible };
  }

  /** The first row that shows, and the px of it that have scrolled past, as `{ index, offset }`. */
  get position(): ListPosition {
    return this.listController.position;
  }

  set position(value: ListPosition) {
    const index = readNumber(value?.index)!;
    const offset = readNumber(value?.offset ?? 0, PX);
    if (!Number.isInteger(index) || offset === undefined)
      warn(
        this,
        `position cannot be ${describe(value)}. It accepts { index, offset }, both numbers.`,
      );
    else
      this.listController.seek({
        kind: 'request',
        index: () => index,
        align: 0,
        offset,
        position: { index, offset },
      });
  }

  /** Resolves when data has loaded and the layout is at rest. */
  get layoutComplete(): Promise<void> {
    return new Promise((resolve) => {
      let quietFrames = 0;
      animate(() => {
        const busy = this.isConnected && (this.isUpdatePending || this.listController.busy);
        quietFrames = busy ? 0 : quietFrames + 1;
        // The second frame follows the first one's resize callbacks.
        if (quietFrames > 1) resolve();
        return quietFrames <= 1;
      });
    });
  }

  /** Scrolls to a row, clear of bars and stuck headers. Resolves to true on arrival, or false if interrupted. */
  scrollToIndex(index: number, options: ScrollToIndexOptions = {}): Promise<boolean> {
    const target = readNumber(index)!;
    const align = alignment.read(options?.align ?? 'start');
    const offset = readNumber(options?.offset ?? 0, PX);
    if (!Number.isInteger(target) || !align || offset === undefined) {
      const accepts = `a whole number, an align of ${alignment.accepts}, and an offset in px`;
      const given = [index, options?.align, options?.offset].map(describe).join(', ');
      return Promise.reject(new TypeError(`scrollToIndex takes ${accepts}; it got ${given}.`));
    }
    return this.listController.request({
      kind: 'request',
      index: () => target,
      align: ALIGNMENTS[align],
      offset,
      smooth: isSmooth(options),
    });
  }

  /** Renders what is mounted again, after its data was changed in place: all of it, or from `start` up to `end`. */
  refresh(range?: { start?: number; end?: number }): void {
    const [start, end] = [range?.start ?? ALL.start, range?.end ?? ALL.end].map((value) =>
      typeof value === 'number' ? value : readNumber(value)!,
    );
    const isRange = start <= end && typeof (range ?? {}) === 'object';
    if (!isRange)
      warn(
        this,
        'refresh takes { start, end }, two indices in order. It renders every row instead.',
      );
    this.listController.revise({ refresh: [isRange ? { start, end } : ALL], onlyRefresh: true });
    this.updateNow();
  }

  /** The item and index of the row that holds this node, as `{ item, index }`, or null. */
  itemOf(node: EventTarget | null): { item: Item; index: number } | null {
    const row = this.listController.stage.mounted.all.find(
      ({ element }) => element && flatContains(element, node as Node),
    );
    return row ? { item: row.item as Item, index: row.index } : null;
  }

  /** @internal */
  protected override connected(signal: AbortSignal): void {
    super.connected(signal);
    const { content } = this.listController.parts;
    if (!content.parentNode) this.renderRoot.append(content);
    this.#describe();
    this.listController.connect(signal);
  }

  protected override scheduleUpdate(): void | Promise<unknown> {
    const loading = this.listController.featureSet.startWanted();
    return loading ? loading.then(() => this.scheduleUpdate()) : super.scheduleUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    // A wrapper's first render moves the list to another slot, and Firefox then forgets its scroll offset.
    for (
      let box = this.parentElement as this | null;
      box && !this.hasUpdated;
      box = box.parentElement as this | null
    )
      if (box.isRunning && !box.hasUpdated && !(LIST_PORT in box)) (box as this).performUpdate();
    this.listController.willUpdate(changed);
  }

  protected override updated(changed: PropertyValues): void {
    this.listController.parts.content.classList.toggle('horizontal', this.axis === 'horizontal');
    this.toggleState('horizontal', this.axis === 'horizontal');
    this.toggleState('reverse', this.reverse);
    this.listController.updated(changed);
    this.toggleState('empty', !sizeOf(this.listController.content.source));
  }

  /** @internal Whether a list with no items and no count is endless, rather than waiting for items. */
  protected get defaultsToEndless(): boolean {
    return Boolean(this.renderItem) && !this.keyOf;
  }

  /** @internal */
  protected createSource(items: readonly unknown[] | undefined = this.items): ItemSource {
    const { count, direction, negativeCount } = this;
    if (items) return arraySource(items, readerOf(this, 'keyOf', this.keyOf));
    if (count === undefined && !this.defaultsToEndless) return rangeSource({ start: 0, end: 0 });
    const start = direction === 'multi' ? 0 - (negativeCount ?? Infinity) : 0;
    return rangeSource({ start, end: count ?? Infinity });
  }

  /** @internal */
  protected createSupplier(): RowSupplier {
    return new RenderedRows(this, this.listController);
  }

  /** @internal */
  protected updateNow(): void {
    const { running, featureSet } = this.listController;
    if (this.isRunning && this.isUpdatePending && !running && !featureSet.startWanted())
      this.performUpdate();
  }

  #scrollerChanged(scroller: Element): void {
    this.toggleState('scroller', (this.#scrollsItself = scroller === this));
    this.#describe();
    emit(this, 'scroller-change', { scroller });
  }

  #describe(): void {
    const isOwn = this.#scrollsItself;
    if (!this.hasAttribute('role'))
      this.setAttribute('role', (this.constructor as typeof InfiniteList).defaultRole);
    // Safari lets the keyboard reach a scroller only if it has a tabindex.
    if (isOwn && !this.hasAttribute('tabindex')) {
      this.tabIndex = 0;
      this.#addedTabIndex = true;
    } else if (!isOwn && this.#addedTabIndex) {
      this.removeAttribute('tabindex');
      this.#addedTabIndex = false;
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'infinite-list': InfiniteList;
  }
  interface HTMLElementEventMap {
    'range-change': CustomEvent<RangeChangeDetail>;
  }
}
