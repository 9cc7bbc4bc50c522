import { VelocityTracker } from '../../physics/velocity.js';
import { elementsOf, keepsTouches } from '../page/dom.js';
import { edgeDrag, type EdgeDrag, SLOP } from './edge-drag.js';
import { listen } from '../element/events.js';
import { isScroller } from '../scroll/find-scroller.js';
import { shared } from '../page/shared.js';

const followed = shared('touches', () => new WeakSet<Event>());

/**
 * Makes touches that start within `target` fire `scroll-edge-pull`, until `signal` aborts. However
 * many elements ask, each touch is followed once.
 */
export function watchTouchPulls(target: EventTarget, signal: AbortSignal): void {
  listen<TouchEvent>(
    target,
    'touchstart',
    (event) => {
      if (followed.has(event) || event.touches.length > 1) return;
      followed.add(event);
      follow(event);
    },
    signal,
  );
  // Chromium lets a touch be cancelled only if a blocking listener was there before it began.
  listen(target, 'touchmove', () => {}, signal, { passive: false });
}

/** `touch-action` counts up to the nearest scroller. */
function isKept(path: Element[]): boolean {
  const within = path.slice(0, path.findIndex((element) => isScroller(element)) + 1 || undefined);
  return within.some(keepsTouches);
}

function follow(start: TouchEvent): void {
  const path = elementsOf(start);
  const [from] = start.touches;
  const lifted = new AbortController();
  let drag: EdgeDrag | undefined;

  const onTouch = (event: TouchEvent): void => {
    const finger = [...event.touches].find(({ identifier }) => identifier === from.identifier);
    if (!finger || event.touches.length > 1) {
      lifted.abort();
      const cancelled = event.type !== 'touchend';
      if (drag && !drag.pulling && !cancelled) watchImpact(drag, drag.velocity(event.timeStamp));
      return drag?.end(event.timeStamp, cancelled);
    }
    if (!drag) {
      const dx = finger.clientX - from.clientX;
      const dy = finger.clientY - from.clientY;
      if (Math.hypot(dx, dy) < SLOP) return;
      const vertical = Math.abs(dy) >= Math.abs(dx);
      if (isKept(path)) return lifted.abort();
      const axis = vertical ? 'vertical' : 'horizontal';
      drag = edgeDrag(path, 'touch', axis, from, vertical ? dy : dx);
    }
    drag.move(finger, event.timeStamp);
    // The owner has the gesture, so the browser must not scroll or refresh with it as well.
    if (drag.claimed && event.cancelable) event.preventDefault();
  };
  // A touch stays with its first target, and stops bubbling if that leaves the document.
  listen(path[0], 'touchmove touchend touchcancel', onTouch, lifted.signal, { passive: false });
}

/** Follows the momentum after a lift, in case it runs into an edge. */
function watchImpact(drag: EdgeDrag, fingerVelocity: number): void {
  if (!fingerVelocity) return;
  const { position } = drag;
  const axis = position[drag.axis];
  const edge = fingerVelocity * axis.sign > 0 ? 'start' : 'end';
  const { inputCount } = position;
  const tracker = new VelocityTracker();
  let speed = Math.abs(fingerVelocity);
  let travelled = 0;
  let lastMove = performance.now();

  const stop = position.subscribe({
    write() {
      const now = performance.now();
      if (position.inputCount !== inputCount) return stop();
      if (axis.at(edge)) {
        stop();
        return drag.hit(edge, speed);
      }
      if (axis.delta) {
        tracker.add((travelled += Math.abs(axis.delta)), (lastMove = now));
        speed = tracker.at(now) || speed;
      } else if (position.phase === 'idle' && travelled && now > lastMove) stop();
    },
  });
  // A lift too slow for a fling moves nothing, so no frame would end the watch.
  setTimeout(() => travelled || stop(), 300);
}
