import { styleOf } from '../core/page/dom.js';
import { animate } from '../core/page/frame.js';
import { px, Overrides } from '../core/page/overrides.js';

/** WebKit reveals a focused element a little after the event. */
const SUSPEND_FRAMES = 2;

/** Keeps what the browser scrolls to clear of the bars. */
export class ScrollPadding {
  #scroller: Element;
  #style: Overrides;
  #authored?: string;
  #clearance = 0;
  #resume?: () => void;

  constructor(scroller: Element) {
    this.#scroller = scroller;
    this.#style = new Overrides(scroller);
  }

  set(clearance: number): void {
    this.#clearance = clearance;
    if (this.#resume) return;
    if (!clearance) return this.#style.restore();
    this.#authored ??= styleOf(this.#scroller).scrollPaddingTop.replace('auto', '0px');
    this.#style.set({ 'scroll-padding-top': `max(${this.#authored}, ${px(clearance)})` });
  }

  /** The browser takes the bar's own controls for hidden in the padding, and would scroll to them. */
  suspend(): void {
    let frames = 0;
    this.#resume?.();
    this.#style.restore();
    this.#resume = animate(() => {
      if (++frames < SUSPEND_FRAMES) return true;
      this.resume();
      return false;
    });
  }

  resume(): void {
    this.#resume?.();
    this.#resume = undefined;
    this.set(this.#clearance);
  }
}
