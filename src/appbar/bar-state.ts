import { prefersReducedMotion, styleOf } from '../core/page/dom.js';
import { animate } from '../core/page/frame.js';
import { describe, guard, warn } from '../core/element/report.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { clamp } from '../physics/clamp.js';
import type { AppBarBehavior, AppBarMetrics, AppBarPosition, AppBarScroll } from './behavior.js';
import { easingFunction } from './easing.js';
import type { BarHost } from './hosts.js';
import type { Track } from './split.js';

/** Less than this many px from an end is that end. */
const NEAR = 0.01;

/** How open one bar is, and what its behaviour makes of scrolling. */
export class BarState implements Track {
  readonly host: BarHost;
  /** The scroller that the bar follows; undefined outside a connection. */
  scroll?: ScrollPosition;
  max = 0;
  stretch = 0;
  held = false;

  /** Undefined until the bar first moves. */
  #fraction?: number;
  #stopAnimation?: (arrived: boolean) => void;

  constructor(host: BarHost) {
    this.host = host;
  }

  /** 0 open, 1 collapsed. */
  get fraction(): number {
    return this.#fraction ?? this.host.initialOffset;
  }

  get min(): number {
    return Math.min(this.host.minExtent, this.max);
  }

  get collapsed(): number {
    return this.fraction * (this.max - this.min);
  }

  /** The visible height, without stretch. */
  get extent(): number {
    return this.max - this.collapsed;
  }

  get range(): number {
    return this.host.behavior === 'absolute' ? 0 : this.max - this.min;
  }

  /** The part of `collapsed` that is included in the scroll offset. */
  get pixels(): number {
    return this.fraction * this.range;
  }

  set pixels(px: number) {
    const { range } = this;
    if (range) this.#fraction = px < NEAR ? 0 : px > range - NEAR ? 1 : px / range;
  }

  /** The bar's height in the flow. */
  get room(): number {
    return this.extent + this.pixels;
  }

  get custom(): AppBarBehavior {
    const { behavior } = this.host;
    return typeof behavior === 'object' ? behavior : {};
  }

  get opensAnywhere(): boolean {
    return this.host.floating || Boolean(this.custom.setPixels);
  }

  get stretches(): boolean {
    const { bouncing, behavior } = this.host;
    return Boolean(this.custom.setBouncing) || (bouncing && behavior !== 'absolute');
  }

  get animating(): boolean {
    return Boolean(this.#stopAnimation);
  }

  get position(): AppBarPosition {
    const { fraction, stretch } = this;
    return {
      expandedPercent: 1 - fraction,
      shrinkedPercent: fraction,
      pixels: this.collapsed,
      extent: this.extent + stretch,
      stretch,
    };
  }

  measure(): void {
    if (this.stretch) return;
    const { host } = this;
    this.max = host.getClientRects().length ? parseFloat(styleOf(host).height) || 0 : 0;
  }

  take(available: number, offset: number): number {
    if (this.custom.setPixels) return this.#ask('setPixels', available, offset);
    return available > 0 || this.host.floating || offset < NEAR ? available : 0;
  }

  /** Stretches by some of `available`, and returns how much. */
  bounce(available: number): number {
    const wanted = available && this.stretches;
    const taken = wanted && this.custom.setBouncing ? this.#ask('setBouncing', available, 0) : null;
    return (this.stretch = wanted ? clamp(taken ?? available, 0, available) : 0);
  }

  /** Where a partly open bar should come to rest: 0, 1, or undefined to stay. */
  restingFraction(offset: number, wasCollapsing: boolean): number | undefined {
    const { host, fraction, custom } = this;
    if (!host.alignAnimation || !this.range || !(fraction % 1) || this.animating) return undefined;
    if (!custom.align) return Number(wasCollapsing);
    const answer = guard(host, 'align', () => custom.align!(...this.#arguments(offset)));
    if (answer === 'expand' || answer === 'shrink') return answer === 'shrink' ? 1 : 0;
    if (answer) warn(host, `align returned ${describe(answer)}, not "expand", "shrink" or null.`);
    return undefined;
  }

  /** Resolves true on arrival, and false if input or another move came first. */
  moveTo(target: number, instant = false): Promise<boolean> {
    this.stop();
    const { host, scroll } = this;
    const duration = instant || prefersReducedMotion() ? 0 : host.alignDuration;
    if (!scroll || this.fraction === target || (!duration && !scroll.touching)) {
      this.#set(target);
      return Promise.resolve(true);
    }

    const ease = easingFunction(host.alignCurve);
    const { inputCount } = scroll;
    let from = this.fraction;
    let time = 0;
    return new Promise((resolve) => {
      const cancel = animate((_, delta) => {
        if (this.scroll === scroll && scroll.inputCount !== inputCount) this.stop();
        // The tap that asked for the move still counts as a touch for a moment.
        else if (this.scroll?.touching) from = this.fraction;
        else if ((time += delta) < duration) {
          this.#set(clamp(from + (target - from) * ease(time / duration), 0, 1));
        } else {
          this.#set(target);
          this.#stopAnimation?.(true);
        }
        return true;
      });
      this.#stopAnimation = (arrived) => {
        cancel();
        this.#stopAnimation = undefined;
        resolve(arrived);
      };
    });
  }

  stop(): void {
    this.#stopAnimation?.(false);
  }

  #set(fraction: number): void {
    this.#fraction = fraction;
    if (this.scroll) this.scroll.invalidate();
    else this.host.requestUpdate();
  }

  #ask(method: 'setPixels' | 'setBouncing', available: number, offset: number): number {
    const consumed = guard(this.host, method, () => {
      const answer = this.custom[method]!(available, ...this.#arguments(offset));
      if (typeof answer === 'number' && !Number.isNaN(answer)) return answer;
      warn(this.host, `${method} returned ${describe(answer)}, not the px it consumed.`);
      return 0;
    });
    return consumed ?? 0;
  }

  #arguments(offset: number): [AppBarMetrics, AppBarScroll] {
    const { vertical, phase, input } = this.scroll!;
    return [
      { ...this.position, minExtent: this.min, maxExtent: this.max },
      { offset, viewport: vertical.viewport, phase, input },
    ];
  }
}
