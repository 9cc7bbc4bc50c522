/** Px/s for a pointer `distance` px from the anchor: 0 at the dead zone's edge, then ever steeper. */
export function autoScrollSpeed(distance: number, radius: number): number {
  return Math.max(0, 50 * ((distance / Math.max(1, radius)) ** 1.5 - 1));
}

/** Turns fractional steps into whole pixels, and keeps the rest for the next step. */
export function wholePixels(): (px: number) => number {
  let carried = 0;
  return (px) => {
    const whole = Math.trunc((carried += px));
    carried -= whole;
    return whole;
  };
}
