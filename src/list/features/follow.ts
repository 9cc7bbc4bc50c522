import type { PropertyValues } from 'lit';
import { styleOf } from '../../core/page/dom.js';
import { NAMES, type Axis } from '../../core/scroll/axis.js';
import type { ListFeature, ListHandle } from '../dom/list-handle.js';
import type { ViewportMetrics } from '../engine/ports.js';
import type { Target } from '../engine/targets.js';
import { endAnchor, type Anchor } from '../model/anchor.js';
import type { Order } from '../model/order.js';

export type FollowingHost = HTMLElement & { axis: Axis; follow: boolean };

/** Keeps a list at its end while rows arrive or grow, for as long as the user leaves it there. */
export class Follow implements ListFeature {
  following = false;
  /** While it is set, rows that grow do not move the viewport. */
  isPaused = false;

  #host: FollowingHost;
  #list: ListHandle;
  #after: HTMLElement;
  #changed: (following: boolean, isFirst: boolean) => void;
  #isAtEnd = true;
  /** Whether the last pass was offered this pin, and not another feature's. */
  #hasPinned = false;
  #hasReported = false;
  /** The trips to the end that are under way. */
  #trips = 0;
  /** In a scroller around the list, how much of what follows the list the user has in view. */
  #shownBeyond = 0;

  /** `after` is what the list shows after its rows. */
  constructor(
    host: FollowingHost,
    list: ListHandle,
    after: HTMLElement,
    changed: (following: boolean, isFirst: boolean) => void,
  ) {
    this.#host = host;
    this.#list = list;
    this.#after = after;
    this.#changed = changed;
  }

  /** The px from the viewport's start to the end of the rows, when the list is at its end. */
  endDepth({ size, scroller }: ViewportMetrics): number {
    if (scroller !== 'own') return size - this.#shownBeyond;
    const { outer, logical } = NAMES[this.#host.axis];
    const padding = parseFloat(styleOf(this.#host).getPropertyValue(`padding-${logical}-end`));
    return size - this.#after[outer] - padding;
  }

  #anchorAtEnd(order: Order, reading: ViewportMetrics): Anchor {
    this.#hasPinned = true;
    const depth = this.endDepth(reading);
    if (reading.scroller === 'own') return endAnchor(order, depth);
    return {
      ...endAnchor(order, depth),
      // A short list does not pull the page around it back.
      top: (window) => Math.max(window.size - depth, window.hasFirst ? reading.start : -Infinity),
    };
  }

  /** `request` starts the trip. */
  goToEnd(smooth: boolean, request: (target: Target) => Promise<boolean>): Promise<boolean> {
    const list = this.#list;
    const orderNow = (): Order => list.content.shape.order;
    if (orderNow().endlessAfter) return Promise.resolve(false);
    this.isPaused = false;
    return this.during(() =>
      request({
        kind: 'request',
        index: () => orderNow().indexAt(orderNow().max - 1),
        align: 1,
        smooth,
        top: (_, view, window) =>
          window.size - this.endDepth({ ...list.layout.position.reading, size: view.size }),
      }),
    );
  }

  /** Counts the list as following while it travels, so that a button for that does not flicker. */
  async during(trip: () => Promise<boolean>): Promise<boolean> {
    this.#trips++;
    const arrived = await trip();
    this.#trips--;
    this.#reportFollowing();
    return arrived;
  }

  pin(isOpening: boolean): ReturnType<NonNullable<ListFeature['pin']>> {
    return this.#applies && (isOpening || (this.#isAtEnd && !this.isPaused))
      ? ({ order }, reading) => this.#anchorAtEnd(order, reading)
      : undefined;
  }

  updated(changed: PropertyValues): void {
    if (changed.has('follow')) this.#reportFollowing();
  }

  beforeLayout(): void {
    this.#hasPinned = false;
  }

  afterLayout(): void {
    const { window, windowStart, total, reading, reason, scrollDelta } = this.#list.layout.position;
    const beyond = reading.start + reading.size - windowStart - window.size;
    this.#isAtEnd =
      !window.rows.length ||
      (reason === 'pin' && !scrollDelta && this.#hasPinned) ||
      (window.hasLast && beyond > -1.5 && reading.start < Math.max(total, 1));
    if (scrollDelta && !this.#trips) this.#shownBeyond = Math.max(0, beyond);
    this.#reportFollowing();
  }

  get #applies(): boolean {
    return this.#host.follow && !this.#list.content.shape.order.endlessAfter;
  }

  #reportFollowing(): void {
    const following = this.#applies && (this.#isAtEnd || this.#trips > 0);
    if (following !== this.following)
      this.#changed((this.following = following), !this.#hasReported);
    this.#hasReported = true;
  }
}
