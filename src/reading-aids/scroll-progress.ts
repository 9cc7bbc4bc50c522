import { css } from 'lit';
import { text } from '../core/element/converters.js';
import { ScrollworkElement } from '../core/element/element.js';
import { lateCode } from '../core/element/late-code.js';
import { setting } from '../core/element/setting.js';
import { CHROME } from '../core/scroll/find-scroller.js';
import type { ProgressMeter } from './progress-meter.js';

declare global {
  interface HTMLElementTagNameMap {
    'scroll-progress': ScrollProgress;
  }
}

/**
 * A bar that shows how far the reader has come through the scroller, or through one element.
 *
 * @tag scroll-progress
 * @csspart bar - The part that grows. It has the text's colour.
 * @cssprop --scroll-inset-start - How far from the top it sticks, and where the reader's view starts.
 */
export class ScrollProgress extends ScrollworkElement {
  static override tag = 'scroll-progress';

  static override styles = css`
    :host {
      display: block;
      flex: none;
      position: sticky;
      z-index: 1;
      top: var(--scroll-inset-start, 0px);
      height: 4px;
      pointer-events: none;
    }
    :host([hidden]) {
      display: none;
    }
    @media print {
      :host {
        display: none;
      }
    }
  `;

  /** The id of the element that is being read, such as an article, or of a scroller. */
  @setting(text) for: string | undefined = undefined;

  /** @internal */
  readonly [CHROME] = true;

  #bar = Object.assign(this.ownerDocument.createElement('div'), { part: 'bar' });
  #meter?: ProgressMeter;

  /** The element that really scrolls. It is null until the tag's code has loaded. */
  get scroller(): Element | null {
    return this.#meter?.link.scroller ?? null;
  }

  /** How far the reader has come, from 0 to 1. Content that fits the view counts as read. */
  get value(): number {
    return this.#meter?.value ?? 0;
  }

  /** @internal */
  protected override connected(signal: AbortSignal): void {
    super.connected(signal);
    // It says what the scrollbar says, and a screen reader would announce each change.
    this.internals.ariaHidden = 'true';
    // HTML takes `<scroll-progress />` for a start tag, and what follows it must still show.
    if (!this.#bar.parentNode)
      this.renderRoot.append(this.#bar, this.ownerDocument.createElement('slot'));
    void lateCode(this, 'the bar', import('./progress-meter.js')).then((code) => {
      if (code && !signal.aborted)
        (this.#meter ??= new code.ProgressMeter(this, this.#bar)).connect(signal);
    });
  }
}
