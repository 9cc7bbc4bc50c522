import { prefersReducedMotion } from '../core/page/dom.js';
import type { EdgePullDetail } from '../core/gestures/edge-pull.js';
import { listen } from '../core/element/events.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { watchTouchPulls } from '../core/gestures/touch-pulls.js';
import { springBack } from '../core/gestures/spring-back.js';
import { rubberBand } from '../physics/rubber-band.js';

/** Keeps the bounce of a hard fling to about 75 px. */
const MAX_IMPACT = 3000;

/** Turns the watching on or off, and returns the px of overscroll. */
export type Stretcher = (enabled: boolean) => number;

/** The overscroll at a scroller's top. It only watches the pull, so another element can own it. */
export function stretcher(position: ScrollPosition): Stretcher {
  const { scroller } = position;
  let pulled = 0;
  let watching: AbortController | undefined;
  let stopSpring: (() => void) | undefined;

  function pullTo(distance: number): void {
    pulled = distance;
    position.invalidate();
  }

  function follow({ detail }: CustomEvent<EdgePullDetail>): void {
    const { axis, edge, source, reaches, watch } = detail;
    if (axis !== 'vertical' || edge !== 'start' || detail.scroller !== scroller) return;
    if (!reaches(scroller)) return;
    // If a new pull catches the bar while it springs back, the stretch continues from its current size.
    const caught = pulled;
    stopSpring?.();
    watch({
      move: (distance) => pullTo(caught + rubberBand(distance, scroller.clientHeight)),
      end(speed) {
        if (prefersReducedMotion() || !watching) return pullTo(0);
        const impact = source === 'fling' ? Math.min(speed, MAX_IMPACT) : 0;
        stopSpring = springBack(pulled, impact, pullTo);
      },
    });
  }

  return (enabled) => {
    if (enabled !== Boolean(watching)) {
      watching?.abort();
      stopSpring?.();
      pulled = 0;
      watching = enabled ? new AbortController() : undefined;
      if (watching) {
        watchTouchPulls(scroller, watching.signal);
        listen(scroller, 'scroll-edge-pull', follow, watching.signal, { capture: true });
      }
    }
    return enabled ? Math.max(pulled, -position.vertical.offset) : 0;
  };
}
