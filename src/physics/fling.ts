/** The share of a fling's velocity that is left after a second. */
const FRICTION = 0.135;
/** Px/s below which movement is too slow to see. */
const RESTING_SPEED = 15;

export interface FlingState {
  /** From where it was let go. */
  distance: number;
  velocity: number;
  done: boolean;
}

/** How far a fling at `velocity` px/s goes in all. */
export const flingDistance = (velocity: number): number => velocity / -Math.log(FRICTION);

/** The motion of content let go at `velocity` px/s, as a function of ms. */
export function flingMotion(velocity: number): (ms: number) => FlingState {
  return (ms) => {
    const now = velocity * FRICTION ** (ms / 1000);
    return {
      distance: flingDistance(velocity - now),
      velocity: now,
      done: Math.abs(now) < RESTING_SPEED,
    };
  };
}
