import { NAMES } from '../core/scroll/axis.js';
import { childBoxes, pageOf, styleOf } from '../core/page/dom.js';
import type { EdgePullDetail, PullHandler } from '../core/gestures/edge-pull.js';
import { listen } from '../core/element/events.js';
import { CHROME, overflows } from '../core/scroll/find-scroller.js';
import { animate } from '../core/page/frame.js';
import { ScrollPosition } from '../core/scroll/scroll-position.js';
import { styledBoxOf } from '../core/scroll/scroller-boxes.js';
import { scaleAlong, viewportOf } from '../core/scroll/viewport.js';
import { stretchScale } from '../physics/overscroll.js';
import { rubberBand } from '../physics/rubber-band.js';
import { springMotion } from '../physics/spring.js';
import { barsExtent } from './bars-extent.js';
import { Marks } from '../decoration/marks.js';

/** A stretch is slight, so a fling's impact must count for more than it does in a bounce. */
const STRETCH_IMPACT = 3;
const MAX_IMPACT_SPEED = 6000;

const running = new WeakMap<Element, ContentEffect>();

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

/** Bounces or stretches a scroller's content. It uses animations, which leave the DOM as it is. */
export class ContentEffect implements PullHandler {
  #pull: EdgePullDetail;
  #stiffness?: number;
  #viewport: number;
  #screenScale: number;
  /** 1 when content is pulled down or to the right. */
  #inward: number;
  /** Px of offset for a bounce; px of finger travel for a stretch. */
  #amount = 0;
  #caught = 0;
  #boxes: { box: Element; animation: Animation; reach: number }[];
  #marks: Marks;
  #stopReturning?: () => void;
  #stopped = new AbortController();

  /** With a `stiffness` it bounces; without, it stretches. */
  constructor(pull: EdgePullDetail, signal: AbortSignal, stiffness?: number) {
    const { scroller, axis, edge } = (this.#pull = pull);
    this.#stiffness = stiffness;
    const previous = running.get(scroller);
    if (previous) {
      const isSame = previous.#pull.axis === axis && previous.#pull.edge === edge;
      if (isSame && previous.#stiffness === stiffness) this.#caught = previous.#amount;
      previous.stop();
    }
    running.set(scroller, this);
    listen(signal, 'abort', () => this.stop(), this.#stopped.signal);

    const { viewport, sign } = ScrollPosition.of(scroller)[axis];
    const { near, far } = NAMES[axis];
    const view = viewportOf(scroller);
    this.#viewport = viewport;
    this.#screenScale = scaleAlong(scroller, axis);
    this.#inward = edge === 'start' ? sign : -sign;
    const bars = axis === 'vertical' && edge === 'start' ? barsExtent(scroller, view) : 0;
    const fixedAt = view[this.#inward > 0 ? near : far] + bars;
    this.#boxes = contentOf(scroller, view)
      .map((box) => {
        const origin = styleOf(box).transformOrigin.split(' ')[axis === 'vertical' ? 1 : 0];
        const start = (box.getBoundingClientRect()[near] - fixedAt) / this.#screenScale;
        return { box, reach: start + parseFloat(origin) };
      })
      .map((entry) => ({ ...entry, animation: entry.box.animate(null, { fill: 'both' }) }));

    // Content that fits would grow a scrollbar as it moves.
    const fits = !overflows(scroller, 'vertical') && !overflows(scroller, 'horizontal');
    this.#marks = new Marks(styledBoxOf(scroller));
    this.#marks.set('overscrolled', fits && 'no-bars');
    this.#draw(this.#caught);
  }

  move(onScreen: number): void {
    const distance = onScreen / this.#screenScale;
    const stiffness = this.#stiffness;
    this.#draw(
      this.#caught + (stiffness ? rubberBand(distance, this.#viewport, stiffness) : distance),
    );
  }

  end(velocity: number): void {
    if (this.#stopped.signal.aborted) return;
    const impact = this.#pull.source === 'fling' ? Math.min(velocity, MAX_IMPACT_SPEED) : 0;
    const spring = springMotion(this.#amount, impact * (this.#stiffness ? 1 : STRETCH_IMPACT));
    this.#stopReturning = animate((elapsed) => {
      const { distance, done } = spring(elapsed);
      if (done) this.stop();
      else this.#draw(distance);
      return !done;
    });
  }

  stop(): void {
    this.#stopped.abort();
    this.#stopReturning?.();
    for (const { animation } of this.#boxes.splice(0)) animation.cancel();
    this.#marks.set();
    if (running.get(this.#pull.scroller) === this) running.delete(this.#pull.scroller);
    // The transforms counted towards the scroll range.
    ScrollPosition.of(this.#pull.scroller).invalidate();
  }

  #draw(amount: number): void {
    this.#amount = amount;
    const { scroller, axis } = this.#pull;
    const letter = axis === 'vertical' ? 'Y' : 'X';
    const scale = this.#stiffness ? 1 : stretchScale(amount, this.#viewport);
    const offset = this.#stiffness ? amount : 0;
    for (const { box, animation, reach } of this.#boxes) {
      const shift = offset * this.#inward + reach * (scale - 1);
      const frame: Keyframe = {
        transform: `translate${letter}(${shift}px) scale${letter}(${scale})`,
        composite: 'add',
      };
      // A scroller that moves as a whole is cut back to its own box.
      if (box === scroller) {
        const insets = [0, 0, 0, 0];
        const side = (axis === 'vertical' ? 2 : 1) + (this.#inward > 0 ? 0 : 2);
        insets[side % 4] = offset + this.#viewport * (1 - 1 / scale);
        frame.clipPath = `inset(${insets.join('px ')}px)`;
      }
      (animation.effect as KeyframeEffect).setKeyframes([frame, frame]);
    }
  }
}
