import { css } from 'lit';
import { styleOf } from '../../core/page/dom.js';
import { adoptLightStyles } from '../../core/page/light-styles.js';
import type { ScrollPosition } from '../../core/scroll/scroll-position.js';
import { subscribeUntil } from '../../core/page/until.js';
import { overridesUntil } from '../../core/page/overrides.js';
import type { FrameTask } from '../../core/page/frame.js';
import { sidesWithMore, type Side } from './sides.js';

// The mask is only named inline, so that these rules can say when it applies.
const styles = css`
  @media screen and (forced-colors: none) {
    [data-scrollwork-faded] {
      mask: var(--_scroll-fade);
      /* WebKit ignores no-clip, and would hide the focus ring and whatever is fixed. */
      mask-border: linear-gradient(#000 0 0) 1 / 100vmax / 100vmax;
    }
  }
`;

const SIZE = 'min(var(--scroll-edge-size,32px),40%)';

/** The room that classic scrollbars take on each side of the padding box. */
function scrollbarsOf(scroller: HTMLElement): Record<Side, number> {
  const style = styleOf(scroller);
  const border = (side: Side): number => parseFloat(style.getPropertyValue(`border-${side}-width`));
  // Sizes are rounded, so they can differ by a pixel with no scrollbar between them.
  const bar = (px: number): number => (px > 1 ? Math.round(px) : 0);
  const { offsetWidth, offsetHeight, clientWidth, clientHeight, clientLeft, clientTop } = scroller;
  return {
    top: 0,
    right: bar(offsetWidth - clientLeft - clientWidth - border('right')),
    bottom: bar(offsetHeight - clientTop - clientHeight - border('bottom')),
    left: bar(clientLeft - border('left')),
  };
}

/** Everything, less a strip along each side with more. Empty if there is none. */
function maskOf(position: ScrollPosition): string {
  const sides = Object.entries(sidesWithMore(position)) as [Side, number][];
  if (!sides.length) return '';
  const bars = scrollbarsOf(position.scroller as HTMLElement);
  const strips = sides.map(([side, covered]) => {
    const px = `${bars[side] + covered}px`;
    const from = side === 'top' ? `var(--scroll-edge-inset,${px})` : px;
    const place = /top|bottom/.test(side)
      ? `left ${bars.left}px ${side} ${from}/calc(100% - ${bars.left + bars.right}px) ${SIZE}`
      : `${side} ${from} top 0/${SIZE} calc(100% - ${bars.bottom}px)`;
    return `linear-gradient(to ${side},#0000,#000) ${place} no-repeat padding-box`;
  });
  return `linear-gradient(#000 0 0) no-clip subtract,${strips}`;
}

/** Fades the scroller out with a mask, which is right over any background. */
export function drawFades(position: ScrollPosition, signal: AbortSignal): void {
  const { scroller } = position;
  const style = overridesUntil(scroller, signal);
  let mask: string;
  adoptLightStyles(scroller, styles, signal);
  const task: FrameTask = {
    read: () => (mask = maskOf(position)),
    write: () =>
      style.set({
        '--_scroll-fade': mask || undefined,
        'data-scrollwork-faded': mask ? 'on' : undefined,
      }),
  };
  subscribeUntil(position, task, signal);
}
