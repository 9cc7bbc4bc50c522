import { WrapperElement, wrapperStyles } from '../core/element/element.js';
import { lateCode } from '../core/element/late-code.js';
import type { SectionTracker } from './section-tracker.js';

export interface SectionChangeDetail {
  /** The element that the link leads to. Both are null above the first section. */
  section: Element | null;
  link: HTMLAnchorElement | null;
}

declare global {
  interface HTMLElementTagNameMap {
    'scroll-spy': ScrollSpy;
  }
  interface HTMLElementEventMap {
    'section-change': CustomEvent<SectionChangeDetail>;
  }
}

/**
 * Wraps links to places in the page, and gives `aria-current="location"` to the link of the section
 * that is being read.
 *
 * @tag scroll-spy
 * @slot - The links, at any depth.
 * @fires section-change - Another section is being read: `{ section, link }`.
 */
export class ScrollSpy extends WrapperElement {
  static override tag = 'scroll-spy';
  static override styles = wrapperStyles;

  #tracker?: SectionTracker;

  /** The element that scrolls the sections. It is null until the tag's code has loaded. */
  get scroller(): Element | null {
    return this.#tracker?.link.scroller ?? null;
  }

  /** @internal */
  protected override connected(signal: AbortSignal): void {
    super.connected(signal);
    void lateCode(this, 'the links', import('./section-tracker.js')).then((code) => {
      if (code && !signal.aborted)
        (this.#tracker ??= new code.SectionTracker(this)).connect(signal);
    });
  }
}
