import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import type { BarGroup } from './bar-group.js';
import { collapseStart, followsOffset, lineage, sum } from './split.js';
import { px } from '../core/page/overrides.js';

interface Scene {
  position: ScrollPosition;
  /** Sticky offsets count from inside the scroller's padding. */
  padding: number;
  /** Whether a gesture or an animation is under way. */
  moving: boolean;
  timeline(): string | undefined;
}

/** Whether `position: sticky` alone keeps these bars right, also between frames of script. */
function isPlain(family: BarGroup[], offset: number): boolean {
  const ordinary = ({ bars, stops, nested }: BarGroup): boolean =>
    !stops && nested !== 'self-first' && bars.every((bar) => !bar.custom.setPixels && !bar.held);
  return family.every(ordinary) && followsOffset(family, offset);
}

/** The most that the bars can cover once the browser has jumped to something. */
function clearance(group: BarGroup, plain: boolean): number {
  return sum(lineage(group), ({ bars, arrangement, leastCover }) => {
    const opened = sum(bars, ({ opensAnywhere, range, pixels }) => {
      if (arrangement === 'above') return opensAnywhere ? pixels : 0;
      return opensAnywhere || (!plain && pixels < range) ? range : 0;
    });
    return leastCover + opened;
  });
}

/** Sizes the body and the scroll range. Comes before any write to the offset, which needs both. */
export function placeBody(group: BarGroup, position: ScrollPosition): void {
  const { layout, host, arrangement, lead, reach } = group;
  const sticky = arrangement === 'sticky';
  const gained = Math.round(group.total(host.fixedScrollableHeight ? 'range' : 'pixels'));
  // Growing the body by more than the bars can collapse would lengthen the scroll range.
  layout.setRoom(group.total('room') - (sticky ? Math.min(gained, reach) : gained));
  // This collapses with the last bar's negative margin, so it has to include that.
  const raised = lead + (group.bars.at(-1)?.stretch ?? 0);
  layout.bodyStyle.set({ 'margin-top': sticky ? undefined : px(-raised) });
  group.spacer = lead;

  const outer = group.inset + sum(lineage(group.parent), ({ inset, lead }) => inset + lead);
  const height =
    position.scroller === host
      ? `calc(100% + ${reach}px)`
      : px(position.vertical.viewport + reach - outer);
  const needed = sticky && reach && !(group.parent && reach === group.parent.reach);
  if (layout.strutStyle.set({ height: needed ? height : undefined })) position.invalidate();
}

/** Puts each bar where its state says and tells the content. Returns the scroll padding needed. */
export function placeBars(family: BarGroup[], scene: Scene): number {
  const { position, padding, moving, timeline } = scene;
  const plain = isPlain(family, position.vertical.offset);
  const clear = Math.max(...family.map((group) => clearance(group, plain)));
  let layer = sum(family, ({ bars }) => bars.length);
  // Where the platform rubber-bands, it has moved everything down already.
  const lift = Math.min(
    Math.max(0, -position.vertical.offset),
    sum(family, (group) => group.total('stretch')),
  );

  for (const group of family) {
    const { layout, host } = group;
    const sticky = group.arrangement === 'sticky';
    const covered = ({ cover, leastCover }: BarGroup): number => (plain ? leastCover : cover);
    const lifted = group.parent ? 0 : lift;
    let edge = group.inset + sum(lineage(group.parent), covered) - padding;
    let shift = sticky ? -lifted : 0;
    let from = collapseStart(group);
    for (const bar of group.bars) {
      const scrolled = plain ? bar.range : bar.pixels;
      const top = edge - (bar.max - bar.room) - scrolled;
      edge += bar.room - scrolled;
      if (!sticky) shift -= bar.pixels;
      const source = host.sourceOf(bar.host)?.position.expandedPercent;
      layer--;
      bar.host.place({
        top: sticky ? top : undefined,
        shift,
        layer,
        clearance: clear,
        source,
        plain: plain && sticky ? { from, timeline } : undefined,
      });
      from += bar.range;
      shift += bar.stretch;
    }

    const pushed = Math.max(0, group.total('stretch') - lifted - group.displaced);
    layout.slotStyle.set({ translate: pushed ? `0 ${px(pushed)}` : undefined });
    // A change of the inset restyles the whole body. While a plain bar moves nothing is under it
    // yet, so its collapsed extent serves as well, and does not lag.
    const inset = sticky
      ? sum(lineage(group), moving ? covered : ({ cover }) => cover)
      : group.total('extent');
    // What sticks below the bars has read the inset earlier in this frame.
    if (layout.bodyStyle.set({ '--scroll-inset-start': px(inset) })) position.invalidate();
    layout.bodyStyle.set({ 'overflow-y': pushed && !group.short ? 'clip' : undefined });
    position.setInset('vertical', group, group.away ? 0 : covered(group));
  }
  return clear;
}
