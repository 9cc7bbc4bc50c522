import { html, nothing, type PropertyValues, type RenderOptions, type TemplateResult } from 'lit';
import { AXES } from '../core/scroll/axis.js';
import { callback, factor, flag, length, oneOf, text } from '../core/element/converters.js';
import { elementsOf, focusedIn, pageOf, windowOf } from '../core/page/dom.js';
import { ScrollworkElement, wrapperStyles } from '../core/element/element.js';
import { emit, listen } from '../core/element/events.js';
import { findScroller, namedScroller } from '../core/scroll/find-scroller.js';
import { afterListeners, isOnControl, movable } from '../core/gestures/presses.js';
import { describe, guard, warn } from '../core/element/report.js';
import { setting } from '../core/element/setting.js';
import { shared } from '../core/page/shared.js';
import { zoomOf } from '../core/scroll/viewport.js';
import { dropCopiedOverrides } from '../core/page/overrides.js';
import { creationScopeOf } from '../core/element/registry.js';
import { autoScrollSpeed } from '../physics/auto-scroll-speed.js';
import { cursorFor, type AutoScrollDirection } from './direction.js';
import { renderLayer } from './layer.js';
import { Session, type Targets } from './session.js';
import { styles } from './styles.js';

export interface AutoScrollDetail {
  /** Where the anchor is, in the viewport. */
  clientX: number;
  clientY: number;
  direction: AutoScrollDirection;
}

declare global {
  interface HTMLElementTagNameMap {
    'auto-scroll': AutoScroll;
  }
  interface HTMLElementEventMap {
    'auto-scroll-start': CustomEvent<AutoScrollDetail>;
    'auto-scroll-direction': CustomEvent<AutoScrollDetail>;
    'auto-scroll-end': CustomEvent<AutoScrollDetail>;
  }
}

/** Presses that an inner `<auto-scroll>` has already handled or refused. */
const decided = shared('middle-presses', () => new WeakSet<Event>());

/**
 * Middle-click scrolling: content moves towards the pointer, the faster the further it is from
 * where the button was pressed.
 *
 * @tag auto-scroll
 * @slot - The content.
 * @slot anchor - Replaces the mark left where the button was pressed.
 * @slot cursor-none - Replaces the cursor in the dead zone.
 * @slot cursor-up - Replaces the cursor for this direction. So do `cursor-down`, `cursor-left`, `cursor-right`, `cursor-up-left`, `cursor-up-right`, `cursor-down-left` and `cursor-down-right`.
 * @fires auto-scroll-start - Before it starts; cancelable. `detail` has the anchor's `clientX` and `clientY`, and `direction`.
 * @fires auto-scroll-direction - `direction` changed.
 * @fires auto-scroll-end - It stopped.
 * @fires scrollwork-error - One of your callbacks threw: `{ error, source }`.
 * @csspart anchor - The built-in anchor.
 * @csspart arrow - Each of its arrows, which are also named `up`, `down`, `left` and `right`.
 * @csspart exhausted - An arrow with no content left in its direction.
 * @cssprop [--auto-scroll-size=32px] - The anchor's diameter.
 * @cssprop [--auto-scroll-color=--scroll-color] - The arrows' colour.
 * @cssprop [--auto-scroll-background=--scroll-background] - The anchor's background.
 * @cssState active - Auto-scrolling is on.
 */
export class AutoScroll extends ScrollworkElement {
  static override tag = 'auto-scroll';
  static override styles = [wrapperStyles, styles];

  /** The id of the one scroller to move. Without it, the nearest under the pointer moves. */
  @setting(text) for: string | undefined = undefined;

  /** The axes that may scroll. */
  @setting(oneOf(['both', 'vertical', 'horizontal'], { x: 'horizontal', y: 'vertical' }))
  axis: 'both' | 'vertical' | 'horizontal' = 'both';

  /** How far the pointer may stray along an axis, in px, before that axis scrolls. */
  @setting(length) deadZoneRadius = 10;

  /** Multiplies the speed. */
  @setting(factor) speed = 1;

  /** Leaves middle clicks within to the browser, even inside another `<auto-scroll>`. */
  @setting(flag) disabled = false;

  /** Hides the anchor. */
  @setting(flag) noAnchor = false;

  /** Replaces the speed curve: px/s for a pointer `distance` px from the anchor along one axis. */
  @setting(callback) speedCurve: ((distance: number, radius: number) => number) | undefined =
    undefined;

  /** Returns the cursor for a direction as a Lit template, a node or text; null keeps the default. */
  @setting(callback) renderCursor: ((direction: AutoScrollDirection) => unknown) | undefined =
    undefined;

  /** @internal */
  override readonly renderOptions: RenderOptions = {
    host: this,
    creationScope: creationScopeOf(this),
  };

  #session?: Session;
  #direction: AutoScrollDirection = 'none';
  #cursor: unknown;
  #drawnWays = '';
  #zoom = 1;

  /** Whether auto-scrolling is on. */
  get active(): boolean {
    return Boolean(this.#session);
  }

  /** Where the pointer is steering. */
  get direction(): AutoScrollDirection {
    return this.#direction;
  }

  /** The scroller being moved; at rest, the one this element wraps or sits in. */
  get scroller(): Element | null {
    const { vertical, horizontal } = this.#session?.targets ?? {};
    const moved = (vertical ?? horizontal)?.scroller;
    return moved ?? (this.isConnected ? (namedScroller(this) ?? findScroller(this)) : null);
  }

  /** Ends auto-scrolling, if it is on. */
  stop(): void {
    this.#session?.stop();
  }

  /** @internal Takes a `mousedown` that is still bubbling. A configuration hands over its own. */
  press(event: MouseEvent): void {
    if (event.button !== 1 || decided.has(event)) return;
    decided.add(event);
    if (!this.disabled) afterListeners(event, () => this.#start(event));
  }

  /** @internal */
  protected override connected(signal: AbortSignal): void {
    super.connected(signal);
    dropCopiedOverrides(this);
    listen<MouseEvent>(this, 'mousedown', (e) => this.press(e), signal, { passive: false });
  }

  /** @internal */
  protected override disconnected(): void {
    super.disconnected();
    this.stop();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.disabled || changed.has('axis') || changed.has('for')) this.stop();
    if (changed.has('renderCursor')) this.#buildCursor();
  }

  protected override render(): TemplateResult {
    const layer = this.#session ? renderLayer(this.#session, this, this.#cursor) : nothing;
    return html`<slot></slot>${layer}`;
  }

  protected override updated(): void {
    const layer = this.renderRoot.querySelector<HTMLElement>('.layer');
    if (!layer || !this.#session) return;
    if (!layer.matches(':popover-open')) {
      layer.showPopover();
      this.#zoom = zoomOf(layer);
    }
    const slot = layer.querySelector<HTMLSlotElement>('.cursor slot')!;
    const isCustom = this.#cursor !== nothing || slot.assignedNodes().length;
    layer.style.cursor = isCustom ? 'none' : cursorFor(this.#direction);
    // Outside a modal dialog the layer is inert: it is drawn, but the pointer passes through.
    this.#session.modalStyle?.set({ cursor: layer.style.cursor });
    this.#place('.anchor', this.#session.anchor);
    this.#place('.cursor', this.#session.pointer);
  }

  #place(selector: string, { clientX, clientY }: MouseEvent): void {
    const element = this.renderRoot.querySelector<HTMLElement>(selector);
    const place = { left: `${clientX / this.#zoom}px`, top: `${clientY / this.#zoom}px` };
    if (element) Object.assign(element.style, place);
  }

  #start(event: MouseEvent): void {
    const path = elementsOf(event);
    const onLink = path.some((element) => element.matches(':any-link'));
    if (event.defaultPrevented || !this.isConnected || onLink || isOnControl(event)) return;

    const named = namedScroller(this);
    const targets: Targets = {};
    for (const axis of this.axis === 'both' ? AXES : [this.axis]) {
      for (const scroller of named ? [named] : [...path, pageOf(this)]) {
        const position = movable(scroller, axis);
        if (position) targets[axis] = position;
        if (position) break;
      }
    }
    if (!targets.vertical && !targets.horizontal) return;
    if (!emit(this, 'auto-scroll-start', this.#detail(event), { cancelable: true })) return;
    // A listener may have removed it, and a popover cannot be shown from outside the document.
    if (!this.isConnected) return;

    event.preventDefault();
    const view = windowOf(this);
    // The cancelled press no longer brings the focus, and Escape and blur depend on it.
    // A document also has the focus while a frame in it does, and gets no keys then.
    const focused = focusedIn(view.document);
    const isInFrame = focused && 'contentWindow' in focused;
    if (isInFrame) focused.blur();
    if (isInFrame || !view.document.hasFocus()) view.focus();
    this.performUpdate();
    this.#session = new Session(view, event, targets, {
      radius: () => this.#radius,
      speedAt: (distance) => this.#speedAt(distance),
      changed: () => this.#changed(),
      ended: () => this.#ended(event),
    });
    this.toggleState('active', true);
    this.#buildCursor();
    this.requestUpdate();
  }

  get #radius(): number {
    return Math.max(1, this.deadZoneRadius);
  }

  #speedAt(distance: number): number {
    const radius = this.#radius;
    const { speedCurve } = this;
    const custom = speedCurve && guard(this, 'speedCurve', () => speedCurve(distance, radius));
    if (Number.isFinite(custom)) return custom! * this.speed;
    if (custom !== undefined) {
      warn(this, `speedCurve returned ${describe(custom)}. It must return px per second.`);
    }
    return autoScrollSpeed(distance, radius) * this.speed;
  }

  #buildCursor(): void {
    const build = (): unknown => this.renderCursor?.(this.#direction);
    this.#cursor = (this.#session && guard(this, 'renderCursor', build)) || nothing;
  }

  #changed(): void {
    const session = this.#session;
    if (!session) return;
    this.#place('.cursor', session.pointer);
    const ways = JSON.stringify(session.ways);
    if (ways !== this.#drawnWays) this.requestUpdate();
    this.#drawnWays = ways;
    if (session.direction === this.#direction) return;
    this.#direction = session.direction;
    this.#buildCursor();
    this.requestUpdate();
    emit(this, 'auto-scroll-direction', this.#detail(session.anchor));
  }

  #ended(anchor: MouseEvent): void {
    this.#session = undefined;
    this.#direction = 'none';
    this.toggleState('active', false);
    this.requestUpdate();
    emit(this, 'auto-scroll-end', this.#detail(anchor));
  }

  #detail({ clientX, clientY }: MouseEvent): AutoScrollDetail {
    return { clientX, clientY, direction: this.#direction };
  }
}
