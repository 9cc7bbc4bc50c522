import { springMotion } from '../../physics/spring.js';
import { animate } from '../page/frame.js';

/** Calls `draw` in each frame of the return from a pull, down to 0. Returns a way to stop. */
export function springBack(
  from: number,
  velocity: number,
  draw: (distance: number, done: boolean) => void,
): () => void {
  const motion = springMotion(from, velocity);
  return animate((elapsed) => {
    const { distance, done } = motion(elapsed);
    draw(distance, done);
    return !done;
  });
}
