import type { Axis } from './axis.js';

/** Where an axis has its offset of 0. From the right or the bottom, offsets run negative. */
export interface ScrollOrigin {
  /** -1 when the start edge is on the right. */
  sign: number;
  /** Whether 0 is at the end edge. */
  fromEnd: boolean;
}

export const USUAL_ORIGINS: Record<Axis, ScrollOrigin> = {
  vertical: { sign: 1, fromEnd: false },
  horizontal: { sign: 1, fromEnd: false },
};

/** Writing mode, direction and a reversed flex flow each move the origin. The page has no flex flow. */
export function originsOf(style: CSSStyleDeclaration, isPage: boolean): Record<Axis, ScrollOrigin> {
  const { direction, writingMode, display } = style;
  const flow = !isPage && display.includes('flex') ? style.flexFlow : '';
  const main = /(row|column)-reverse/.test(flow);
  const cross = flow.includes('wrap-reverse');
  const isColumn = flow.includes('column');
  const inline = isColumn ? cross : main;
  const block = isColumn ? main : cross;
  const rtl = direction === 'rtl';
  if (writingMode === 'horizontal-tb') {
    return {
      vertical: { sign: 1, fromEnd: block },
      horizontal: { sign: rtl ? -1 : 1, fromEnd: inline },
    };
  }
  const upward = rtl !== (writingMode === 'sideways-lr');
  return {
    vertical: { sign: 1, fromEnd: inline !== upward },
    horizontal: { sign: writingMode.endsWith('rl') ? -1 : 1, fromEnd: block },
  };
}
