import { css, type PropertyValues } from 'lit';
import { NAMES, type Axis } from '../../core/scroll/axis.js';
import { flatChildren, flatParent, styleOf } from '../../core/page/dom.js';
import { emit } from '../../core/element/events.js';
import { isScroller, namedScroller, nearestScroller } from '../../core/scroll/find-scroller.js';
import { schedule, unschedule, type FrameTask } from '../../core/page/frame.js';
import { ScrollPosition } from '../../core/scroll/scroll-position.js';
import { givenValue, setting } from '../../core/element/setting.js';
import { SizeWatcher } from '../../core/page/size-watcher.js';
import { insetApplies } from '../../core/scroll/inset.js';
import { createSlot } from '../dom/create-part.js';
import {
  optionsOf,
  StickyElement,
  type HeaderOptions,
} from '../features/headers/header-options.js';
import { lateCode } from '../../core/element/late-code.js';
import { HeaderMenus } from '../features/headers/header-menus.js';
import { StickyFrame, type StickyView } from '../features/headers/sticky-frame.js';
import { ITEM_OPTIONS, LIST, type ListContext } from '../features/headers/list-context.js';
import { distancesFrom, exactScaleOf, viewFrom } from '../dom/geometry.js';
import { stickySurroundings } from '../features/headers/sticky-surroundings.js';
import type { StickyState } from '../model/sticky-geometry.js';

/**
 * Content with a header that sticks while the content is in view. It works alone in any scroller
 * or the page, and as a row of a list, whose options it inherits.
 *
 * @tag sticky-list-item
 * @slot - The content.
 * @slot header - The header.
 * @fires {CustomEvent<StickyState>} sticky-change - The header's state has changed; `detail` is the state.
 * @fires scrollwork-error - One of your callbacks threw: `{ error, source }`.
 * @cssprop --sticky-item-padding - Padding around header and content.
 * @cssprop --sticky-position - Set on the header: `state.position`, from 0 to 1.
 * @cssprop --sticky-offset - Set on the header: `state.offset`, as a length.
 * @cssprop --scroll-inset-start - How far from the viewport's start the header sticks.
 * @cssState sticky - The header is stuck.
 */
export class StickyListItem extends StickyElement {
  static override tag = 'sticky-list-item';

  static override styles = css`
    :host {
      display: block;
    }
    :host(:state(horizontal)) {
      display: grid;
      flex: none;
      height: 100%;
    }
    :host([hidden]) {
      display: none;
    }
    slot {
      display: flow-root;
      scroll-margin-top: var(--scroll-inset-start, 0px);
    }
    :host(:state(horizontal)) slot {
      display: grid;
    }
    @media print {
      :host {
        --_sticky: static;
      }
    }
  `;

  /** Any value; it comes back as `state.index`. In a list it defaults to the row's index. */
  @setting({ accepts: 'any value', read: (value) => value }) index: unknown = undefined;

  #frame = new StickyFrame(this);
  #list?: ListContext;
  #position?: ScrollPosition;
  #following?: AbortController;
  #view?: StickyView;
  /** The scroll offset when `#view` was read. */
  #offset = 0;
  #stale = true;
  #task: FrameTask = { read: () => this.#read(), write: () => this.#write() };
  #follow = (): void => schedule(this.#task);
  #sizes = new SizeWatcher(() => this.#invalidate());
  #menus = new HeaderMenus(this, this.#follow);

  /** The element that scrolls. */
  get scroller(): Element | null {
    if (this.#stale && this.isRunning) this.#read();
    return this.#position?.scroller ?? null;
  }

  /** The header's state, once it has been measured. */
  get state(): StickyState | undefined {
    return this.#frame.state;
  }

  /** @internal */
  [ITEM_OPTIONS](inherited: HeaderOptions): HeaderOptions & { index?: unknown } {
    return { ...optionsOf(this, inherited), index: this.index };
  }

  /** @internal */
  protected override connected(signal: AbortSignal): void {
    super.connected(signal);
    const { box, holder, body } = this.#frame;
    if (!box.parentNode) {
      holder.append(createSlot(this, 'header'));
      body.append(createSlot(this, ''));
      this.renderRoot.append(box);
    }
    // A controlled list slots its rows only after they are connected, so this follows the light tree.
    let node = this.parentNode;
    while (node && !(LIST in node)) node = node.parentNode ?? (node as ShadowRoot).host;
    this.#list = (node as { [LIST]?: ListContext } | null)?.[LIST];
    this.#list?.followers.add(this.#follow);
    // A list measures its rows as soon as they are connected.
    this.#configure();
    this.#sizes.observe(holder);
    this.#sizes.observe(body);
    this.#invalidate();
  }

  /** @internal */
  protected override disconnected(): void {
    super.disconnected();
    this.#list?.followers.delete(this.#follow);
    this.#sizes.disconnect();
    this.#use(undefined);
    unschedule(this.#task);
  }

  protected override update(changed: PropertyValues): void {
    // The options may be those of the list's section.
    if (this.hasUpdated) this.#list?.list.requestLayout();
    super.update(changed);
    this.#invalidate();
  }

  get #axis(): Axis {
    return givenValue(this as StickyListItem, 'axis') ?? this.#list?.host.axis ?? 'vertical';
  }

  #invalidate(): void {
    this.#stale = true;
    if (!this.isConnected) return;
    this.#configure();
    schedule(this.#task);
  }

  #configure(): void {
    this.toggleState('horizontal', this.#axis === 'horizontal');
    this.#frame.configure(this.#axis, optionsOf(this, this.#list?.sections.options));
  }

  #use(position: ScrollPosition | undefined): void {
    if (position === this.#position) return;
    this.#following?.abort();
    this.#position = position;
    if (!position) return;
    const { signal } = (this.#following = new AbortController());
    signal.addEventListener('abort', position.subscribe(this.#task));
    if (this.#list) return;
    void lateCode(this, 'links', import('../features/headers/link-targets.js')).then(
      (code) => signal.aborted || code?.clearLinkTargets(this, position, signal),
    );
  }

  /** The list's, unless there is a scroller within the row. */
  #findPosition(): ScrollPosition {
    const named = namedScroller(this);
    let node = flatParent(this);
    while (node && !(LIST in node) && !isScroller(node, this.#axis)) node = flatParent(node);
    const listed = !named && node && LIST in node ? this.#list?.list.layout.scroll : undefined;
    return listed ?? ScrollPosition.of(named ?? nearestScroller(this, this.#axis));
  }

  #read(): void {
    if (!this.isConnected) return;
    const axis = this.#axis;
    const frame = this.#frame;
    const stale = this.#stale || !this.#view;
    if (stale) this.#use(this.#findPosition());
    this.#stale = false;
    const position = this.#position!;
    const { offset, sign, inset } = position[axis];
    const { atRest } = position;

    // A page may hold hundreds of items, and only those near the viewport can change.
    const last = this.#view;
    if (last && !stale && !atRest && !this.#list) {
      const start = last.start + offset - this.#offset;
      const isFar = start < -2 * last.size || start > frame.bodySize + frame.headerSize + last.size;
      this.#offset = offset;
      this.#view = { ...last, start, atRest };
      if (isFar) return;
    }

    const rect = frame.box.getBoundingClientRect();
    const scale = exactScaleOf(frame.box, rect, axis);
    const { start, size, unit } = viewFrom(rect, scale, position, axis);
    const distances = distancesFrom(rect, axis, sign, scale);
    ({ start: frame.bodyStart, size: frame.bodySize } = distances(frame.body));
    frame.headerSize = frame.holder.getBoundingClientRect()[NAMES[axis].size] / scale;

    const { native, padding } =
      last && !stale && !atRest ? last : stickySurroundings(this, position, axis);
    const styled = parseFloat(styleOf(frame.body.firstElementChild!).scrollMarginTop) || 0;
    const own = styled && insetApplies(this, position) ? styled : 0;
    const layout = this.#list?.list.layout;
    const listed = layout?.scroll === position ? (layout.position.reading?.inset ?? 0) : 0;
    this.#offset = offset;
    this.#view = {
      start,
      size,
      inset: Math.max(inset / unit, own, listed),
      native,
      padding,
      atRest,
    };
  }

  #write(): void {
    const frame = this.#frame;
    if (!this.#view || !this.isConnected) return;
    this.#configure();
    const row = this.#list && this.closest<HTMLElement>('[data-index]');
    const state = frame.update(
      this.index ?? (row ? Number(row.dataset.index) : undefined),
      this.#view,
    );
    const covers = !this.#list && !frame.atEnd && !frame.inLane && this.#axis === 'vertical';
    frame.body.style.setProperty('--_header-cover', `${covers ? frame.headerSize : 0}px`);
    frame.publish(frame.holder, this.#view.atRest);
    for (const header of this.#view.atRest ? flatChildren(frame.holder.firstElementChild!) : [])
      this.#menus.watch(header, frame);
    if (!state) return;
    this.toggleState('sticky', state.sticky);
    // An item that only carries options for its section has no header to tell of.
    if (frame.headerSize || !this.#list) emit(this, 'sticky-change', state);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'sticky-list-item': StickyListItem;
  }
  interface HTMLElementEventMap {
    'sticky-change': CustomEvent<StickyState>;
  }
}
