import { AXES, type Axis } from '../core/scroll/axis.js';
import { flatParent, isElement, styleOf } from '../core/page/dom.js';
import { isScroller, LOCKED } from '../core/scroll/find-scroller.js';
import { describe, guard, warn } from '../core/element/report.js';
import { ScrollPosition } from '../core/scroll/scroll-position.js';
import { overflowBoxOf, styledBoxOf } from '../core/scroll/scroller-boxes.js';
import { edgeMarks, watchEdges } from '../decoration/edge-marks.js';
import {
  explicit,
  isDecorated,
  takesDecoration,
  type Configuration,
} from '../decoration/lookup.js';
import { Marks } from '../decoration/marks.js';
import type { ScrollBar } from '../scroll-bar/scroll-bar.js';
import {
  keepsNativeOverscroll,
  type ScrollableDetails,
  type ScrollBehavior,
} from './scroll-behavior.js';

export function detailsOf(
  scroller: Element,
  axis: Axis,
  behavior: ScrollBehavior,
): ScrollableDetails {
  const sideways = ScrollPosition.of(scroller).horizontal.sign < 0 ? 'left' : 'right';
  return { scroller, axis, direction: axis === 'vertical' ? 'down' : sideways, behavior };
}

/** Whether a bar drawn by `host` would lie beneath the scroller, in a dialog or popover. */
function isLiftedAbove(host: Element, scroller: Element): boolean {
  let node: Element | null = scroller;
  while (node && node !== host && !node.matches('dialog, [popover]')) node = flatParent(node);
  return Boolean(node) && node !== host;
}

/** What a configuration does to one scroll container that inherited CSS cannot. */
export class GovernedScroller {
  #host: Configuration<ScrollBehavior>;
  #behavior: ScrollBehavior;
  #position: ScrollPosition;
  #undo: (() => void)[] = [];
  #edgeMarks: Marks;
  #scrollbarMarks?: Marks;
  #bars: ScrollBar[] = [];

  /** `lost` is called when the scroller has left the document. */
  constructor(host: Configuration<ScrollBehavior>, scroller: Element, lost: () => void) {
    this.#host = host;
    this.#behavior = host.resolvedBehavior;
    const position = (this.#position = ScrollPosition.of(scroller));
    this.#edgeMarks = this.#marksOn(styledBoxOf(scroller));

    const scrolls = position.isPage || isScroller(scroller);
    if (scrolls && this.#behavior.physics === 'never') this.#lock();
    if (scrolls) this.#buildBars();
    this.markEdges();
    this.#undo.push(watchEdges(position, () => (scroller.isConnected ? this.markEdges() : lost())));
  }

  /** For a scroller that the inherited rules do not reach: the page, or one in a shadow root. */
  markScrollbars(): void {
    const scrollbars = this.#behavior.resolvedScrollbars;
    this.#scrollbarMarks ??= this.#marksOn(styledBoxOf(this.#position.scroller));
    this.#scrollbarMarks.set(scrollbars === 'thin' && 'thin', scrollbars === 'none' && 'no-bars');
  }

  markEdges(): void {
    const behavior = this.#behavior;
    const contain = behavior.chaining === 'contain';
    this.#edgeMarks.set(...edgeMarks(this.#position, contain, !keepsNativeOverscroll(behavior)));
  }

  release(): void {
    for (const undo of this.#undo.splice(0)) undo();
    for (const bar of this.#bars) bar.remove();
  }

  #marksOn(element: Element): Marks {
    const marks = new Marks(element);
    this.#undo.push(() => marks.set());
    return marks;
  }

  #lock(): void {
    const { scroller } = this.#position;
    // The caret must be able to reach all of a field's text.
    if (scroller.matches('textarea, input, select')) return;
    Reflect.set(scroller, LOCKED, true);
    this.#marksOn(overflowBoxOf(scroller)).set('locked');
    this.#undo.push(() => Reflect.deleteProperty(scroller, LOCKED));
  }

  #buildBars(): void {
    const host = this.#host;
    const behavior = this.#behavior;
    const { scroller } = this.#position;
    const skip =
      behavior.resolvedScrollbars === 'none' ||
      isDecorated(explicit.scrollbars, scroller) ||
      styleOf(styledBoxOf(scroller)).scrollbarWidth === 'none' ||
      !takesDecoration(scroller) ||
      isLiftedAbove(host, scroller);
    if (skip) return;
    for (const axis of AXES) {
      const details = detailsOf(scroller, axis, behavior);
      const bar = guard(host, 'buildScrollbar', () => behavior.buildScrollbar(details));
      if (!bar) continue;
      if (!isElement(bar) || !bar.decorate) {
        warn(
          host,
          `buildScrollbar returned ${describe(bar)}. It must return a <scroll-bar> or null.`,
        );
        continue;
      }
      bar.decorate(scroller, axis);
      bar.setAttribute('exportparts', 'track, thumb, vertical, horizontal');
      host.shadowRoot!.append(bar);
      this.#bars.push(bar);
    }
  }
}
