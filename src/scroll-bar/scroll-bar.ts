import type { PropertyValues } from 'lit';
import { AXES, type Axis } from '../core/scroll/axis.js';
import { duration, either, flag, oneOf, text } from '../core/element/converters.js';
import { WrapperElement, wrapperStyles } from '../core/element/element.js';
import { findScroller } from '../core/scroll/find-scroller.js';
import { ScrollerLink } from '../core/scroll/scroller-link.js';
import { setting } from '../core/element/setting.js';
import { hideWhenIdle } from './auto-hide.js';
import { drawBars } from './bar-frame.js';
import { explicit, reapplyAll } from '../decoration/lookup.js';
import { styles } from './scroll-bar.styles.js';

declare global {
  interface HTMLElementTagNameMap {
    'scroll-bar': ScrollBar;
  }
}

const HIDE_DELAY_MS = 1000;

/**
 * Draws a scroller's scrollbars, alike on every platform, in place of the browser's and the
 * configuration's.
 *
 * @tag scroll-bar
 * @slot - The scroller, or content within one.
 * @csspart track - Each track. It is also named `vertical` or `horizontal`.
 * @csspart thumb - Each thumb. It is also named `vertical` or `horizontal`.
 * @cssprop [--scroll-bar-size=12px] - The track's thickness.
 * @cssprop [--scroll-bar-color=#888] - The thumb's colour.
 * @cssprop --scroll-bar-active-color - The thumb's colour under the pointer.
 * @cssprop [--scroll-bar-track-color=transparent] - The track's colour.
 * @cssprop [--scroll-bar-radius=99px] - The thumb's corner radius.
 */
export class ScrollBar extends WrapperElement {
  static override tag = 'scroll-bar';
  static override styles = [wrapperStyles, styles];

  /** The id of the scroller to decorate. */
  @setting(text) for: string | undefined = undefined;

  /** The axes that get a bar when their content overflows. */
  @setting(oneOf(['both', 'vertical', 'horizontal'], { x: 'horizontal', y: 'vertical' }))
  axis: 'both' | 'vertical' | 'horizontal' = 'both';

  /** Hides the bars while they are not in use: after 1 s, or after this time, in ms as a number. */
  @setting(either(flag, duration)) autoHide: boolean | number = false;

  #assigned?: Element;
  #drawing?: AbortController;
  #link = new ScrollerLink(this, {
    find: () => this.#assigned ?? findScroller(this),
    changed: () => this.#draw(),
  });

  /** The element that is decorated. */
  get scroller(): Element | null {
    return this.#link.scroller;
  }

  /** @internal Makes this a configuration's bar for one axis of a scroller. */
  decorate(scroller: Element, axis: Axis): void {
    this.#assigned = scroller;
    this.axis = axis;
  }

  protected override updated(changed: PropertyValues): void {
    if ((changed.has('axis') || changed.has('autoHide')) && this.#drawing) this.#draw();
  }

  #draw(): void {
    const { position } = this.#link;
    this.#drawing?.abort();
    this.#drawing = position && new AbortController();
    if (position) {
      const axes = this.axis === 'both' ? AXES : [this.axis];
      const { signal } = this.#drawing!;
      const frame = drawBars(this, position, axes, signal);
      const delay = this.autoHide === true ? HIDE_DELAY_MS : this.autoHide;
      if (delay !== false) hideWhenIdle(frame, position, delay, signal);
    }
    if (this.#assigned) return;
    if (position) explicit.scrollbars.set(this, position.scroller);
    else explicit.scrollbars.delete(this);
    reapplyAll();
  }
}
