import { NAMES, type Axis } from '../core/scroll/axis.js';
import { elementsOf, flatContains, flatParent, styleOf, windowOf } from '../core/page/dom.js';
import { listen } from '../core/element/events.js';
import type { FrameTask } from '../core/page/frame.js';
import { ScrollPosition } from '../core/scroll/scroll-position.js';
import { SizeWatcher } from '../core/page/size-watcher.js';
import type { StickyView } from './headers/sticky-frame.js';
import type { ListParts } from './list-parts.js';
import { findListScroller, mayHaveChanged, type ScrollingHost } from './list-scroller.js';
import { Lookout } from './lookout.js';
import { RunwayBox } from './runway-box.js';
import { insetApplies, stickySurroundings, viewFrom } from './scroller-view.js';

interface ViewportOwner {
  /** Runs in the scroller's frames. */
  task: FrameTask;
  /** Something around the list has changed. */
  resized(): void;
  /** The offset is another scroller's now, or counts from the other side: its change is no scroll. */
  offsetLost(): void;
  scrollerChanged(scroller: Element): void;
}

/** The distance from the page's start by layout alone: transforms and scrolling do not count. */
function layoutOffset(element: Element | null, axis: Axis, sign: number): number {
  const name = axis === 'vertical' ? 'offsetTop' : 'offsetLeft';
  let offset = sign < 0 ? (element as HTMLElement).offsetWidth : 0;
  for (; element; element = (element as HTMLElement).offsetParent)
    offset += (element as HTMLElement)[name];
  return offset * sign;
}

/** The list's link to its scroller: follows it, reads the view from it, and scrolls it. */
export class ListViewport {
  readonly runway: RunwayBox;
  position?: ScrollPosition;
  lookout?: Lookout;
  view: StickyView = {
    start: 0,
    size: 0,
    inset: 0,
    padding: { start: 0, end: 0 },
    native: true,
    atRest: true,
  };
  /** The scroll offset as of the last read. */
  offset = 0;

  #host: ScrollingHost;
  #parts: ListParts;
  #owner: ViewportOwner;
  #following?: AbortController;
  #sizes: SizeWatcher;
  #stale = true;
  #restyled = true;
  /** The most that a scroller with a max-height can grow to. */
  #capacity = 0;
  /** The sizes that the first layout left, of which the observer's first report says nothing new. */
  #firstSizes?: string;
  #unit = 1;
  #metrics = { viewport: 0, inset: 0, max: 0, sign: 1 };
  #styledInset = 0;
  #gauged = 0;
  #origin = { seen: 0, laidOut: 0, offset: 0, shift: 0 };

  constructor(host: ScrollingHost, parts: ListParts, owner: ViewportOwner) {
    this.#host = host;
    this.#parts = parts;
    this.#owner = owner;
    this.runway = new RunwayBox(host, parts);
    this.#sizes = new SizeWatcher(() => {
      if (this.#firstSizes === this.#readSizes()) return false;
      this.#firstSizes = undefined;
      this.#restyled = true;
      owner.resized();
      return true;
    });
  }

  get isOwn(): boolean {
    return this.position?.scroller === this.#host;
  }

  /** For a list that is not rendered: whether its offset is gone, as a hidden frame's is in Chromium. */
  get hidesWithScroller(): boolean {
    const { position } = this;
    return this.isOwn || Boolean(position?.isPage && !position.scroller.getClientRects().length);
  }

  /** The px from the runway's end to the end of the list's own scroll range. */
  get tail(): number {
    const { outer } = NAMES[this.#host.axis];
    return this.isOwn ? this.#parts.after[outer] + this.view.padding.end : 0;
  }

  connect(signal: AbortSignal): void {
    const host = this.#host;
    const { before, after, gauge } = this.#parts;
    listen(
      windowOf(host),
      'resize scroller-change',
      (event) => {
        const source = event.type === 'resize' ? undefined : elementsOf(event)[0];
        if (!source || (source !== host && flatContains(source, host))) this.#findAgain();
      },
      signal,
      { capture: true },
    );
    this.#sizes.observe(host, true);
    for (const part of [before, after, gauge]) this.#sizes.observe(part);
    signal.addEventListener('abort', () => {
      this.#sizes.disconnect();
      this.#use(undefined);
      this.invalidate();
    });
  }

  /** The scroller may be another one. */
  invalidate(): void {
    this.#stale = true;
  }

  noteFirstSizes(): void {
    this.#firstSizes = this.#readSizes();
  }

  /** Reads the view. Returns false if the list is not rendered. */
  read(measured = false): boolean {
    const host = this.#host;
    const { axis } = host;
    const names = NAMES[axis];
    const unsure = this.#stale || this.#restyled;
    const { total } = this.runway;
    if (!host.isConnected) return false;
    if (!this.#stale && this.#restyled) {
      if (!host.getClientRects().length) return false;
      this.#stale = mayHaveChanged(host, this.position!.scroller, total);
    }
    const searches = this.#stale;
    if (searches && !this.#find()) return false;

    const position = this.position!;
    const rect = this.#parts.runway.getBoundingClientRect();
    if (!rect.width && !rect.height && !host.getClientRects().length) {
      this.#restyled = true;
      return false;
    }
    if (!measured || unsure) position.measure();
    const { offset, inset, max, sign, viewport } = position[axis];
    const last = this.#metrics;
    // A scroll event can tell of a new direction or a lost height before any resize is observed.
    if (!searches && (sign !== last.sign || (last.max && !max))) {
      this.#stale = true;
      return this.read();
    }
    if (sign !== last.sign) this.#owner.offsetLost();
    const scale =
      total && Math.abs(rect[names.size] - total) > 0.5 ? rect[names.size] / total || 1 : 1;
    const { start, size, unit } = viewFrom(rect, scale, position, axis);
    this.#metrics = { viewport, inset, max, sign };
    if (unsure) {
      Object.assign(this.view, stickySurroundings(host, position, axis));
      const styled = this.#readGauge();
      this.#styledInset = styled && insetApplies(host, position) ? styled : 0;
    }
    this.#restyled = false;
    this.#unit = unit;
    this.offset = offset;
    this.view.start = start;
    this.view.size = max ? size : Math.max(size, this.#capacity / unit);
    this.view.inset = Math.max(inset / unit, this.#styledInset);
    this.view.atRest = position.atRest;

    const origin = this.#origin;
    const seen = offset / unit - start;
    if (unsure || Math.abs(seen - origin.seen) > 0.5) {
      const laidOut = this.#layoutOrigin(sign);
      // Had the offset moved too, the browser's own scroll anchoring might have answered this.
      if (this.isOwn || Math.abs(offset - origin.offset) < 1)
        origin.shift += laidOut - origin.laidOut;
      Object.assign(origin, { seen, laidOut });
    }
    origin.offset = offset;
    return true;
  }

  /**
   * How far the view has moved by the scroll offset alone, which takes no layout to tell.
   * Undefined if anything else may have changed.
   */
  peek(): number | undefined {
    const position = this.position!;
    const { offset, viewport, inset, max, sign } = position[this.#host.axis];
    const last = this.#metrics;
    const same =
      viewport === last.viewport && inset === last.inset && max === last.max && sign === last.sign;
    // In a scroller that it shares, a frame with no movement may be about the list's neighbours.
    const explained = offset !== this.offset || this.isOwn || position.onlyScrolled;
    if (!same || !explained || this.#stale || this.#restyled) return undefined;
    return (offset - this.offset) / this.#unit;
  }

  /** Takes the movement that `peek` found as read. */
  glide(lean: number): void {
    const position = this.position!;
    this.offset = this.#origin.offset = position[this.#host.axis].offset;
    this.view.start += lean;
    this.view.atRest = position.atRest;
  }

  /** How far content before the rows has pushed them along since the last call. */
  takeShift(): number {
    const { shift } = this.#origin;
    this.#origin.shift = 0;
    return shift;
  }

  /** Lays out the runway and the window in it. Returns whether the runway's length changed. */
  place(lead: number, tail: number, total: number): boolean {
    // Rows that wait for a correction must not cover what lies around the list.
    this.runway.clip(lead < -1 || (tail > total + 1 && !this.isOwn));
    this.runway.placeWindow(lead);
    return this.runway.resize(total);
  }

  scrollBy(px: number, asCorrection: boolean): void {
    const distance = Math.round(px * this.#unit * 100) / 100;
    this.position![asCorrection ? 'correctBy' : 'scrollBy'](this.#host.axis, distance);
    this.read();
  }

  /** Bars may change the inset back before it is observed, so a new value is observed afresh. */
  #readGauge(): number {
    const { gauge } = this.#parts;
    const height = parseFloat(styleOf(gauge).height) || 0;
    if (height !== this.#gauged) {
      this.#firstSizes = undefined;
      this.#sizes.unobserve(gauge);
      this.#sizes.observe(gauge);
    }
    return (this.#gauged = height);
  }

  #findAgain(): void {
    this.invalidate();
    this.#owner.resized();
  }

  #readSizes(): string {
    const { before, after, gauge } = this.#parts;
    return [this.#host, before, after, gauge]
      .map((box) => `${box.clientWidth} ${box.clientHeight}`)
      .join();
  }

  #layoutOrigin(sign: number): number {
    const { axis } = this.#host;
    const { scroller, isPage } = this.position!;
    const outside = isPage ? 0 : layoutOffset(scroller, axis, sign);
    return layoutOffset(this.#parts.runway, axis, sign) - outside - this.position![axis].spacer;
  }

  /** Returns false if the list is not rendered. */
  #find(): boolean {
    const found = findListScroller(this.#host, this.runway);
    if (!found) return false;
    const { scroller, capacity } = found;
    this.#capacity = capacity;
    this.#stale = false;
    if (scroller === this.position?.scroller) return true;
    this.#owner.offsetLost();
    this.#owner.scrollerChanged(scroller);
    this.#use(ScrollPosition.of(scroller));
    const { offset, sign } = this.position![this.#host.axis];
    this.#origin = { seen: NaN, laidOut: this.#layoutOrigin(sign), offset, shift: 0 };
    return true;
  }

  #use(position: ScrollPosition | undefined): void {
    const old = this.position;
    for (const axis of old ? [old.vertical, old.horizontal] : [])
      axis.unreached = { start: false, end: false };
    this.#following?.abort();
    this.lookout?.watch(false);
    this.lookout = position && new Lookout(position, this.#parts.windowBox);
    this.position = position;
    if (!position) return;
    const { signal } = (this.#following = new AbortController());
    signal.addEventListener('abort', position.subscribe(this.#owner.task));
    // A box between the list and its scroller may become a scroller itself.
    for (
      let box = this.isOwn ? null : flatParent(this.#host);
      box && box !== position.scroller;
      box = flatParent(box)
    ) {
      listen(box, 'scroll', () => this.#findAgain(), signal, { once: true });
    }
  }
}
