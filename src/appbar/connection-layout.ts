import { childBoxes, flatContains, pageOf, windowOf } from '../core/page/dom.js';
import { listen } from '../core/element/events.js';
import { CHROME, findScroller, overflows, scrollersAround } from '../core/scroll/find-scroller.js';
import { SizeWatcher } from '../core/page/size-watcher.js';
import { Overrides } from '../core/page/overrides.js';

/** Taller than any box with a height of its own. */
const PROBE = 1_000_000;
/** A body of more boxes than this is running content, whose size shows in the body's own. */
const MAX_WATCHED = 16;

const within = (parent: Element, found: Element): Element | undefined =>
  flatContains(parent, found) ? found : undefined;

/** The boxes of a connection: whether it has a height, and what in it scrolls. */
export class ConnectionLayout {
  /** Marks where the bars start in the flow. */
  readonly origin: HTMLElement;
  /** Its height is the inherited `--scroll-inset-start`, so that a change of that can be observed. */
  readonly gauge: HTMLElement;
  readonly barSlot: HTMLSlotElement;
  readonly body: HTMLElement;
  readonly bodySlot: HTMLSlotElement;
  readonly strutStyle: Overrides;
  readonly bodyStyle: Overrides;
  readonly slotStyle: Overrides;

  /** Whether the connection has a height of its own. */
  bounded = false;
  /** Whether the body is given the room the bars leave, or else grows with its content. */
  fills = true;
  /** The sideways scroller whose pages are the bodies, if there is one. */
  pager?: Element;

  #host: HTMLElement;
  #changed: () => void;
  #boundsStale = true;
  #contentStale = true;
  #candidate?: Element;
  #accepted = false;
  #taken = 0;
  #boxes: Element[] = [];
  #hostSize = new SizeWatcher(() => this.#hostResized());
  #contentSizes = new SizeWatcher(() => this.#contentResized());

  constructor(host: HTMLElement, changed: () => void) {
    this.#host = host;
    this.#changed = changed;
    const create = <Tag extends 'div' | 'slot'>(tag: Tag, className = '', parent?: Element) => {
      const element = Object.assign(document.createElement(tag), { className });
      parent?.append(element);
      return element;
    };
    this.origin = Object.assign(create('div', 'origin'), { [CHROME]: true });
    this.gauge = create('div', 'gauge', this.origin);
    this.barSlot = Object.assign(create('slot'), { name: 'app-bar' });
    this.body = create('div', 'body');
    this.bodySlot = create('slot', '', this.body);
    this.strutStyle = new Overrides(create('div', 'strut', this.origin));
    this.bodyStyle = new Overrides(this.body);
    this.slotStyle = new Overrides(this.bodySlot);
    this.#fill(true);
  }

  watch(signal: AbortSignal): void {
    const reconsider = (): void => {
      this.#boundsStale = this.#contentStale = true;
      this.#changed();
    };
    this.#boundsStale = this.#contentStale = true;
    this.#hostSize.observe(this.#host);
    listen(this.body, 'slotchange', reconsider, signal);
    listen(windowOf(this.#host), 'resize load', reconsider, signal);
    const paged = ({ target }: Event): unknown => target === this.pager && this.#changed();
    listen(this.body, 'scroll', paged, signal, { capture: true });
    signal.addEventListener('abort', () => {
      this.#hostSize.disconnect();
      this.#contentSizes.disconnect();
      this.#boxes = [];
    });
  }

  /** The body if it scrolls; else the connection if it has a height; else the scroller around. */
  findScroller(): Element {
    const host = this.#host;
    if (host.getClientRects().length) this.#examine();
    if (this.#accepted && flatContains(host, this.#candidate!)) return this.#candidate!;
    if (this.bounded) return host;
    const around = findScroller(this.origin);
    return around === host ? (scrollersAround(host, 'vertical')[0] ?? pageOf(host)) : around;
  }

  #examine(): void {
    if (this.#boundsStale) this.#probeBounds();
    const candidate = this.#findBody();
    const isNew = candidate !== this.#candidate;
    this.#candidate = candidate;
    if (!this.bounded) {
      this.#accepted = candidate !== undefined && overflows(candidate, 'vertical');
      this.#fill(false);
    } else if (isNew || this.#contentStale) this.#probeContent(candidate);
    this.#boundsStale = this.#contentStale = false;

    // Content may outgrow its room, or give way to a tab that scrolls.
    const boxes = new Set([this.body, ...childBoxes(this.bodySlot).slice(-MAX_WATCHED)]);
    for (const box of this.#boxes) if (!boxes.has(box)) this.#contentSizes.unobserve(box);
    for (const box of boxes) this.#contentSizes.observe(box);
    this.#boxes = [...boxes];
  }

  #findBody(): Element | undefined {
    const { body } = this;
    this.pager = undefined;
    const scroller = within(body, findScroller(body, true));
    const pager = scroller ?? (this.fills ? within(body, findScroller(body)) : undefined);
    if (!pager || !overflows(pager, 'horizontal') || pager.clientHeight < body.clientHeight / 2) {
      return scroller;
    }
    const { left, width } = pager.getBoundingClientRect();
    const page = childBoxes(pager).find((box) => {
      const rect = box.getBoundingClientRect();
      return Math.abs(rect.width - width) < width / 4 && Math.abs(rect.left - left) <= width / 2;
    });
    const pageScroller = page && within(page, findScroller(page, true));
    if (pageScroller) this.pager = pager;
    return pageScroller ?? scroller;
  }

  /** Computed styles do not show a height that a flex or grid parent gives, so test whether the connection can grow. */
  #probeBounds(): void {
    this.bodyStyle.set({ 'padding-bottom': `${PROBE}px` });
    const bounded = this.#host.offsetHeight < PROBE;
    this.bodyStyle.set({ 'padding-bottom': undefined });
    this.#contentStale ||= bounded !== this.bounded;
    this.bounded = bounded;
  }

  /** Gives the content the room, and sees whether it stays inside. */
  #probeContent(candidate?: Element): void {
    const host = this.#host;
    // Holds the scroll range meanwhile, so that the offset is not clamped.
    this.strutStyle.set({ 'min-height': `${host.scrollHeight}px` });
    this.#fill(true);
    const trial = candidate && new Overrides(candidate);
    if (this.#outgrown) trial?.set({ 'max-height': '100%' });
    this.#accepted = candidate !== undefined && candidate.clientHeight <= host.clientHeight;
    trial?.restore();
    this.#fill(this.#accepted || !this.#outgrown);
    this.strutStyle.set({ 'min-height': undefined });
  }

  get #outgrown(): boolean {
    const { bottom } = this.bodySlot.getBoundingClientRect();
    return childBoxes(this.bodySlot).some(
      (box) => !(CHROME in box) && box.getBoundingClientRect().bottom > bottom + 1,
    );
  }

  /** `taken` is how much of the connection's height is not for the body. */
  setRoom(taken: number): void {
    this.#taken = taken;
    this.#fill(this.fills);
  }

  #fill(fills: boolean): void {
    this.fills = fills;
    this.bodyStyle.set({ height: fills ? `calc(100% - ${this.#taken}px)` : undefined });
    this.slotStyle.set({ height: fills ? '100%' : undefined });
  }

  #hostResized(): void {
    const host = this.#host;
    // A connection that still ends with its content has gained no height.
    const slack = host.getBoundingClientRect().bottom - this.body.getBoundingClientRect().bottom;
    if (!this.bounded && !this.#boundsStale && Math.abs(slack) < 1) return;
    this.#boundsStale = true;
    this.#contentResized();
    this.#changed();
  }

  #contentResized(): void {
    if (!this.bounded) return;
    const fits = this.body.offsetHeight < this.#host.clientHeight;
    const replaced = this.#boxes.some((box) => !box.getClientRects().length);
    if (this.fills ? this.#outgrown : fits) this.#contentStale = true;
    if (this.#contentStale || replaced || !this.fills) this.#changed();
  }
}
