import { NAMES } from '../core/scroll/axis.js';
import { styleOf } from '../core/page/dom.js';
import type { EdgePullDetail, PullHandler } from '../core/gestures/edge-pull.js';
import { listen } from '../core/element/events.js';
import { animate } from '../core/page/frame.js';
import { ScrollPosition } from '../core/scroll/scroll-position.js';
import { viewportOf } from '../core/scroll/viewport.js';
import { clamp } from '../physics/clamp.js';
import {
  decelerate,
  GLOW_IN_MS,
  GLOW_MAX_OPACITY,
  GLOW_OUT_MS,
  glowOfImpact,
  glowOfPull,
} from '../physics/overscroll.js';
import { barsExtent } from './bars-extent.js';

/** Puts out a scroller's latest glow. */
const stoppers = new WeakMap<Element, () => void>();

/** An arc of colour at the pulled edge, drawn over the scroller. `parent` is the shadow root to draw in. */
export function glowEffect(
  pull: EdgePullDetail,
  signal: AbortSignal,
  parent: ShadowRoot,
  color?: string,
): PullHandler {
  /** From 0 to 1. */
  let drawn = 0;
  let target = 0;
  /** From 0 to 1: it takes a moment to light up, however fast the pull. */
  let lit = 0;
  const stopped = new AbortController();
  const { scroller, axis, edge, point } = pull;
  stoppers.get(scroller)?.();
  stoppers.set(scroller, stop);
  listen(signal, 'abort', stop, stopped.signal);
  const view = viewportOf(scroller);
  const viewport = view[NAMES[axis].size];
  const atNearSide = (edge === 'start') === ScrollPosition.of(scroller)[axis].sign > 0;

  // The glow belongs to the content, so it starts below the bars.
  const inset = barsExtent(scroller, view);
  const { x, width } = view;
  const y = view.y + inset;
  const height = view.height - inset;
  const style = styleOf(scroller);
  const themed = style.getPropertyValue('--overscroll-color');
  const accent = style.accentColor === 'auto' ? style.color : style.accentColor;
  const forced = matchMedia('(forced-colors: active)').matches;

  const layer = scroller.ownerDocument.createElement('div');
  layer.popover = 'manual';
  layer.part.add('glow');
  layer.style.cssText = `inset:${y}px auto auto ${x}px;width:${width}px;height:${height}px;
      margin:0;padding:0;border:0;opacity:0;pointer-events:none;forced-color-adjust:none`;
  if (!inset) layer.style.borderRadius = style.borderRadius;
  layer.style.backgroundColor = forced ? 'Highlight' : color || themed || accent;
  parent.append(layer);
  if (layer.isConnected) layer.showPopover();
  // The top layer escapes transforms, but not zoom. WebKit's rectangles already allow for it.
  layer.style.zoom = String(1 / (layer.currentCSSZoom ?? 1));

  let stopAnimating = animate((elapsed) => {
    lit = decelerate(0, 1, GLOW_IN_MS, elapsed);
    draw(target * lit);
    return elapsed < GLOW_IN_MS;
  });

  function stop(): void {
    stopped.abort();
    stopAnimating();
    layer.remove();
  }

  function draw(strength: number): void {
    drawn = strength;
    const vertical = axis === 'vertical';
    const breadth = vertical ? width : height;
    const finger = clamp(
      vertical ? (point.clientX - x) / width : (point.clientY - y) / height,
      0,
      1,
    );
    const depth = Math.min(breadth / 5, viewport / 4) * strength;
    // An ellipse centred outside the edge, of which a shallow cap shows.
    const radii = [`${breadth * 0.8}px`, `${depth * 3}px`];
    const centre = [
      `${25 + finger * 50}%`,
      `${atNearSide ? -2 * depth : (vertical ? height : width) + 2 * depth}px`,
    ];
    if (!vertical) for (const pair of [radii, centre]) pair.reverse();
    layer.style.clipPath = `ellipse(${radii.join(' ')} at ${centre.join(' ')})`;
    layer.style.opacity = String(strength * GLOW_MAX_OPACITY);
  }

  return {
    move(distance: number): void {
      target = glowOfPull(distance, viewport);
      draw(target * lit);
    },

    end(velocity: number): void {
      stopAnimating();
      const isImpact = pull.source === 'fling';
      const peak = isImpact ? glowOfImpact(velocity) : drawn;
      const rise = isImpact ? GLOW_IN_MS : 0;
      stopAnimating = animate((elapsed) => {
        draw(
          elapsed < rise
            ? decelerate(0, peak, rise, elapsed)
            : decelerate(peak, 0, GLOW_OUT_MS, elapsed - rise),
        );
        const done = elapsed >= rise + GLOW_OUT_MS;
        if (done) stop();
        return !done;
      });
    },
  };
}
