import { flatContains, styleOf } from '../core/page/dom.js';
import { OPAQUE } from '../core/scroll/find-scroller.js';
import type { ScrollPhase } from '../core/scroll/scroll-activity.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { styledBoxOf } from '../core/scroll/scroller-boxes.js';
import { shared } from '../core/page/shared.js';
import { dropCopiedOverrides } from '../core/page/overrides.js';
import { clamp } from '../physics/clamp.js';
import type { BarGroup } from './bar-group.js';
import type { BarState } from './bar-state.js';
import { bodySpacer, type BodySpacer } from './body-spacer.js';
import { coastingTest } from './coasting.js';
import { EffectTimeline } from './effect-timeline.js';
import { placeBars, placeBody } from './place-bars.js';
import { ScrollPadding } from './scroll-padding.js';
import { snapper } from './snapping.js';
import { closeGaps, contentOffset, lineage, SLACK, split, sum } from './split.js';
import { stretcher, type Stretcher } from './stretch.js';

interface Arrival {
  /** The scroll offset when new bars arrived. They treat it as a scroll from the top. */
  found: number;
  /** Whether the scroller has lost its offset since the bars last followed it. */
  restores: boolean;
}

type StackState =
  /** Set between new bars joining the scroller and their first frame. */
  | ({ name: 'joining' } & Arrival)
  /** The bars take their share of each scroll. */
  | { name: 'following' }
  /** Every bar is collapsed, by `pixels` in all, and need not follow for as long as `phase` lasts. */
  | { name: 'collapsed'; phase: ScrollPhase; pixels: number };

const stacks = shared('appbar-stacks', () => new WeakMap<ScrollPosition, BarStack>());

/** Runs all the bars that follow one scroller, and keeps its offset in step with them. */
export class BarStack {
  static of(position: ScrollPosition): BarStack {
    if (!stacks.has(position)) stacks.set(position, new BarStack(position));
    return stacks.get(position)!;
  }

  readonly position: ScrollPosition;
  readonly padding: ScrollPadding;

  /** Each connection before those nested in it. */
  #groups: BarGroup[] = [];
  #state: StackState = { name: 'following' };
  #coastsFromContent = coastingTest();
  #snap = snapper();
  #stretch: Stretcher;
  #timeline: EffectTimeline;
  #spacer?: BodySpacer;
  #unsubscribe?: () => void;
  #scrollerPadding = 0;

  /** The value from the last frame. It is kept after the bars leave, so that a tab keeps its place. */
  #last = { offset: 0, pixels: 0, room: 0, width: 0, inContent: false };
  /** Movement of our own making, which must not move the bars again. */
  #own = 0;
  /** What the browser's rounding left of the last write. */
  #owed = 0;

  private constructor(position: ScrollPosition) {
    dropCopiedOverrides(position.scroller);
    this.position = position;
    this.padding = new ScrollPadding(styledBoxOf(position.scroller));
    this.#stretch = stretcher(position);
    this.#timeline = new EffectTimeline(position);
  }

  /** With `restores`, the scroller has lost its offset since the bars last followed it. */
  add(group: BarGroup, restores: boolean): void {
    const { position } = this;
    if (!this.#groups.length) {
      this.#unsubscribe = position.subscribe({
        read: () => this.#read(),
        write: () => this.#write(),
      });
      position.bars = () => this.#bars;
      this.#own = this.#last.room = 0;
      // A virtual list's offset says nothing about how far anyone scrolled.
      const { offset, unreached } = position.vertical;
      const virtual = unreached.start || OPAQUE in position.scroller;
      const found =
        group.started || virtual ? this.#arrival.found : Math.max(0, offset - this.#last.pixels);
      this.#state = { name: 'joining', found, restores: restores && this.#last.width > 0 };
    }
    group.started = true;
    const inner = this.#groups.findIndex(({ host }) => flatContains(group.host, host));
    this.#groups.splice(inner < 0 ? this.#groups.length : inner, 0, group);
    this.#link();
  }

  /** The scroller keeps its spacer, so that its content stays put while another tab is shown. */
  remove(group: BarGroup): void {
    group.leftInContent = this.#last.inContent;
    this.#groups = this.#groups.filter((other) => other !== group);
    this.position.setInset('vertical', group, 0);
    this.#link();
    if (this.#groups.length) return;
    this.#unsubscribe?.();
    this.position.bars = undefined;
    this.#stretch(false);
    this.#timeline.release();
    this.padding.set(0);
    this.padding.resume();
  }

  /** Gives the scroller back as it was, unless other bars follow it. */
  release(): void {
    if (this.#groups.length) return;
    this.#removeSpacer();
    stacks.delete(this.position);
  }

  #removeSpacer(): void {
    this.#spacer?.remove();
    this.#spacer = undefined;
    this.position.vertical.spacer = 0;
  }

  /** The offset as of the last frame. */
  get knownOffset(): number {
    return this.#last.offset;
  }

  #link(): void {
    this.#groups.forEach((group, index, groups) => {
      group.parent = groups.slice(0, index).findLast(({ host }) => flatContains(host, group.host));
    });
    this.position.invalidate();
  }

  get #families(): BarGroup[][] {
    return this.#groups
      .filter(({ parent }) => !parent)
      .map((root) => this.#groups.filter((group) => lineage(group)[0] === root));
  }

  get #bars(): BarState[] {
    return this.#groups.flatMap(({ bars }) => bars);
  }

  #total(name: 'pixels' | 'room'): number {
    return sum(this.#groups, (group) => group.total(name));
  }

  #under(group: BarGroup, offset = this.position.vertical.offset): number {
    return contentOffset(this.#groups, group, offset);
  }

  /** What bars that are joining still have to allow for. */
  get #arrival(): Arrival {
    return this.#state.name === 'joining' ? this.#state : { found: 0, restores: false };
  }

  get #allCollapsed(): boolean {
    const isStill = ({ pixels, range, stretch, animating, custom, host }: BarState): boolean =>
      pixels === range && !stretch && !animating && !custom.setPixels && !host.dragOnlyExpanding;
    return (
      this.#groups.every(({ host }) => host === this.position.scroller) && this.#bars.every(isStill)
    );
  }

  /** Most of a long scroll happens with the bars collapsed, and then costs them nothing. */
  get #unaffected(): boolean {
    const { onlyScrolled, phase, vertical } = this.position;
    const state = this.#state;
    if (state.name !== 'collapsed' || phase !== state.phase) return false;
    if (!onlyScrolled || this.#own || !this.#last.inContent) return false;
    const far = vertical.offset > state.pixels + SLACK;
    return far && (vertical.delta > 0 || !this.#bars.some((bar) => bar.opensAnywhere));
  }

  #read(): void {
    const { position } = this;
    if (!position.vertical.viewport || this.#unaffected) return;
    for (const group of this.#groups) group.measure(position);
    this.#scrollerPadding = position.isPage ? 0 : parseFloat(styleOf(position.scroller).paddingTop);
  }

  #write(): void {
    const { position } = this;
    const { vertical, horizontal, phase, input } = position;
    // A hidden scroller reads as empty, which must not open the bars.
    if (!vertical.viewport) return;
    if (this.#unaffected) return void (this.#last.offset = vertical.offset);
    const bars = this.#bars;
    const last = this.#last;
    const grown = last.room && this.#total('room') - last.room;
    const reflowed = last.room && (grown || horizontal.viewport !== last.width);
    const { restores } = this.#arrival;
    let delta = vertical.delta - this.#own;
    this.#own = 0;
    // The browser scrolls by itself when text reflows, and when a scroller comes back.
    if ((reflowed && input === 'script') || restores) delta = 0;

    const found = this.#countCollapsed(this.#arrival.found);
    const owed = this.#offsetOwed(vertical.offset - delta, grown, { found, restores });
    delta += found;
    this.#state = { name: 'following' };
    const coasting = this.#coastsFromContent(position, delta, last.inContent);
    for (const bar of bars) {
      const { dragOnlyExpanding, floating } = bar.host;
      bar.held = dragOnlyExpanding && !floating && coasting;
      if (Math.abs(delta) >= SLACK) bar.stop();
    }
    if (owed) this.#pay(owed);
    if (vertical.correction < 0 && last.inContent) this.#uncoverShortContent();
    for (const family of this.#families) {
      split(family, vertical.offset - delta, delta);
      const gap = closeGaps(family, vertical.offset);
      if (gap >= SLACK) position.correctBy('vertical', gap);
    }
    this.#place();

    const inContent = this.#groups.some((group) => this.#under(group) >= SLACK);
    this.#last = {
      offset: vertical.offset,
      pixels: this.#total('pixels'),
      room: this.#total('room'),
      width: horizontal.viewport,
      inContent,
    };
    if (this.#allCollapsed) this.#state = { name: 'collapsed', phase, pixels: this.#last.pixels };
    this.#snap(this.#groups, vertical, delta, phase === 'idle');
  }

  /**
   * Bars also move without scrolling: they snap, are resized, or arrive from another tab. Returns
   * the change of `offset` that keeps the content where it was against them.
   */
  #offsetOwed(offset: number, grown: number, { found, restores }: Arrival): number {
    const last = this.#last;
    const moved = this.#total('pixels') - last.pixels;
    const forgotten = restores ? last.offset - offset : 0;
    if (!moved && !grown && !forgotten) return 0;

    const drift = offset - last.offset;
    let owed = moved + forgotten;
    if (grown && last.inContent) owed = 0;
    else if (grown && Math.abs(drift) <= Math.abs(grown) + SLACK) owed -= drift;
    // A bar below the top has to get there before it can collapse.
    for (const group of this.#groups) {
      if (!group.away && group.total('pixels')) {
        const short = -this.#under(group, offset - found);
        if (short >= owed + SLACK) owed = short;
      }
    }
    return owed;
  }

  /** An offset found in a scroller that holds its bars includes what they have collapsed. Returns the rest. */
  #countCollapsed(found: number): number {
    if (!found || this.#groups.some(({ arrangement }) => arrangement !== 'sticky')) return found;
    const counted = clamp(this.#total('pixels') - this.#last.pixels, 0, found);
    this.#last.pixels += counted;
    // If the scroller was past its top both when the bars left and when they return, they missed no scrolling.
    const returning = this.#groups.every(({ leftInContent }) => leftInContent);
    return returning ? 0 : found - counted;
  }

  /** If the content has shrunk to fit, the remaining scroll range belongs to the bars and must not hide content. */
  #uncoverShortContent(): void {
    const { position } = this;
    const { max, offset } = position.vertical;
    const reach = Math.max(...this.#groups.map(({ start, reach }) => start + reach));
    const hidden = Math.min(...this.#groups.map((group) => this.#under(group, offset)));
    if (max <= reach + SLACK && hidden >= SLACK && !position.touching) {
      position.correctBy('vertical', -hidden);
    }
  }

  #pay(owed: number): void {
    const { position } = this;
    if (position.touching) return;
    position.measure();
    const target = position.vertical.offset + owed + this.#owed;
    this.#placeBodies();
    // The content really moves with its bars, so a list or a pagination must see a scroll.
    const moved = position.scrollBy('vertical', target - position.vertical.offset);
    const missed = target - position.vertical.offset;
    this.#own += moved;
    this.#owed = Math.abs(missed) < SLACK && this.#bars.some((bar) => bar.animating) ? missed : 0;
  }

  #placeBodies(): void {
    const { position } = this;
    for (const group of this.#groups) placeBody(group, position);

    const outside = this.#groups.filter(({ arrangement }) => arrangement !== 'sticky');
    if (!outside.length) return this.#removeSpacer();
    position.vertical.spacer = sum(outside, ({ lead }) => lead);
    const hanging = ({ arrangement, host }: BarGroup): boolean =>
      arrangement === 'above' && host.fixedScrollableHeight;
    (this.#spacer ??= bodySpacer(position)).set({
      lead: position.vertical.spacer,
      trail: sum(outside.filter(hanging), (group) => Math.round(group.total('range')) - group.lead),
      reach: Math.max(...outside.map(({ reach }) => reach)),
      inset: sum(outside, ({ cover }) => cover),
    });
  }

  #place(): void {
    const { position } = this;
    const moving = /drag|momentum/.test(position.phase) || this.#bars.some((bar) => bar.animating);
    const timeline = (): string | undefined =>
      // A listener of the bars may have removed them.
      this.#groups.length ? this.#timeline.claim() : undefined;
    const scene = { position, moving, timeline, padding: this.#scrollerPadding };
    let overscroll = this.#stretch(this.#bars.some((bar) => bar.stretches));
    for (const { bars, away } of this.#groups) {
      for (const bar of bars) overscroll -= bar.bounce(away ? 0 : overscroll);
    }
    this.#placeBodies();
    const padding = Math.max(0, ...this.#families.map((family) => placeBars(family, scene)));
    // A listener of the bars may have removed them.
    this.padding.set(this.#groups.length ? padding : 0);
  }
}
