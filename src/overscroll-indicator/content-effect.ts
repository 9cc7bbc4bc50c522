import { NAMES } from '../core/scroll/axis.js';
import { childBoxes, pageOf, styleOf } from '../core/page/dom.js';
import type { EdgePullDetail, PullHandler } from '../core/gestures/edge-pull.js';
import { listen } from '../core/element/events.js';
import { CHROME, overflows } from '../core/scroll/find-scroller.js';
import { ScrollPosition } from '../core/scroll/scroll-position.js';
import { styledBoxOf } from '../core/scroll/scroller-boxes.js';
import { scaleAlong, viewportOf } from '../core/scroll/viewport.js';
import { springBack } from '../core/gestures/spring-back.js';
import { stretchScale } from '../physics/overscroll.js';
import { rubberBand } from '../physics/rubber-band.js';
import { barsExtent } from './bars-extent.js';
import { Marks } from '../decoration/marks.js';

/** A stretch is slight, so a fling's impact must count for more than it does in a bounce. */
const STRETCH_IMPACT = 3;
const MAX_IMPACT_SPEED = 6000;

/** Stops a scroller's effect. Returns how far that had got, if it is of this kind. */
const interrupters = new WeakMap<Element, (kind: string) => number>();

/** Text and inline boxes cannot be transformed. */
function hasLooseText(parent: Element): boolean {
  const nodes = [...(parent.shadowRoot ?? parent).childNodes];
  return nodes.some((node) => node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim());
}

/** The boxes to move: those near the viewport, but for bars and whatever else is pinned. */
function contentOf(scroller: Element, view: DOMRect): Element[] {
  const parent = scroller === pageOf(scroller) ? scroller.ownerDocument.body : scroller;
  const boxes = childBoxes(parent).filter((box) => {
    const { top, bottom, left, right, width, height } = box.getBoundingClientRect();
    const isNear =
      bottom > view.top - view.height &&
      top < view.bottom + view.height &&
      right > view.left - view.width &&
      left < view.right + view.width;
    return isNear && (width || height) && !(CHROME in box) && styleOf(box).position !== 'fixed';
  });
  const isInline = (box: Element): boolean =>
    styleOf(box).display === 'inline' && !box.matches('br, img, svg, canvas, video');
  return hasLooseText(parent) || boxes.some(isInline) ? [parent] : boxes;
}

/**
 * Bounces or stretches a scroller's content. It uses animations, which leave the DOM as it is.
 * With a `stiffness` it bounces; without, it stretches.
 */
export function contentEffect(
  pull: EdgePullDetail,
  signal: AbortSignal,
  stiffness?: number,
): PullHandler {
  /** Px of offset for a bounce; px of finger travel for a stretch. */
  let amount = 0;
  let stopReturning: (() => void) | undefined;
  const stopped = new AbortController();
  const { scroller, axis, edge } = pull;
  const kind = `${axis} ${edge} ${stiffness}`;
  const caught = interrupters.get(scroller)?.(kind) ?? 0;
  const interrupt = (nextKind: string): number => {
    stop();
    return nextKind === kind ? amount : 0;
  };
  interrupters.set(scroller, interrupt);
  listen(signal, 'abort', stop, stopped.signal);

  const { viewport, sign } = ScrollPosition.of(scroller)[axis];
  const { near, far } = NAMES[axis];
  const view = viewportOf(scroller);
  const screenScale = scaleAlong(scroller, axis);
  /** 1 when content is pulled down or to the right. */
  const inward = edge === 'start' ? sign : -sign;
  const bars = axis === 'vertical' && edge === 'start' ? barsExtent(scroller, view) : 0;
  const fixedAt = view[inward > 0 ? near : far] + bars;
  const boxes = contentOf(scroller, view)
    .map((box) => {
      const origin = styleOf(box).transformOrigin.split(' ')[axis === 'vertical' ? 1 : 0];
      const start = (box.getBoundingClientRect()[near] - fixedAt) / screenScale;
      return { box, reach: start + parseFloat(origin) };
    })
    .map((entry) => ({ ...entry, animation: entry.box.animate(null, { fill: 'both' }) }));

  // Content that fits would grow a scrollbar as it moves.
  const fits = !overflows(scroller, 'vertical') && !overflows(scroller, 'horizontal');
  new Marks(styledBoxOf(scroller), stopped.signal).set('overscrolled', fits && 'no-bars');
  draw(caught);

  function stop(): void {
    stopped.abort();
    stopReturning?.();
    for (const { animation } of boxes.splice(0)) animation.cancel();
    if (interrupters.get(scroller) === interrupt) interrupters.delete(scroller);
    // The transforms counted towards the scroll range.
    ScrollPosition.of(scroller).invalidate();
  }

  function draw(to: number): void {
    amount = to;
    const letter = axis === 'vertical' ? 'Y' : 'X';
    const scale = stiffness ? 1 : stretchScale(amount, viewport);
    const offset = stiffness ? amount : 0;
    for (const { box, animation, reach } of boxes) {
      const shift = offset * inward + reach * (scale - 1);
      const frame: Keyframe = {
        transform: `translate${letter}(${shift}px) scale${letter}(${scale})`,
        composite: 'add',
      };
      // A scroller that moves as a whole is cut back to its own box.
      if (box === scroller) {
        const insets = [0, 0, 0, 0];
        const side = (axis === 'vertical' ? 2 : 1) + (inward > 0 ? 0 : 2);
        insets[side % 4] = offset + viewport * (1 - 1 / scale);
        frame.clipPath = `inset(${insets.join('px ')}px)`;
      }
      (animation.effect as KeyframeEffect).setKeyframes([frame, frame]);
    }
  }

  return {
    move(onScreen: number): void {
      const distance = onScreen / screenScale;
      draw(caught + (stiffness ? rubberBand(distance, viewport, stiffness) : distance));
    },

    end(velocity: number): void {
      if (stopped.signal.aborted) return;
      const impact = pull.source === 'fling' ? Math.min(velocity, MAX_IMPACT_SPEED) : 0;
      const speed = impact * (stiffness ? 1 : STRETCH_IMPACT);
      stopReturning = springBack(amount, speed, (distance, done) =>
        done ? stop() : draw(distance),
      );
    },
  };
}
