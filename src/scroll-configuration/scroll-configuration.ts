import { ContextProvider, createContext } from '@lit/context';
import { html, nothing, type PropertyValues, type RenderOptions, type TemplateResult } from 'lit';
import { AutoScroll } from '../auto-scroll/auto-scroll.js';
import { flag, type Converter } from '../core/element/converters.js';
import { elementsOf, flatParent, windowOf } from '../core/page/dom.js';
import { ScrollworkElement, wrapperStyles } from '../core/element/element.js';
import { listen } from '../core/element/events.js';
import { findScroller } from '../core/scroll/find-scroller.js';
import { setting } from '../core/element/setting.js';
import { watchTouchPulls } from '../core/gestures/touch-pulls.js';
import { dropCopiedOverrides } from '../core/page/overrides.js';
import { creationScopeOf } from '../core/element/registry.js';
import { answerPull } from './answer-pull.js';
import {
  type Configuration,
  configurationOf,
  configurations,
  explicit,
  nearestConfiguration,
  reapplyAll,
} from '../decoration/lookup.js';
import { OverscrollIndicator } from '../overscroll-indicator/overscroll-indicator.js';
import { adoptRules } from '../decoration/rules.js';
import { ScrollBar } from '../scroll-bar/scroll-bar.js';
import {
  CONVERTERS,
  keepsNativeOverscroll,
  overrides,
  SETTINGS,
  type DragDevice,
  ScrollBehavior,
} from './scroll-behavior.js';
import { governScrollers } from './governor.js';
import { configurationStyles } from './styles.js';
import { watchMouseDrags } from '../mouse-drag/mouse-presses.js';
import type { EdgePullDetail } from '../core/gestures/edge-pull.js';

const DEFAULT_BEHAVIOR = new ScrollBehavior();

const behaviorOf = (configuration?: Configuration): ScrollBehavior =>
  (configuration?.resolvedBehavior as ScrollBehavior | undefined) ?? DEFAULT_BEHAVIOR;

const inheritedBy = (configuration: Element): ScrollBehavior =>
  behaviorOf(nearestConfiguration(flatParent(configuration)));

declare global {
  interface HTMLElementTagNameMap {
    'scroll-configuration': ScrollConfiguration;
  }
}

const context = createContext<ScrollBehavior>(Symbol.for('scrollwork.scroll-behavior'));

const scrollBehavior: Converter<ScrollBehavior> = {
  accepts: 'a ScrollBehavior',
  attribute: false,
  read: (value) =>
    typeof (value as ScrollBehavior).copyWith === 'function'
      ? (value as ScrollBehavior)
      : undefined,
};

/**
 * Sets how every scroller inside it scrolls. What is unset comes from the next configuration
 * outward.
 *
 * @tag scroll-configuration
 * @slot - The content.
 * @fires scrollwork-error - One of your callbacks threw: `{ error, source }`.
 * @csspart track - The track of each drawn scrollbar.
 * @csspart thumb - The thumb of each drawn scrollbar.
 * @csspart glow - The overscroll glow.
 * @csspart anchor - The auto-scroll anchor.
 * @cssprop --scrollwork-scrollbar-width - Set by the element, for scrollers in shadow roots to use as their `scrollbar-width`.
 * @cssprop --scrollwork-overscroll-behavior - Set by the element, for scrollers in shadow roots to use as their `overscroll-behavior`.
 */
export class ScrollConfiguration extends ScrollworkElement {
  static override tag = 'scroll-configuration';
  static override requires = [AutoScroll, OverscrollIndicator, ScrollBar];

  static override styles = [wrapperStyles, configurationStyles];

  /** The resolved behaviour for a node: the default one if no configuration is around it. */
  static of(node: Node | null): ScrollBehavior {
    return behaviorOf(node ? configurationOf(node) : undefined);
  }

  /** `always` draws scrollbars where the platform hides its own. `auto-hide` draws ones that hide. */
  @setting(CONVERTERS.scrollbars)
  scrollbars: 'auto' | 'always' | 'thin' | 'none' | 'auto-hide' | undefined = undefined;

  /** What a drag or fling past an edge shows. */
  @setting(CONVERTERS.overscroll)
  overscroll: 'auto' | 'none' | 'glow' | 'stretch' | undefined = undefined;

  /** `bouncing` replaces glow and stretch. `never` leaves scrolling to script. */
  @setting(CONVERTERS.physics)
  physics: 'auto' | 'clamping' | 'bouncing' | 'never' | undefined = undefined;

  /** Edge effects work even when the content fits. */
  @setting(flag) alwaysScrollable: boolean | undefined = undefined;

  /** `contain` keeps scrolling from passing to the scroller around. */
  @setting(CONVERTERS.chaining) chaining: 'auto' | 'contain' | undefined = undefined;

  /** With `mouse`, the mouse drags content too. Touch and pen pan wherever the browser pans with them. */
  @setting(CONVERTERS.dragDevices) dragDevices: readonly DragDevice[] | undefined = undefined;

  /** Middle-click scrolling for everything inside. */
  @setting(flag) autoScroll: boolean | undefined = undefined;

  /** The platform whose habits `auto` stands for in the other settings. */
  @setting(CONVERTERS.platform)
  platform: 'auto' | 'android' | 'ios' | 'macos' | 'windows' | 'linux' | undefined = undefined;

  /** Applies to the page's own scrolling too. */
  @setting(flag) root = false;

  /**
   * Takes the place of the inherited behaviour. Attributes still apply on top of it.
   * @noAttribute
   */
  @setting(scrollBehavior) behavior: ScrollBehavior | undefined = undefined;

  /** @internal */
  override readonly renderOptions: RenderOptions = {
    host: this,
    creationScope: creationScopeOf(this),
  };

  #provider = new ContextProvider(this, { context });
  #resolved?: { inputs: unknown[]; behavior: ScrollBehavior };
  #applied?: AbortController;
  #appliedTo: unknown[] = [];

  /** The behaviour in force here. */
  get resolvedBehavior(): ScrollBehavior {
    const base = this.behavior ?? inheritedBy(this);
    const inputs = [base, ...SETTINGS.map((name) => this[name]?.toString())];
    if (!this.#resolved || !sameItems(inputs, this.#resolved.inputs)) {
      const own = SETTINGS.filter((name) => this[name] !== undefined);
      const options = Object.fromEntries(own.map((name) => [name, this[name]]));
      this.#resolved = { inputs, behavior: own.length ? base.copyWith(options) : base };
    }
    return this.#resolved.behavior;
  }

  /** The main scroller: the closest inside, or else the one around. */
  get scroller(): Element | null {
    return this.isConnected ? findScroller(this) : null;
  }

  /** @internal */
  reapply(): void {
    this.requestUpdate();
  }

  /** @internal */
  protected override connected(signal: AbortSignal): void {
    configurations.add(this);
    this.#provider.setValue(this.resolvedBehavior);
    super.connected(signal);
    dropCopiedOverrides(this);
    reapplyAll();
  }

  /** @internal */
  protected override disconnected(): void {
    super.disconnected();
    configurations.delete(this);
    this.#applied?.abort();
    this.#appliedTo = [];
    reapplyAll();
  }

  protected override render(): TemplateResult {
    const { autoScroll } = this.resolvedBehavior;
    // A feature that is turned off here must still keep the press from an outer configuration.
    const needed = autoScroll || inheritedBy(this).autoScroll;
    return html`<slot></slot>${
        needed
          ? html`<auto-scroll
              exportparts="anchor, arrow, exhausted"
              .disabled=${!autoScroll}
            ></auto-scroll>`
          : nothing
      }`;
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.size) reapplyAll();
    if (!this.isConnected) return;
    const behavior = this.resolvedBehavior;
    const rulesPage = configurationOf(this.ownerDocument.scrollingElement ?? this) === this;
    const inputs = [behavior, rulesPage, ...explicit.scrollbars.values()];
    if (sameItems(inputs, this.#appliedTo)) return;
    this.#appliedTo = inputs;
    this.#applied?.abort();
    const { signal } = (this.#applied = new AbortController());
    this.#provider.setValue(behavior);
    this.#applyStyles(behavior, signal);
    this.#listen(behavior, signal);
    governScrollers(this, signal);
  }

  #applyStyles(behavior: ScrollBehavior, signal: AbortSignal): void {
    const states = {
      thin: behavior.resolvedScrollbars === 'thin',
      'no-bars': behavior.resolvedScrollbars === 'none',
      contain: behavior.chaining === 'contain',
    };
    for (const [name, on] of Object.entries(states)) this.toggleState(name, on);
    this.toggleState('quiet', !keepsNativeOverscroll(behavior));
    if (!Object.values(states).includes(true)) return;
    // What is slotted in from outside a shadow root is styled by the trees around it.
    for (let root: Node | undefined = this.getRootNode(); root;) {
      signal.addEventListener('abort', adoptRules(root as ShadowRoot, 'inherited'));
      root = (root as ShadowRoot).host?.getRootNode();
    }
  }

  #listen(behavior: ScrollBehavior, signal: AbortSignal): void {
    const area = this.root ? windowOf(this) : this;
    const active = { passive: false };
    const onPress = (event: MouseEvent): void => {
      const owner = configurationOf(elementsOf(event)[0]) ?? this;
      if (owner === this) this.renderRoot.querySelector('auto-scroll')?.press(event);
    };
    // Listen on the document, because the press is handled later, when it reaches the window.
    const pressed = this.root ? this.ownerDocument : this;
    listen(pressed, 'mousedown', onPress, signal, active);
    if (behavior.dragDevices.includes('mouse')) watchMouseDrags(this, pressed, signal);

    const drawsEdges =
      /glow|stretch|bounce/.test(behavior.resolvedOverscroll) ||
      overrides(behavior, 'buildOverscrollIndicator');
    if (!drawsEdges) return;
    watchTouchPulls(area, signal);
    const onPull = (event: CustomEvent<EdgePullDetail>): void =>
      answerPull(this, this.resolvedBehavior, event, signal);
    listen(area, 'scroll-edge-pull', onPull, signal, active);
  }
}

const sameItems = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);
