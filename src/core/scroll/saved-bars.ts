// A saved place includes the app bars over it, since the content lies against their edge.
import type { ScrollPosition } from './scroll-position.js';

/** How far each bar has collapsed, from 0 to 1. Undefined if no bars follow the scroller. */
export const barFractions = (position: ScrollPosition): number[] | undefined =>
  position.bars?.().map(({ fraction }) => fraction);

/** Takes stored fractions, which may be anything. Returns whether bars follow the scroller yet. */
export function restoreBars(position: ScrollPosition, fractions?: number[]): boolean {
  const bars = position.bars?.() ?? [];
  bars.forEach((bar, at) => {
    const fraction = fractions?.[at];
    if (fraction! >= 0 && fraction! <= 1) bar.moveTo(Number(fraction), true);
  });
  return bars.length > 0;
}
