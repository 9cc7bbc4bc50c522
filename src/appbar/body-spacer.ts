import { styleOf } from '../core/page/dom.js';
import { adoptLightStyles } from '../core/page/light-styles.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { lightStyles } from './light-styles.js';
import { px, Overrides } from '../core/page/overrides.js';

interface BodySpace {
  /** Room before the content, which the collapse scrolls through. */
  lead: number;
  /** Room after it, for the part of the scroller that hangs out of the connection. */
  trail: number;
  /** The least scroll range. */
  reach: number;
  /** How much of the scroller the bars cover. */
  inset: number;
}

/** Gives the bars room inside a scroller they are not in, without touching its children. */
export class BodySpacer {
  #position: ScrollPosition;
  #style: Overrides;
  #removed = new AbortController();
  /** A box before the content would take a cell of a grid or a row, so those get padding. */
  #stacks: boolean;
  #paddingTop: number;
  #paddingBottom: number;

  constructor(position: ScrollPosition) {
    const { scroller } = (this.#position = position);
    const { display, flexDirection, rowGap, paddingTop, paddingBottom } = styleOf(scroller);
    const isFlex = display.includes('flex');
    this.#stacks = isFlex ? flexDirection === 'column' : !display.includes('grid');
    this.#paddingTop = parseFloat(paddingTop);
    this.#paddingBottom = parseFloat(paddingBottom);

    this.#style = new Overrides(scroller);
    this.#style.set({
      '--_appbar-gap': px(isFlex ? -parseFloat(rowGap) || 0 : 0),
      'data-appbar-body': this.#stacks ? 'stack' : 'padded',
    });
    const { signal } = this.#removed;
    adoptLightStyles(scroller, lightStyles, signal);
    signal.addEventListener('abort', () => this.#style.restore());
  }

  /** Returns whether the scroller's layout changed. */
  set({ lead, trail, reach, inset }: BodySpace): boolean {
    // What sticks below the bars has read the inset earlier in this frame.
    if (this.#style.set({ '--scroll-inset-start': px(inset) })) this.#position.invalidate();
    const changed = this.#style.set({
      '--_appbar-lead': px(lead),
      '--_appbar-reach': px(reach),
      'padding-top': this.#stacks ? undefined : px(this.#paddingTop + lead),
      'padding-bottom': trail ? px(this.#paddingBottom + trail) : undefined,
    });
    // The browser would undo the change by scrolling.
    if (changed) this.#style.set({ 'overflow-anchor': 'none' });
    return changed;
  }

  /** Call once the last change has been laid out. */
  rest(): void {
    this.#style.set({ 'overflow-anchor': undefined });
  }

  remove(): void {
    this.#removed.abort();
  }
}
