// For input that lands beside its scroller, or was kept from the browser, which then scrolls nothing.
import { flingMotion } from '../../physics/fling.js';
import { animate } from '../page/frame.js';
import type { ScrollPosition } from '../scroll/scroll-position.js';

/** The px of an arrow key or of a wheel's line. */
export const LINE = 40;
/** A page leaves some of the last one in view. */
export const PAGE_FRACTION = 0.875;

/** The px for each of a wheel event's deltas. */
export const wheelUnit = ({ deltaMode }: WheelEvent, { vertical }: ScrollPosition): number =>
  [1, LINE, vertical.viewport * PAGE_FRACTION][deltaMode];

/** For a control that lies over a scroller and not in it, where the browser would scroll what is behind. */
export function passWheel(event: WheelEvent, position: ScrollPosition): void {
  if (event.ctrlKey) return;
  const unit = wheelUnit(event, position);
  const down = position.scrollBy('vertical', event.deltaY * unit, 'wheel');
  const sideways = event.deltaX * unit * position.horizontal.sign;
  if (position.scrollBy('horizontal', sideways, 'wheel') || down) event.preventDefault();
}

/**
 * Carries a finger's scrolling on at `velocity` px/s, until new input. `ended` gets the speed at
 * which it hit the edge, or else 0.
 */
export function coast(
  position: ScrollPosition,
  velocity: number,
  ended?: (impact: number) => void,
): void {
  const { vertical } = position;
  const motion = flingMotion(velocity);
  let { inputCount } = position;
  let travelled = 0;
  // Subscribe, because a `ScrollPosition` notices input only while it has a subscriber.
  const unsubscribe = position.subscribe({});
  animate((elapsed) => {
    const { distance, velocity: left, done } = motion(elapsed);
    const free = position.inputCount === inputCount && vertical.viewport > 0 && !done;
    if (free) travelled += position.scrollBy('vertical', distance - travelled, 'touch');
    ({ inputCount } = position);
    if (free && !vertical.at(velocity > 0 ? 'end' : 'start')) return true;
    unsubscribe();
    ended?.(free ? Math.abs(left) : 0);
    return false;
  });
}
