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

const running = new WeakMap<Element, GlowEffect>();

/** An arc of colour at the pulled edge, drawn over the scroller. */
export class GlowEffect implements PullHandler {
  #pull: EdgePullDetail;
  #layer: HTMLElement;
  #view: DOMRect;
  #viewport: number;
  #atNearSide: boolean;
  /** From 0 to 1. */
  #strength = 0;
  #target = 0;
  /** From 0 to 1: it takes a moment to light up, however fast the pull. */
  #lit = 0;
  #stopAnimating?: () => void;
  #stopped = new AbortController();

  /** `parent` is the shadow root to draw in. */
  constructor(pull: EdgePullDetail, signal: AbortSignal, parent: ShadowRoot, color?: string) {
    const { scroller, axis, edge } = (this.#pull = pull);
    running.get(scroller)?.stop();
    running.set(scroller, this);
    listen(signal, 'abort', () => this.stop(), this.#stopped.signal);
    const view = viewportOf(scroller);
    this.#viewport = view[NAMES[axis].size];
    this.#atNearSide = (edge === 'start') === ScrollPosition.of(scroller)[axis].sign > 0;

    // The glow belongs to the content, so it starts below the bars.
    const { x, y, width, height } = view;
    const inset = barsExtent(scroller, view);
    this.#view = new DOMRect(x, y + inset, width, height - inset);
    const style = styleOf(scroller);
    const themed = style.getPropertyValue('--overscroll-color');
    const accent = style.accentColor === 'auto' ? style.color : style.accentColor;
    const forced = matchMedia('(forced-colors: active)').matches;

    const layer = (this.#layer = scroller.ownerDocument.createElement('div'));
    layer.popover = 'manual';
    layer.part.add('glow');
    layer.style.cssText = `inset:${y + inset}px auto auto ${x}px;width:${width}px;height:${height - inset}px;
      margin:0;padding:0;border:0;opacity:0;pointer-events:none;forced-color-adjust:none`;
    if (!inset) layer.style.borderRadius = style.borderRadius;
    layer.style.backgroundColor = forced ? 'Highlight' : color || themed || accent;
    parent.append(layer);
    if (layer.isConnected) layer.showPopover();
    // The top layer escapes transforms, but not zoom. WebKit's rectangles already allow for it.
    layer.style.zoom = String(1 / (layer.currentCSSZoom ?? 1));

    this.#stopAnimating = animate((elapsed) => {
      this.#lit = decelerate(0, 1, GLOW_IN_MS, elapsed);
      this.#draw(this.#target * this.#lit);
      return elapsed < GLOW_IN_MS;
    });
  }

  move(distance: number): void {
    this.#target = glowOfPull(distance, this.#viewport);
    this.#draw(this.#target * this.#lit);
  }

  end(velocity: number): void {
    this.#stopAnimating?.();
    const isImpact = this.#pull.source === 'fling';
    const peak = isImpact ? glowOfImpact(velocity) : this.#strength;
    const rise = isImpact ? GLOW_IN_MS : 0;
    this.#stopAnimating = animate((elapsed) => {
      this.#draw(
        elapsed < rise
          ? decelerate(0, peak, rise, elapsed)
          : decelerate(peak, 0, GLOW_OUT_MS, elapsed - rise),
      );
      const done = elapsed >= rise + GLOW_OUT_MS;
      if (done) this.stop();
      return !done;
    });
  }

  stop(): void {
    this.#stopped.abort();
    this.#stopAnimating?.();
    this.#layer.remove();
  }

  #draw(strength: number): void {
    this.#strength = strength;
    const { axis, point } = this.#pull;
    const { x, y, width, height } = this.#view;
    const vertical = axis === 'vertical';
    const breadth = vertical ? width : height;
    const finger = clamp(
      vertical ? (point.clientX - x) / width : (point.clientY - y) / height,
      0,
      1,
    );
    const depth = Math.min(breadth / 5, this.#viewport / 4) * strength;
    // An ellipse centred outside the edge, of which a shallow cap shows.
    const radii = [`${breadth * 0.8}px`, `${depth * 3}px`];
    const centre = [
      `${25 + finger * 50}%`,
      `${this.#atNearSide ? -2 * depth : (vertical ? height : width) + 2 * depth}px`,
    ];
    if (!vertical) for (const pair of [radii, centre]) pair.reverse();
    this.#layer.style.clipPath = `ellipse(${radii.join(' ')} at ${centre.join(' ')})`;
    this.#layer.style.opacity = String(strength * GLOW_MAX_OPACITY);
  }
}
