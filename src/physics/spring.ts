export interface Spring {
  mass: number;
  stiffness: number;
  /** At least 1: nothing here should oscillate. */
  dampingRatio: number;
}

/** The spring that returns overscrolled content. */
const RETURN_SPRING: Spring = { mass: 0.5, stiffness: 100, dampingRatio: 1.1 };

interface SpringState {
  /** From the resting point. */
  distance: number;
  velocity: number;
  done: boolean;
}

/** The motion of a spring let go at `distance` with `velocity` per second, as a function of ms. */
export function springMotion(
  distance: number,
  velocity: number,
  { mass, stiffness, dampingRatio }: Spring = RETURN_SPRING,
): (ms: number) => SpringState {
  const frequency = Math.sqrt(stiffness / mass);
  // The minimum keeps the two decay rates different, so the same formula also covers critical damping.
  const spread = Math.sqrt(Math.max(dampingRatio ** 2 - 1, 1e-6));
  const slow = -frequency * (dampingRatio - spread);
  const fast = -frequency * (dampingRatio + spread);
  const fastPart = (velocity - slow * distance) / (fast - slow);
  const slowPart = distance - fastPart;

  return (ms) => {
    const a = slowPart * Math.exp((slow * ms) / 1000);
    const b = fastPart * Math.exp((fast * ms) / 1000);
    const speed = slow * a + fast * b;
    const done = Math.abs(a + b) < 0.25 && Math.abs(speed) < 10;
    return done ? { distance: 0, velocity: 0, done } : { distance: a + b, velocity: speed, done };
  };
}
