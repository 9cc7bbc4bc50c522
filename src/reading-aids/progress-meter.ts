import { css } from 'lit';
import { adoptSheet } from '../core/page/adopt-sheet.js';
import { flatParent, pageOf, windowOf } from '../core/page/dom.js';
import { NAMES, type Axis } from '../core/scroll/axis.js';
import { findById, isScroller, nearestScroller, overflows } from '../core/scroll/find-scroller.js';
import { coveredStart, mainAxisOf, spanInView } from '../core/scroll/reading-area.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { ScrollerLink } from '../core/scroll/scroller-link.js';
import { clamp } from '../physics/clamp.js';
import { watchDistantScroller } from './distant-scroller.js';

type Host = HTMLElement & { for?: string };
type Timelines = { ScrollTimeline?: new (options: object) => AnimationTimeline };

const barStyles = css`
  div {
    height: 100%;
    background: currentColor;
    transform: scaleX(0);
    transform-origin: left;
    forced-color-adjust: preserve-parent-color;
  }
  :host(:dir(rtl)) div {
    transform-origin: right;
  }
`;

/** A bar, or a sheet's header, lies outside the scroller that its tag is about. */
function scrollerAround(host: Element): Element {
  let box = flatParent(host);
  while (box && !isScroller(box) && !box.matches('appbar-connection, scroll-bottom-sheet'))
    box = flatParent(box);
  return (box as { scroller?: Element } | null)?.scroller ?? nearestScroller(host);
}

/** A box with `overflow: auto` that grows with its content is only a part of the page. */
const scrollsItself = (element: Element): boolean =>
  element === pageOf(element) ||
  (isScroller(element) && (overflows(element, 'vertical') || overflows(element, 'horizontal')));

/** Measures how far the reader has come, and scales a bar to that. */
export class ProgressMeter {
  value = 0;
  readonly link: ScrollerLink;

  #host: Host;
  #bar: HTMLElement;
  /** The scroll offsets at which the reading begins and ends. */
  #range = { axis: 'vertical' as Axis, from: 0, to: 0 };
  #animation?: Animation;
  /** The range that the animation was made for. */
  #animated = '';

  constructor(host: Host & ConstructorParameters<typeof ScrollerLink>[0], bar: HTMLElement) {
    this.#host = host;
    this.#bar = bar;
    this.link = new ScrollerLink(host, {
      find: () => scrollerAround(host),
      scrollerFor: (named) => (scrollsItself(named) ? named : nearestScroller(named, 'vertical')),
      changed: () => this.#stopAnimation(),
      read: (position) => this.#measure(position),
      write: (position) => this.#draw(position),
    });
  }

  connect(signal: AbortSignal): void {
    adoptSheet(this.#host.shadowRoot!, barStyles.cssText, signal);
    watchDistantScroller(this.#host, this.link, signal);
  }

  #measure(position: ScrollPosition): void {
    if (!position.onlyScrolled) this.#range = this.#rangeIn(position);
    const { axis, from, to } = this.#range;
    const { offset, atEnd, viewport } = position[axis];
    const isRead = atEnd || offset > to - 1;
    if (viewport) this.value = isRead ? 1 : clamp((offset - from) / Math.max(1, to - from), 0, 1);
  }

  #rangeIn(position: ScrollPosition): { axis: Axis; from: number; to: number } {
    const named = this.#host.for ? findById(this.#host, this.#host.for) : undefined;
    const article = named === position.scroller ? undefined : named;
    const axis = article ? 'vertical' : mainAxisOf(position);
    const { offset, max, viewport } = position[axis];
    if (!article) return { axis, from: 0, to: max };
    const [start, end] = spanInView(position, axis, article);
    const to = Math.round(clamp(offset + end - viewport, 0, max));
    const from = offset + start - coveredStart(position, axis, article);
    return { axis, from: Math.round(clamp(from, 0, to)), to };
  }

  #draw(position: ScrollPosition): void {
    const { axis, from, to } = this.#range;
    const { scroller } = position;
    const { offset, sign } = position[axis];
    const { ScrollTimeline } = windowOf(this.#host) as Timelines;
    // A timeline counts from the scroll origin, which a reversed flow has at its end.
    const countsFromStart =
      Math.abs(sign * scroller[NAMES[axis].offset] - offset) < position[axis].max / 2;
    const range = ScrollTimeline && from < to && countsFromStart ? `${axis} ${from} ${to}` : '';
    if (range !== this.#animated) {
      this.#stopAnimation();
      this.#animated = range;
      if (range)
        this.#animation = this.#bar.animate({ transform: ['scaleX(0)', 'scaleX(1)'] }, {
          timeline: new ScrollTimeline!({ source: scroller, axis: NAMES[axis].logical }),
          rangeStart: `${from}px`,
          rangeEnd: `${to}px`,
          fill: 'both',
        } as KeyframeAnimationOptions);
    }
    if (!range) this.#bar.style.transform = `scaleX(${this.value})`;
  }

  #stopAnimation(): void {
    this.#animation?.cancel();
    this.#animated = '';
  }
}
