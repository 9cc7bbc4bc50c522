import type { Converter } from '../core/element/converters.js';
import type { ScrollInput, ScrollPhase } from '../core/scroll/scroll-activity.js';

/** Where a bar is. */
export interface AppBarPosition {
  /** 1 when open, 0 when collapsed. */
  expandedPercent: number;
  /** 0 when open, 1 when collapsed. */
  shrinkedPercent: number;
  /** How far the bar has collapsed, in px. */
  pixels: number;
  /** The visible height in px, stretch included. */
  extent: number;
  /** The px added by overscroll. */
  stretch: number;
}

/** What a behaviour is told about its bar. */
export interface AppBarMetrics extends AppBarPosition {
  minExtent: number;
  maxExtent: number;
}

/** What a behaviour is told about the scroller. */
export interface AppBarScroll {
  /** How far the content has gone under the bars; 0 at its top. */
  offset: number;
  viewport: number;
  phase: ScrollPhase;
  input: ScrollInput;
}

/** Decides how a bar moves. A method left out works as in `material`. */
export interface AppBarBehavior {
  /** Returns how much of `available` the bar consumes. Positive collapses, negative opens. */
  setPixels?(available: number, bar: AppBarMetrics, scroll: AppBarScroll): number;
  /** Returns how much of the whole overscroll, `available`, becomes the bar's stretch. */
  setBouncing?(available: number, bar: AppBarMetrics, scroll: AppBarScroll): number;
  /** Says where a partly open bar goes when scrolling rests; null leaves it. */
  align?(bar: AppBarMetrics, scroll: AppBarScroll): 'expand' | 'shrink' | null;
}

export const behaviorObject: Converter<AppBarBehavior> = {
  accepts: 'an object with setPixels, setBouncing or align',
  read(value) {
    const given = value as AppBarBehavior;
    const methods = [given.setPixels, given.setBouncing, given.align].filter(Boolean);
    return methods.length && methods.every((method) => typeof method === 'function')
      ? given
      : undefined;
  },
};
