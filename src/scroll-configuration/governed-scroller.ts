import { AXES, type Axis } from '../core/scroll/axis.js';
import { isElement, styleOf } from '../core/page/dom.js';
import { isScroller, LOCKED } from '../core/scroll/find-scroller.js';
import { describe, guard, warn } from '../core/element/report.js';
import { ScrollPosition } from '../core/scroll/scroll-position.js';
import { overflowBoxOf, styledBoxOf } from '../core/scroll/scroller-boxes.js';
import { flatClosest } from '../core/page/closest.js';
import { edgeMarks, watchEdges } from '../decoration/edge-marks.js';
import {
  explicit,
  isDecorated,
  takesDecoration,
  type Configuration,
} from '../decoration/lookup.js';
import { Marks } from '../decoration/marks.js';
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
  const nearest = flatClosest(scroller, (box) => box === host || box.matches('dialog, [popover]'));
  return Boolean(nearest) && nearest !== host;
}

/** What a configuration does to one scroll container that inherited CSS cannot. */
export interface GovernedScroller {
  /** For a scroller that the inherited rules do not reach: the page, or one in a shadow root. */
  markScrollbars(): void;
  markEdges(): void;
  release(): void;
}

/** `lost` is called when the scroller has left the document. */
export function governScroller(
  host: Configuration<ScrollBehavior>,
  scroller: Element,
  lost: () => void,
): GovernedScroller {
  const released = new AbortController();
  const { signal } = released;
  let scrollbarMarks: Marks | undefined;
  const behavior = host.resolvedBehavior;
  const position = ScrollPosition.of(scroller);
  const marksOfEdges = new Marks(styledBoxOf(scroller), signal);

  const scrolls = position.isPage || isScroller(scroller);
  if (scrolls && behavior.physics === 'never') lock();
  if (scrolls) buildBars();
  markEdges();
  watchEdges(position, () => (scroller.isConnected ? markEdges() : lost()), signal);

  function markEdges(): void {
    const contain = behavior.chaining === 'contain';
    marksOfEdges.set(...edgeMarks(position, contain, !keepsNativeOverscroll(behavior)));
  }

  function lock(): void {
    // The caret must be able to reach all of a field's text.
    if (scroller.matches('textarea, input, select')) return;
    Reflect.set(scroller, LOCKED, true);
    new Marks(overflowBoxOf(scroller), signal).set('locked');
    signal.addEventListener('abort', () => Reflect.deleteProperty(scroller, LOCKED));
  }

  function buildBars(): void {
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
      signal.addEventListener('abort', () => bar.remove());
    }
  }

  return {
    markEdges,

    markScrollbars(): void {
      const scrollbars = behavior.resolvedScrollbars;
      scrollbarMarks ??= new Marks(styledBoxOf(scroller), signal);
      scrollbarMarks.set(scrollbars === 'thin' && 'thin', scrollbars === 'none' && 'no-bars');
    },

    release: () => released.abort(),
  };
}
