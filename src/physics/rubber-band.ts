/** How far content follows a finger that is `distance` px past the edge. */
export function rubberBand(distance: number, viewport: number, stiffness = 0.52): number {
  const pulled = stiffness * distance;
  return pulled > 0 ? (viewport * pulled) / (viewport + pulled) : 0;
}
