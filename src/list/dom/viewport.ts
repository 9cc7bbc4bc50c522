import { ScrollPosition } from '../../core/scroll/scroll-position.js';
import { insetApplies } from '../../core/scroll/inset.js';
import { listen } from '../../core/element/events.js';
import { elementsOf, flatContains, flatParent, styleOf, windowOf } from '../../core/page/dom.js';
import { shared } from '../../core/page/shared.js';
import { SizeWatcher } from '../../core/page/size-watcher.js';
import { layoutOffset, viewFrom } from './geometry.js';
import { NAMES } from '../../core/scroll/axis.js';
import { OPAQUE } from '../../core/scroll/find-scroller.js';
import { evenShares } from '../../physics/even-shares.js';
import { findListScroller, mayHaveChanged, type ScrollingHost } from './list-scroller.js';
import type { FrameTask } from '../../core/page/frame.js';
import type { Position } from '../engine/plan.js';
import type { ViewportMetrics, Viewport } from '../engine/ports.js';
import type { ListParts } from './parts.js';

/** The runway of each list that is no row of another, and the axis of the scroller that it follows. */
const runways = shared('runways', () => new Map<Element, object>());

interface ViewportOwner {
  /** Runs in the scroller's frames. */
  task: FrameTask;
  /** Something around the list has changed. */
  resized(): void;
  /** The offset is another scroller's now, or counts from the other side: its change is no scroll. */
  offsetLost(): void;
  scrollerChanged(scroller: Element): void;
}

/** The list's link to its scroller: follows it, reads the viewport from it, and scrolls it. */
export class ListViewport implements Viewport {
  scroll?: ScrollPosition;
  /** Goes up whenever the styles around the list are read afresh. */
  restyles = 0;
  pauseSnapping?: Viewport['pauseSnapping'];

  #host: ScrollingHost;
  #parts: ListParts;
  #owner: ViewportOwner;
  #following?: AbortController;
  #sizes: SizeWatcher;
  #rowsInView?: IntersectionObserver;
  /** What has to be found out again before the next reading. */
  #outdated?: 'scroller' | 'styles' = 'scroller';
  #last!: ViewportMetrics;
  /** The row of an outer list that this one lies in, if they share a scroller. */
  #outerRow?: Element;
  /** The most that a scroller with a max-height can grow to. */
  #capacity = 0;
  /** The sizes that the first layout left, of which the observer's first report says nothing new. */
  #firstSizes?: string;
  /** The scroller's px for each of the list's. */
  #unit = 1;
  #metrics = { viewport: 0, inset: 0, max: 0, sign: 1 };
  #styledInset = 0;
  #gauged = 0;
  /** Where the runway starts in the scroller: as it is seen, and by layout alone. */
  #origin = { seen: NaN, laidOut: 0, pushed: 0 };

  constructor(host: ScrollingHost, parts: ListParts, owner: ViewportOwner) {
    this.#host = host;
    this.#parts = parts;
    this.#owner = owner;
    this.#sizes = new SizeWatcher(() => {
      if (this.#firstSizes === this.#readSizes()) return false;
      this.#firstSizes = undefined;
      this.#outdated ??= 'styles';
      owner.resized();
      return true;
    });
  }

  connect(signal: AbortSignal): void {
    const host = this.#host;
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
    for (const part of this.#parts.watched) this.#sizes.observe(part);
    signal.addEventListener('abort', () => {
      this.#sizes.disconnect();
      this.#use(undefined);
      this.invalidate();
    });
  }

  /** The scroller may be another one, or only the styles around the rows may have changed. */
  invalidate(what: 'scroller' | 'styles' = 'scroller'): void {
    if (this.#outdated !== 'scroller') this.#outdated = what;
  }

  read(measured?: boolean): ViewportMetrics | undefined {
    const host = this.#host;
    const { axis } = host;
    const { total, runway, head, foot } = this.#parts;
    if (!host.isConnected) return undefined;
    if (this.#outdated === 'styles') {
      if (!host.getClientRects().length) return undefined;
      if (mayHaveChanged(host, this.scroll!.scroller, total)) this.invalidate();
    }
    const outdated = this.#outdated;
    if (outdated === 'scroller' && !this.#find()) return undefined;

    const scroll = this.scroll!;
    const rect = runway.getBoundingClientRect();
    if (!rect.width && !rect.height && !host.getClientRects().length)
      return void (this.#outdated = 'styles');
    if (!measured || outdated) scroll.measure();
    const { offset, inset, max, sign, viewport, travelled } = scroll[axis];
    const last = this.#metrics;
    // A scroll event can tell of a new direction or a lost height before any resize is observed.
    if (outdated !== 'scroller' && (sign !== last.sign || (last.max && !max))) {
      this.invalidate();
      return this.read();
    }
    if (sign !== last.sign) this.#owner.offsetLost();
    if (outdated) this.#readStyles();
    this.#outdated = undefined;
    this.#metrics = { viewport, inset, max, sign };

    const { near, far } = NAMES[axis];
    if (!this.#outerRow) runways.set(runway, scroll[axis]);
    const hasNeighbour = [...runways].some(([other, followed]) => {
      const box =
        other !== runway && followed === runways.get(runway) && other.getBoundingClientRect();
      return box && Math.min(box[far], rect[far]) > Math.max(box[near], rect[near]) + 1;
    });
    const length = rect[NAMES[axis].size];
    const scale = total && Math.abs(length - total) > 0.5 ? length / total || 1 : 1;
    const { start, size, unit } = viewFrom(rect, scale, scroll, axis);
    const headSize = (head?.getBoundingClientRect().height ?? 0) / scale;
    const isOwn = scroll.scroller === host;
    const origin = this.#origin;
    const seen = offset / unit - start;
    if (outdated || Math.abs(seen - origin.seen) > 0.5) {
      // An outer list makes up for whatever moves its rows.
      const from = this.#outerRow ?? (scroll.isPage ? null : scroll.scroller);
      const spacer = this.#outerRow ? 0 : scroll[axis].spacer;
      const laidOut =
        layoutOffset(runway, axis, sign) -
        layoutOffset(from, axis, sign) -
        spacer -
        Math.round(headSize);
      // If the offset has moved too, the browser's scroll anchoring may already have made up for this.
      const moved = offset - this.#last?.offset;
      const shift = laidOut - origin.laidOut;
      // At the end of the range, the browser has made up for some of a loss.
      if (!isNaN(origin.seen) && (isOwn || Math.abs(moved) < 1))
        origin.pushed += shift - (offset > max - 1 ? Math.min(0, Math.max(moved, shift)) : 0);
      Object.assign(origin, { seen, laidOut });
    }
    this.#unit = unit;
    return (this.#last = {
      start,
      size: (max ? size : Math.max(size, this.#capacity / unit)) - (foot?.offsetHeight ?? 0),
      inset: Math.max(inset / unit, this.#styledInset) + headSize,
      offset,
      pushed: origin.pushed,
      input: scroll.input,
      phase: scroll.phase,
      atRest: scroll.atRest,
      announcesEnd: 'onscrollend' in host,
      inputCount: scroll.inputCount,
      travelled,
      hasNeighbour,
      scroller: isOwn ? 'own' : this.#outerRow ? 'outer-list' : 'shared',
    });
  }

  peek(): ViewportMetrics | undefined {
    if (this.#outdated) return undefined;
    const { input, phase, atRest, onlyScrolled } = this.scroll!;
    const { offset, viewport, inset, max, sign, travelled } = this.scroll![this.#host.axis];
    const last = this.#last;
    const metrics = this.#metrics;
    const same =
      viewport === metrics.viewport &&
      inset === metrics.inset &&
      max === metrics.max &&
      sign === metrics.sign;
    // In a scroller that it shares, a frame with no movement may be about the list's neighbours.
    // An outer list may move this one along with the offset, and tells of that as a correction.
    const explained =
      last.scroller === 'own' || onlyScrolled || (offset !== last.offset && !this.#outerRow);
    if (!same || !explained) return undefined;
    const start = last.start + (offset - last.offset) / this.#unit;
    return (this.#last = { ...last, start, offset, input, phase, atRest, travelled });
  }

  placeWindow(windowStart: number): void {
    this.#parts.placeWindow(windowStart);
  }

  resize(total: number): boolean {
    return this.#parts.resize(total);
  }

  scrollBy(px: number, kind: 'scroll' | 'correction'): void {
    const distance = Math.round(px * this.#unit * 100) / 100;
    this.scroll![kind === 'scroll' ? 'scrollBy' : 'correctBy'](this.#host.axis, distance);
  }

  /** Tells the page and the scroller's other subscribers what a pass has left. */
  publish(
    { window, windowStart, total, reading }: Position,
    { isFirst, atRest }: { isFirst: boolean; atRest: boolean },
  ): void {
    const { axis } = this.#host;
    const scroll = this.scroll!;
    const { runway, windowBox } = this.#parts;
    const overStart = windowStart < -1;
    const overEnd = windowStart + window.size > total + 1;
    // Rows that wait for a correction must not cover what lies around the list.
    const overflow = overStart || (overEnd && reading.scroller !== 'own') ? 'clip' : '';
    if (runway.style[NAMES[axis].overflow] !== overflow)
      runway.style[NAMES[axis].overflow] = overflow;
    if (!this.#outerRow) {
      const { unreached } = scroll[axis];
      unreached.start = reading.start <= 1 && (window.hasFirst === false || overStart);
      unreached.end =
        reading.start + reading.size >= total - 1 && (window.hasLast === false || overEnd);
    }
    if (isFirst) this.#firstSizes = this.#readSizes();

    // Firefox drops a scroll event if a change of style rebuilds the scroller's box first. Rows
    // that leave the view tell of it then. A scroll under way ends with a measurement anyway.
    if (atRest === Boolean(this.#rowsInView)) return;
    this.#unwatchRows();
    if (!atRest) return;
    const options = { root: scroll.isPage ? null : scroll.scroller, threshold: evenShares(21) };
    (this.#rowsInView = new IntersectionObserver(() => scroll.measure(), options)).observe(
      windowBox,
    );
  }

  #unwatchRows(): void {
    this.#rowsInView?.disconnect();
    this.#rowsInView = undefined;
  }

  #readStyles(): void {
    const parts = this.#parts;
    const { gauge } = parts;
    const inset = parseFloat(styleOf(gauge).height) || 0;
    // Bars may change the inset back before it is observed, so a new value is observed afresh.
    if (inset !== this.#gauged) {
      this.#firstSizes = undefined;
      this.#sizes.unobserve(gauge);
      this.#sizes.observe(gauge);
    }
    this.#gauged = inset;
    this.#styledInset = inset && insetApplies(this.#host, this.scroll!) ? inset : 0;
    parts.gap = parseFloat(styleOf(gauge.parentElement!).paddingLeft) || 0;
    parts.content.classList.toggle('gapped', parts.gap > 0);
    this.restyles++;
  }

  #findAgain(): void {
    this.invalidate();
    this.#owner.resized();
  }

  #readSizes(): string {
    return [this.#host, ...this.#parts.watched]
      .map((box) => `${box.clientWidth} ${box.clientHeight}`)
      .join();
  }

  /** Returns whether the list is rendered, and so has a scroller. */
  #find(): boolean {
    const { scroller, capacity = 0 } = findListScroller(this.#host, this.#parts) ?? {};
    this.#capacity = capacity;
    if (scroller && scroller !== this.scroll?.scroller) {
      this.#owner.offsetLost();
      this.#owner.scrollerChanged(scroller);
      this.#use(ScrollPosition.of(scroller));
      this.#origin.seen = NaN;
    }
    return Boolean(scroller);
  }

  #use(scroll: ScrollPosition | undefined): void {
    const old = this.scroll;
    for (const axis of old && !this.#outerRow ? [old.vertical, old.horizontal] : [])
      axis.unreached = { start: false, end: false };
    runways.delete(this.#parts.runway);
    this.#following?.abort();
    this.#unwatchRows();
    this.scroll = scroll;
    this.#outerRow = undefined;
    if (!scroll) return;
    const { signal } = (this.#following = new AbortController());
    signal.addEventListener('abort', scroll.subscribe(this.#owner.task));
    let row: Element | undefined;
    for (let box: Element | null = this.#host; box && box !== scroll.scroller;) {
      if (box !== this.#host) {
        // A box between the list and its scroller may become a scroller itself.
        listen(box, 'scroll', () => this.#findAgain(), signal, { once: true });
        if (box.hasAttribute('data-index')) row = box;
      }
      box = flatParent(box);
      if (box && OPAQUE in box) this.#outerRow ??= row;
    }
  }
}
