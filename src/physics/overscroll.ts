import { clamp } from './clamp.js';

export const GLOW_IN_MS = 167;
export const GLOW_OUT_MS = 600;
export const GLOW_MAX_OPACITY = 0.5;

/** The scale of content whose edge is pulled by `distance` px. */
export function stretchScale(distance: number, viewport: number): number {
  const pull = clamp(distance / viewport || 0, 0, 1);
  return 1 + 0.016 * pull + 0.016 * (1 - Math.exp(-8.24 * pull));
}

/** From 0 to 1: how strong the glow is for a pull of `distance` px. */
export function glowOfPull(distance: number, viewport: number): number {
  return Math.sqrt(clamp((2 * distance) / viewport || 0, 0, 1));
}

/** From 0 to 1: how strong the glow is for a fling that hits the edge at `speed` px/s. */
export const glowOfImpact = (speed: number): number => clamp(0.3 + speed / 4000, 0, 1);

/** Goes from `from` to `to` in `duration` ms, slowing as it arrives. */
export function decelerate(from: number, to: number, duration: number, ms: number): number {
  return to + (from - to) * (1 - Math.min(1, ms / duration)) ** 2;
}
