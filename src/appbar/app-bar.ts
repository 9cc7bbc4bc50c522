import { html, type TemplateResult } from 'lit';
import { duration, either, flag, fraction, length, oneOf } from '../core/element/converters.js';
import { ScrollworkElement } from '../core/element/element.js';
import { emit } from '../core/element/events.js';
import { CHROME } from '../core/scroll/find-scroller.js';
import { warn } from '../core/element/report.js';
import { setting } from '../core/element/setting.js';
import { SizeWatcher } from '../core/page/size-watcher.js';
import { barStyles } from './app-bar.styles.js';
import { BarState } from './bar-state.js';
import { behaviorObject, type AppBarBehavior, type AppBarPosition } from './behavior.js';
import { easing } from './easing.js';
import type { BarPlacement, ConnectionHost } from './hosts.js';
import { adoptLightStyles } from '../core/page/light-styles.js';
import { lightStyles } from './light-styles.js';
import { flatParent } from '../core/page/dom.js';
import { followPageBackground } from '../core/page/page-background.js';
import { noteLanding } from '../core/page/fragment.js';
import { px, Overrides } from '../core/page/overrides.js';

type AppBarAlignment = 'top' | 'center' | 'bottom';

const noop = (): void => {};

const ALIGNMENTS = { top: 0, center: 0.5, bottom: 1 };
const alignment = /* @__PURE__ */ oneOf(['top', 'center', 'bottom'], { centre: 'center' });

declare global {
  interface HTMLElementTagNameMap {
    'app-bar': AppBar;
  }
  interface HTMLElementEventMap {
    'appbar-change': CustomEvent<AppBarPosition>;
  }
}

/**
 * A header that collapses, floats, snaps and stretches as its `<appbar-connection>` scrolls.
 *
 * @tag app-bar
 * @fires appbar-change - The bar, or one it is synchronized with, moved. `detail` is its `position`.
 * @fires scrollwork-error - One of your callbacks threw: `{ error, source }`.
 * @slot - The bar's content.
 * @csspart content - The box around the content.
 * @cssprop --appbar-expanded - Set by the bar: 1 when open, 0 when collapsed.
 * @cssprop --appbar-shrinked - Set by the bar: 0 when open, 1 when collapsed.
 * @cssprop --appbar-extent - Set by the bar: its visible height, stretch included.
 * @cssprop --appbar-pixels - Set by the bar: the length it has collapsed by.
 * @cssprop --appbar-stretch - Set by the bar: the length that overscroll adds.
 * @cssprop --appbar-source-expanded - Set after `synchronizeWith`: the source's `--appbar-expanded`.
 * @cssprop [--appbar-fade-start=0] - Where a fade effect begins, from 0 to 1.
 * @cssprop [--appbar-fade-end=1] - Where a fade effect is complete, from 0 to 1.
 * @cssprop [--appbar-parallax=0.5] - How fast a parallax backdrop moves: 0 is still, 1 keeps up.
 * @cssprop [--appbar-z-index=2] - The last bar's `z-index`. Each bar before it is one higher.
 * @cssState collapsed - The bar is at its minimum extent.
 */
export class AppBar extends ScrollworkElement {
  static override tag = 'app-bar';
  static override styles = barStyles;

  /** `material` follows scrolling and `absolute` ignores it. The property also takes an object. */
  @setting(either(oneOf(['material', 'absolute']), behaviorObject))
  behavior: 'material' | 'absolute' | AppBarBehavior = 'material';

  /** The height that stays when the bar is collapsed, in px. */
  @setting(length) minExtent: number = 0;

  /** The open height in px, to which the content is then sized. Measured if unset. */
  @setting(length) maxExtent: number | undefined = undefined;

  /** Where the bar is until it first moves: 0 open, 1 collapsed. */
  @setting(fraction) initialOffset: number = 0;

  /** Opens on any scroll back, not only at the top. */
  @setting(flag) floating: boolean = false;

  /** A fling stops at the content's top, and only a fresh gesture opens the bar. */
  @setting(flag) dragOnlyExpanding: boolean = false;

  /** Collapses even when the content fits. */
  @setting(flag) alwaysScrolling: boolean = true;

  /** Stretches with overscroll. */
  @setting(flag) bouncing: boolean = false;

  /** When scrolling ends, a partly open bar goes on the way that it was moving. */
  @setting(flag) alignAnimation: boolean = true;

  /** How long snapping, `expand()` and `shrink()` take, in ms. */
  @setting(duration) alignDuration: number = 300;

  /** The CSS easing of snapping, `expand()` and `shrink()`. */
  @setting(easing) alignCurve: string = 'ease';

  /** The part of the content that stays in view as the bar collapses. */
  @setting(alignment) alignment: AppBarAlignment = 'bottom';

  /** Where the content sits in a stretched bar. */
  @setting(alignment) bouncingAlignment: AppBarAlignment = 'bottom';

  /** @internal */
  readonly [CHROME] = true;

  /** @internal */
  readonly barState: BarState = new BarState(this);

  #style = new Overrides(this);
  #sizes = new SizeWatcher(() => this.#changed());
  #announced?: string;

  /** Registers the element, unless the tag is taken. */
  static override define(tag?: string, registry?: CustomElementRegistry): void {
    noteLanding();
    super.define(tag, registry);
  }

  /** How open the bar is. */
  get position(): AppBarPosition {
    if (!this.barState.max) this.barState.measure();
    return this.barState.position;
  }

  /** The element that really scrolls; null outside a connection. */
  get scroller(): Element | null {
    return this.#connection?.scroller ?? null;
  }

  /** Opens the bar. Resolves true on arrival, and false if interrupted. */
  expand(): Promise<boolean> {
    return this.barState.moveTo(0);
  }

  /** Collapses the bar. Resolves true on arrival, and false if interrupted. */
  shrink(): Promise<boolean> {
    return this.barState.moveTo(1);
  }

  /** @internal */
  protected override connected(signal: AbortSignal): void {
    super.connected(signal);
    adoptLightStyles(this, lightStyles, signal);
    followPageBackground(this, signal, flatParent(this));
    this.#sizes.observe(this);
    this.#connection?.findBars();
    this.requestUpdate();
  }

  /** @internal */
  protected override disconnected(): void {
    super.disconnected();
    this.#sizes.disconnect();
    this.barState.stop();
    this.#style.restore();
  }

  /** @internal */
  place({ top, shift, layer, clearance, source, plain }: BarPlacement): void {
    const { fraction, collapsed, pixels, extent, stretch, max, range } = this.barState;
    const sized = this.maxExtent !== undefined;
    const carried = sized ? 0 : collapsed * ALIGNMENTS[this.alignment];
    const hasEffects = range && this.querySelector('[data-appbar-effect]');
    const timeline = hasEffects ? plain?.timeline() : undefined;
    this.#style.set({
      '--appbar-expanded': +(1 - fraction).toFixed(4),
      '--appbar-shrinked': +fraction.toFixed(4),
      '--appbar-extent': px(extent + stretch),
      '--appbar-pixels': px(collapsed),
      '--appbar-stretch': px(stretch),
      '--appbar-source-expanded': source && +source.toFixed(4),
      '--_top': px(top ?? 0),
      '--_margin': `${px(pixels - collapsed)} ${px(-stretch)}`,
      '--_layer': layer,
      '--_hidden': px(top === undefined ? 0 : collapsed + clearance),
      '--_carried': px(carried),
      '--_bouncing-alignment': ALIGNMENTS[this.bouncingAlignment],
      '--_timeline': timeline,
      '--_from': timeline && px(plain!.from),
      '--_range': timeline && px(range),
      translate: shift ? `0 ${px(shift)}` : undefined,
    });
    this.#setHeight(stretch ? max + stretch : this.maxExtent);
    this.toggleState('collapsed', fraction === 1);
    this.toggleState('scroll-driven', Boolean(timeline));
    this.toggleState('outside', top === undefined);
    // WebKit sends the connection no wheel event over a bar that has no listener of its own.
    if (top === undefined) this.addEventListener('wheel', noop, { passive: false });
    else this.removeEventListener('wheel', noop);
    this.toggleState('cropped', !sized && carried < collapsed);

    const now = [fraction, extent, stretch, source].join();
    const before = this.#announced ?? now;
    if (max) this.#announced = now;
    if (max && now !== before) emit(this, 'appbar-change', this.position);
  }

  protected override render(): TemplateResult {
    const shifts = this.alignment !== 'bottom';
    const layout = this.maxExtent !== undefined ? 'sized' : shifts ? 'aligned' : '';
    return html`<slot part="content" class=${layout}></slot>`;
  }

  protected override updated(): void {
    if (!this.isConnected) return;
    if (this.floating && this.dragOnlyExpanding) {
      warn(this, 'drag-only-expanding has no effect on a floating bar. Remove one of the two.');
    }
    if (this.minExtent > (this.maxExtent ?? Infinity)) {
      warn(this, `min-extent (${this.minExtent}) is more than max-extent (${this.maxExtent}).`);
    }
    this.#setHeight(this.maxExtent);
    this.barState.stretch = 0;
    this.#changed();
  }

  get #connection(): ConnectionHost | undefined {
    const parent = this.parentElement as ConnectionHost | null;
    return parent?.findBars ? parent : undefined;
  }

  #setHeight(height?: number): void {
    this.#style.set({ height: height === undefined ? undefined : px(height) });
  }

  #changed(): void {
    const state = this.barState;
    if (state.scroll) return state.scroll.invalidate();
    if (this.#connection) return;
    if (!this.parentElement?.matches(':not(:defined), appbar-connection')) {
      warn(this, 'it follows scrolling only as a direct child of <appbar-connection>.');
    }
    state.measure();
    this.place({ top: -state.collapsed, shift: 0, layer: 0, clearance: 0 });
  }
}
