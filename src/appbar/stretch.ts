import { prefersReducedMotion } from '../core/page/dom.js';
import type { EdgePullDetail } from '../core/gestures/edge-pull.js';
import { listen } from '../core/element/events.js';
import { animate } from '../core/page/frame.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { watchTouchPulls } from '../core/gestures/touch-pulls.js';
import { rubberBand } from '../physics/rubber-band.js';
import { springMotion } from '../physics/spring.js';

/** Keeps the bounce of a hard fling to about 75 px. */
const MAX_IMPACT = 3000;

/** The overscroll at a scroller's top. It only watches the pull, so another element can own it. */
export class Stretch {
  #position: ScrollPosition;
  #pulled = 0;
  #watching?: AbortController;
  #stopSpring?: () => void;

  constructor(position: ScrollPosition) {
    this.#position = position;
  }

  get amount(): number {
    return this.#watching ? Math.max(this.#pulled, -this.#position.vertical.offset) : 0;
  }

  set enabled(enabled: boolean) {
    if (enabled === Boolean(this.#watching)) return;
    this.#watching?.abort();
    this.#stopSpring?.();
    this.#pulled = 0;
    this.#watching = enabled ? new AbortController() : undefined;
    if (!this.#watching) return;
    const { signal } = this.#watching;
    const { scroller } = this.#position;
    const offered = ({ detail }: CustomEvent<EdgePullDetail>): void => this.#follow(detail);
    watchTouchPulls(scroller, signal);
    listen(scroller, 'scroll-edge-pull', offered, signal, { capture: true });
  }

  #follow({ scroller, axis, edge, source, reaches, watch }: EdgePullDetail): void {
    if (scroller !== this.#position.scroller || axis !== 'vertical' || edge !== 'start') return;
    if (!reaches(scroller)) return;
    // A bar caught on its way back goes on from there.
    const caught = this.#pulled;
    this.#stopSpring?.();
    watch({
      move: (distance) => this.#set(caught + rubberBand(distance, scroller.clientHeight)),
      end: (speed) => this.#release(source === 'fling' ? Math.min(speed, MAX_IMPACT) : 0),
    });
  }

  #release(speed: number): void {
    if (prefersReducedMotion() || !this.#watching) return this.#set(0);
    const motion = springMotion(this.#pulled, speed);
    this.#stopSpring = animate((elapsed) => {
      const { distance, done } = motion(elapsed);
      this.#set(distance);
      return !done;
    });
  }

  #set(pulled: number): void {
    this.#pulled = pulled;
    this.#position.invalidate();
  }
}
