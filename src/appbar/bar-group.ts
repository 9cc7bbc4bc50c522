import { flatContains, styleOf } from '../core/page/dom.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { scaleAlong, viewportOf } from '../core/scroll/viewport.js';
import { insetApplies } from '../core/scroll/inset.js';
import type { BarState } from './bar-state.js';
import type { ConnectionLayout } from './connection-layout.js';
import type { ConnectionHost } from './hosts.js';
import { lineage, sum, type Group, type NestedOrder, type Track } from './split.js';

/**
 * How bars relate to their scroller.
 * - `sticky`: they are inside it.
 * - `above`: it starts where they end, and moves with them.
 * - `over`: it stays where they end when collapsed, and they open over it.
 */
type Arrangement = 'sticky' | 'above' | 'over';

/** The bars of one connection, and where they are in their scroller. */
export class BarGroup implements Group {
  readonly host: ConnectionHost;
  readonly layout: ConnectionLayout;
  bars: BarState[] = [];
  parent?: BarGroup;
  mover?: Track;
  start = 0;
  /** How much of the scroller's start something else covers. Only an outermost group has any. */
  inset = 0;
  /** `lead` as last written. */
  spacer = 0;
  arrangement: Arrangement = 'sticky';
  /** Whether the connection has left the viewport, or is still far from its top. */
  away = false;
  /** Whether the connection ends within the viewport. */
  short = false;
  /** How far an overscroll effect has already moved the body down. */
  displaced = 0;
  /** Whether it has followed a scroller yet. */
  started = false;
  /** Whether content was under its bars when it last left a scroller. */
  leftInContent = false;

  constructor(host: ConnectionHost, layout: ConnectionLayout) {
    this.host = host;
    this.layout = layout;
  }

  get nested(): NestedOrder {
    return this.host.nested;
  }

  get stops(): boolean {
    return this.host.propagation === 'stop';
  }

  total(name: 'pixels' | 'range' | 'room' | 'extent' | 'stretch'): number {
    return sum(this.bars, (bar) => bar[name]);
  }

  /** The room that the bars take inside the scroller. */
  get lead(): number {
    const { arrangement } = this;
    if (arrangement === 'sticky') return this.total('room');
    // Whole px, or the scroll range would waver as the browser rounds it.
    return Math.round(this.total(arrangement === 'over' ? 'range' : 'pixels'));
  }

  /** How much of the scroller is covered, down to where the bars end. */
  get cover(): number {
    return this.arrangement === 'above' ? 0 : this.inset + this.lead - this.total('pixels');
  }

  /** The same, when they are collapsed. */
  get leastCover(): number {
    return this.arrangement === 'sticky' ? this.inset + this.lead - this.total('range') : 0;
  }

  /** The scroll range that lets every `always-scrolling` bar collapse. */
  get reach(): number {
    const bars = lineage<BarGroup>(this).flatMap((group) => group.bars);
    const last = bars.findLastIndex((bar) => bar.range && bar.host.alwaysScrolling);
    return Math.ceil(sum(bars.slice(0, last + 1), (bar) => bar.range));
  }

  measure(position: ScrollPosition): void {
    const { host, layout } = this;
    const { scroller, vertical, isPage } = position;
    for (const bar of this.bars) {
      bar.scroll = position;
      bar.measure();
    }
    if (!isPage && !flatContains(scroller, host)) {
      const still = host.fixedScrollableHeight || !layout.bounded;
      const { top } = scroller.getBoundingClientRect();
      const first = Math.abs(top - layout.bodySlot.getBoundingClientRect().top) < 1;
      const over = still && first && !layout.pager && flatContains(host, scroller);
      this.arrangement = over ? 'over' : 'above';
      this.start = this.displaced = this.inset = 0;
      this.away = this.short = false;
      return;
    }

    const edge = viewportOf(scroller).top;
    const scale = scaleAlong(scroller, 'vertical');
    const top = (layout.origin.getBoundingClientRect().top - edge) / scale;
    const body = layout.body.getBoundingClientRect();
    const bottom = (body.bottom - edge) / scale;
    const inherited = this.parent ? 0 : parseFloat(styleOf(layout.gauge).height);
    this.inset = inherited && insetApplies(host, position) ? inherited : 0;
    const outer =
      this.inset + sum(lineage(this.parent), (group) => group.inset + group.paintedLead);
    const start = Math.max(0, Math.round(top + vertical.offset - outer));
    this.arrangement = 'sticky';
    this.start = start;
    this.displaced = Math.max(0, (body.top - edge) / scale - top - this.lead);
    this.away =
      scroller !== host && (bottom <= 0 || start - vertical.offset > vertical.viewport / 2);
    this.short = scroller !== host && bottom < vertical.viewport;
  }

  /** The `lead` that is on screen now. For a spacer, that is the value last written. */
  get paintedLead(): number {
    return this.arrangement === 'sticky' ? this.lead : this.spacer;
  }
}
