import type { PropertyValues } from 'lit';
import { callback, either, flag, oneOf, text } from '../../core/element/converters.js';
import { wrapperStyles } from '../../core/element/element.js';
import { followPageBackground } from '../../core/page/page-background.js';
import { labelOf } from '../../core/words/label.js';
import { setting } from '../../core/element/setting.js';
import { watchKeys } from '../scrubber/keys.js';
import { watchPointer } from '../scrubber/pointer.js';
import { Scrubber } from '../scrubber/scrubber.js';
import { scrubberStyles } from '../scrubber/styles.js';
import { ScrubberView } from '../scrubber/view.js';
import type { InfiniteList } from './infinite-list.js';
import { ListWrapper } from './list-wrapper.js';

declare global {
  interface HTMLElementTagNameMap {
    'scroll-scrubber': ScrollScrubber;
  }
}

/**
 * Crosses the list within it by its sections, with a rail of their labels or a thumb that names them.
 *
 * @tag scroll-scrubber
 * @slot - A list, a grid or a table, and anything around it.
 * @csspart rail - The strip of labels.
 * @csspart label - Each label on it. That of the section being read is also named `current`.
 * @csspart thumb - The handle.
 * @csspart bubble - The section's name, beside the rail or the thumb while that is in use.
 * @cssprop --scrubber-color - The labels, the grip and the bubble. By default, `--scroll-color`.
 * @cssprop [--scrubber-size=24px] - The thickness of the rail or the thumb; 32px on a touch screen.
 * @cssprop --scroll-background - The rail, the thumb and the bubble's text. By default, the page's background.
 * @cssState active - A pointer holds the rail or the thumb.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A tag in markup has no type argument.
export class ScrollScrubber<Item = any> extends ListWrapper {
  static override tag = 'scroll-scrubber';
  static override styles = [wrapperStyles, scrubberStyles];

  /** `index` is a rail of the sections' labels, and `thumb` a handle with a bubble. */
  @setting(oneOf(['index', 'thumb'], { rail: 'index' })) kind: 'index' | 'thumb' = 'index';

  /** Gives a section's label from its first item: a function, or a field name. By default, it is the key of `group-by`. */
  @setting(either(callback, text))
  labelOf: ((item: Item, index: number) => unknown) | string | undefined = undefined;

  /** It lies over the rows, which then keep their whole width. */
  @setting(flag) overlay: boolean = false;

  /** What screen readers call it. */
  @setting(text) label: string = 'Sections';

  #scrubber?: Scrubber;

  /** @internal */
  protected override attachList(list: InfiniteList, signal: AbortSignal): void {
    const onHold = (isHeld: boolean): void => void this.toggleState('active', isHeld);
    const scrubber = new Scrubber(this, list, new ScrubberView(this), onHold, signal);
    followPageBackground(this, signal, list);
    watchPointer(scrubber, signal);
    watchKeys(scrubber, signal);
    this.#scrubber = scrubber;
    signal.addEventListener('abort', () => {
      scrubber.view.origin.remove();
      this.#scrubber = undefined;
    });
  }

  protected override updated(changed: PropertyValues): void {
    const scrubber = this.#scrubber;
    if (!scrubber) return;
    const { origin, slider } = scrubber.view;
    slider.ariaLabel = labelOf(this, 'label');
    if (changed.size || !origin.parentNode) scrubber.refresh();
    // After the slot, so that it follows the list in the tab order and is painted over it.
    if (!origin.parentNode) this.renderRoot.append(origin);
  }
}
