// How a change of the native offset is shared between bars and content. Numbers only:
// native offset = where the bars start + their collapsed px + content offset.
import { clamp } from '../physics/clamp.js';

export type NestedOrder = 'directional' | 'self-first' | 'ancestor-first';

export interface Track {
  /** How far scrolling can collapse the bar. */
  readonly range: number;
  pixels: number;
  /** Set while the bar must not open, even at the content's top. */
  readonly held: boolean;
  /** How much of `available` the bar wants. Positive collapses. */
  take(available: number, contentOffset: number): number;
}

/** The bars of one connection. */
export interface Group {
  readonly bars: readonly Track[];
  /** The px of content before these bars. */
  readonly start: number;
  readonly parent?: Group;
  readonly nested: NestedOrder;
  /** Whether a gesture may move one bar only. */
  readonly stops: boolean;
  /** The bar that the gesture under way has moved. */
  mover?: Track;
}

/** A connection and those nested in it on the same scroller, outermost first. */
export type Family = readonly Group[];

/** Browsers round offsets, so a bar and its content may be this far apart. */
export const SLACK = 1;
const EPSILON = 0.001;

export const sum = <T>(items: readonly T[], value: (item: T) => number): number =>
  items.reduce((total, item) => total + value(item), 0);

export const lineage = <T extends { parent?: T }>(group?: T): T[] =>
  group ? [...lineage(group.parent), group] : [];

/** How far content has gone under the group's bars; negative until they reach the top. */
export function contentOffset(family: Family, group: Group, offset: number): number {
  const stacked = family.filter(
    (other) =>
      lineage(group).includes(other) ||
      (lineage(other).includes(group) && other.start - group.start < SLACK),
  );
  return offset - group.start - sum(stacked, ({ bars }) => sum(bars, (bar) => bar.pixels));
}

function turns(family: Family, collapsing: boolean, group = family[0]): [Group, Track][] {
  const order = group.bars.map((bar): [Group, Track] => [group, bar]);
  if (!collapsing) order.reverse();
  for (const inner of family.filter(({ parent }) => parent === group)) {
    const nested = inner.nested === 'directional' ? group.nested : inner.nested;
    const first = nested === 'directional' ? !collapsing : nested === 'self-first';
    order[first ? 'unshift' : 'push'](...turns(family, collapsing, inner));
  }
  return order;
}

/** Shares out a move from `offset` by `delta`. Returns the px that went to the content. */
export function split(family: Family, offset: number, delta: number): number {
  const sign = Math.sign(delta);
  const order = turns(family, sign > 0);
  let left = Math.abs(delta);
  let toContent = 0;
  const under = (group: Group): number =>
    contentOffset(family, group, offset + delta - left * sign);

  while (left > EPSILON) {
    for (const [group, bar] of order) {
      const room = Math.min(left, sign > 0 ? bar.range - bar.pixels : bar.pixels);
      const waits = sign > 0 ? under(group) <= -SLACK : bar.held;
      if (room < EPSILON || waits || (group.stops && (group.mover ?? bar) !== bar)) continue;
      const taken = clamp(bar.take(left * sign, Math.max(0, under(group))) * sign, 0, room);
      if (!taken) continue;
      bar.pixels += taken * sign;
      left -= taken;
      group.mover = bar;
    }
    // Content moves until its top meets some bars, which are then asked again.
    const meetings = family.map((group) => -sign * under(group)).filter((px) => px > EPSILON);
    const step = Math.min(left, ...meetings);
    left -= step;
    toContent += step * sign;
  }
  return toContent;
}

/**
 * Opens bars that would leave a gap above the content, whatever their behaviour. Returns the gap
 * that held bars still leave, which only a change of the offset can close.
 */
export function closeGaps(family: Family, offset: number): number {
  let unclosed = 0;
  for (const [group, bar] of turns(family, false)) {
    const gap = -contentOffset(family, group, offset);
    if (!bar.held && bar.pixels && gap >= (offset > 0 ? SLACK : 0)) {
      bar.pixels -= Math.min(bar.pixels, gap);
    }
  }
  for (const group of family) {
    if (!group.bars.some((bar) => bar.held && bar.pixels)) continue;
    unclosed = Math.max(unclosed, -contentOffset(family, group, offset));
  }
  return unclosed;
}

/** The offset at which a group's first bar begins to collapse, if bars take their turns from the top. */
export const collapseStart = ({ start, parent }: Group): number =>
  start + sum(lineage(parent), ({ bars }) => sum(bars, (bar) => bar.range));

/** Whether every bar is just where `position: sticky` would put it without any help. */
export function followsOffset(family: Family, offset: number): boolean {
  return family.every((group) => {
    let left = offset - collapseStart(group);
    return group.bars.every(({ pixels, range }) => {
      const expected = clamp(left, 0, range);
      left -= range;
      return Math.abs(pixels - expected) < SLACK;
    });
  });
}
