import type { ScrollAxis } from '../core/scroll/scroll-axis.js';
import { clamp } from '../physics/clamp.js';
import type { BarGroup } from './bar-group.js';
import { contentOffset, SLACK } from './split.js';

/** A finger that lifts may slip back by this many px without turning the bars round. */
const SLIP = 8;

/** Call in each frame, with the px that the bars were offered. */
type Snapper = (groups: BarGroup[], vertical: ScrollAxis, delta: number, isIdle: boolean) => void;

/** Sends partly open bars on the way that scrolling was taking them, so that small steps add up. */
export function snapper(): Snapper {
  /** The latest movement, positive if it collapses. Undefined until scrolling moves the bars. */
  let trend: number | undefined;
  return (groups, { offset, atEnd }, delta, isIdle) => {
    if (Math.abs(delta) > 0.001) trend = clamp((trend ?? 0) + delta, -SLIP, SLIP);
    if (!isIdle) return;
    for (const group of groups) {
      group.mover = undefined;
      const under = contentOffset(groups, group, offset);
      // Opening would hide the end of barely overflowing content, and collapsing has no room.
      if (trend === undefined || (atEnd && under < SLACK)) continue;
      for (const bar of group.bars) {
        const target = bar.restingFraction(Math.max(0, under), trend > 0);
        if (target !== undefined) void bar.moveTo(target);
      }
    }
    trend = undefined;
  };
}
