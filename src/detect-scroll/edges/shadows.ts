import { css } from 'lit';
import { styleOf } from '../../core/page/dom.js';
import { adoptLightStyles } from '../../core/page/light-styles.js';
import type { ScrollPosition } from '../../core/scroll/scroll-position.js';
import { overlay } from '../../core/page/overlay.js';
import { overridesUntil } from '../../core/page/overrides.js';
import { SIDES, sidesWithMore, type Sides } from './sides.js';

const styles = css`
  .shadows {
    --_size: min(var(--scroll-edge-size, 16px), 40%);
    --_color: var(--scroll-edge-color, color-mix(in srgb, currentColor 24%, transparent));
    position: absolute;
    overflow: clip;
    pointer-events: none;
    forced-color-adjust: preserve-parent-color;
  }
  .shadows > * {
    position: absolute;
    background: linear-gradient(var(--_to), var(--_color), transparent);
    opacity: 0;
    forced-color-adjust: inherit;
  }
  .shadows > .more {
    opacity: 1;
  }
  .top {
    --_to: to bottom;
    inset: var(--scroll-edge-inset, var(--_covered)) 0 auto;
    height: var(--_size);
  }
  .bottom {
    --_to: to top;
    inset: auto 0 0;
    height: var(--_size);
  }
  .left {
    --_to: to right;
    inset: 0 auto 0 var(--_covered);
    width: var(--_size);
  }
  .right {
    --_to: to left;
    inset: 0 var(--_covered) 0 auto;
    width: var(--_size);
  }
  @media (prefers-reduced-motion: no-preference) {
    .shadows > * {
      transition: opacity 0.15s;
    }
  }
  @media print {
    .shadows {
      display: none;
    }
  }
`;

/** Lays shadows over the content: a background or an inset shadow would lie beneath it. */
export function drawShadows(
  host: HTMLElement,
  position: ScrollPosition,
  signal: AbortSignal,
): void {
  const { scroller } = position;
  const create = (className: string): HTMLElement =>
    Object.assign(host.ownerDocument.createElement('div'), { className });
  const frame = create('shadows');
  const shadows = SIDES.map((side) => ({ side, shadow: frame.appendChild(create(side)) }));
  let sides: Sides;
  let color: string;

  function read(): void {
    sides = sidesWithMore(position);
    ({ color } = styleOf(scroller));
    // An inherited colour follows a change of theme by itself.
    if (color === styleOf(host).color) color = '';
  }

  function write(): void {
    frame.style.color = color;
    for (const { side, shadow } of shadows) {
      shadow.classList.toggle('more', side in sides);
      if (side in sides) shadow.style.setProperty('--_covered', `${sides[side]}px`);
    }
  }

  overlay(frame, host, position, { read, write }, signal);
  adoptLightStyles(frame, styles, signal);
  // Sticky cells, whatever their z-index, then stay beneath the shadows.
  overridesUntil(scroller, signal).set({ isolation: 'isolate' });
}
