import { AXES } from '../core/scroll/axis.js';
import { flag, oneOf, text, type Converter } from '../core/element/converters.js';
import { flatContains, prefersReducedMotion } from '../core/page/dom.js';
import type { EdgePullDetail } from '../core/gestures/edge-pull.js';
import { WrapperElement, wrapperStyles } from '../core/element/element.js';
import { listen } from '../core/element/events.js';
import { ScrollPosition } from '../core/scroll/scroll-position.js';
import { styledBoxOf } from '../core/scroll/scroller-boxes.js';
import { ScrollerLink } from '../core/scroll/scroller-link.js';
import { setting } from '../core/element/setting.js';
import { watchTouchPulls } from '../core/gestures/touch-pulls.js';
import { contentEffect } from './content-effect.js';
import { edgeMarks, watchEdges } from '../decoration/edge-marks.js';
import { glowEffect } from './glow-effect.js';
import { edgeBehaviorOf, explicit } from '../decoration/lookup.js';
import { Marks } from '../decoration/marks.js';

declare global {
  interface HTMLElementTagNameMap {
    'overscroll-indicator': OverscrollIndicator;
  }
}

const STIFFNESS = 0.52;
const MACOS_STIFFNESS = 0.26;

const color: Converter<string> = {
  accepts: 'a CSS colour',
  read(value) {
    const typed = text.read(value);
    return typed && CSS.supports('color', typed) ? typed : undefined;
  },
};

/** Whether a pull is free to take, on a scroller that should answer it. */
export function wantsEffect(event: CustomEvent<EdgePullDetail>): boolean {
  const { scroller, axis, reaches } = event.detail;
  const { physics, alwaysScrollable = false } = edgeBehaviorOf(scroller);
  const position = ScrollPosition.of(scroller);
  const fits = (name: typeof axis): boolean => position[name].atStart && position[name].atEnd;
  // Short content is taken to be a vertical list.
  const scrolls = !fits(axis) || (alwaysScrollable && axis === 'vertical' && AXES.every(fits));
  return !event.defaultPrevented && physics !== 'never' && scrolls && reaches(scroller);
}

/**
 * Shows a glow, a stretch or a bounce when one scroller is dragged or flung past an edge, in place
 * of the browser's effect and the configuration's.
 *
 * @tag overscroll-indicator
 * @slot - The scroller, or content within one.
 * @csspart glow - The glow.
 * @cssprop --overscroll-color - The glow's colour, read on the scroller. Defaults to its `accent-color`, else its text colour.
 */
export class OverscrollIndicator extends WrapperElement {
  static override tag = 'overscroll-indicator';
  static override styles = wrapperStyles;

  /** The id of the scroller to decorate. */
  @setting(text) for: string | undefined = undefined;

  /** The effect. `auto` is the configuration's, or a glow if that draws none. */
  @setting(oneOf(['auto', 'glow', 'stretch', 'bounce', 'none'], { bouncing: 'bounce' }))
  kind: 'auto' | 'glow' | 'stretch' | 'bounce' | 'none' = 'auto';

  /** The glow's colour. */
  @setting(color) color: string | undefined = undefined;

  /** Whether the start edge shows the effect. Unset, it does unless only `show-trailing` is on. */
  @setting(flag) showLeading: boolean | undefined = undefined;

  /** Whether the end edge shows the effect. Unset, it does unless only `show-leading` is on. */
  @setting(flag) showTrailing: boolean | undefined = undefined;

  #linked?: AbortController;
  #link = new ScrollerLink(this, { changed: (position) => this.#attach(position) });

  /** The element that is decorated. */
  get scroller(): Element | null {
    return this.#link.scroller;
  }

  /** @internal Takes the pull if this edge shows an effect, drawing in `root` until `signal` aborts. */
  answer(pull: EdgePullDetail, root: ShadowRoot, signal: AbortSignal): void {
    const { showLeading, showTrailing } = this;
    const shown =
      pull.edge === 'start' ? (showLeading ?? !showTrailing) : (showTrailing ?? !showLeading);
    if (!shown || this.kind === 'none') return;
    const { resolvedOverscroll = 'auto', platform } = edgeBehaviorOf(pull.scroller);
    const kind =
      this.kind === 'auto' || resolvedOverscroll === 'bounce' ? resolvedOverscroll : this.kind;
    const stiffness = platform === 'macos' ? MACOS_STIFFNESS : STIFFNESS;
    const effect =
      /bounce|stretch/.test(kind) && !prefersReducedMotion()
        ? contentEffect(pull, signal, kind === 'bounce' ? stiffness : undefined)
        : glowEffect(pull, signal, root, this.color);
    pull.claim(effect);
  }

  #attach(position?: ScrollPosition): void {
    this.#linked?.abort();
    if (!position) return;
    const { signal } = (this.#linked = new AbortController());
    const { scroller, isPage } = position;
    const area = isPage ? this.ownerDocument : flatContains(this, scroller) ? this : scroller;
    const marks = new Marks(styledBoxOf(scroller), signal);
    const silenceBrowser = (): void =>
      marks.set(...edgeMarks(position, edgeBehaviorOf(scroller).chaining === 'contain', true));

    explicit.indicators.set(this, scroller);
    watchTouchPulls(area, signal);
    listen<CustomEvent<EdgePullDetail>>(
      area,
      'scroll-edge-pull',
      (event) => {
        if (event.detail.scroller !== scroller || !wantsEffect(event)) return;
        this.answer(event.detail, this.shadowRoot!, signal);
      },
      signal,
      { passive: false },
    );
    listen(area, 'pointerover touchstart wheel keydown', silenceBrowser, signal);
    watchEdges(position, silenceBrowser, signal);
    signal.addEventListener('abort', () => explicit.indicators.delete(this));
  }
}
