import { VelocityTracker } from '../../physics/velocity.js';
import { NAMES, type Axis, type Edge } from '../scroll/axis.js';
import { styleOf } from '../page/dom.js';
import { offerPull, type PullHandler } from './edge-pull.js';
import { isScroller, overflows, scrollersAround } from '../scroll/find-scroller.js';
import { ScrollPosition } from '../scroll/scroll-position.js';

/** A pointer must travel this far before it drags. */
export const SLOP = 6;

type Point = { clientX: number; clientY: number };

/** The edge that is exposed when the pointer moves by `travel`. */
const edgeOf = (travel: number, sign: number): Edge => (travel * sign > 0 ? 'start' : 'end');

/**
 * The scroller that a drag belongs to, as the browser picks it: the nearest that can move that
 * way. If none can, it is the nearest with anything to scroll, whose edge is then being pulled.
 */
export function latchedScroller(origin: Element, axis: Axis, travel: number): ScrollPosition {
  const chain = scrollersAround(origin, axis);
  if (isScroller(origin, axis)) chain.unshift(origin);
  const reachable: Element[] = [];
  for (const scroller of chain) {
    const position = ScrollPosition.of(scroller);
    position.measure();
    const style = styleOf(scroller);
    const locked = style[NAMES[axis].overflow] === 'hidden';
    if (!locked && !position[axis].at(edgeOf(travel, position[axis].sign))) return position;
    reachable.push(scroller);
    if (style[NAMES[axis].overscroll] !== 'auto') break;
  }
  // A carousel is a vertical scroller too, by the rules of CSS, but nobody means it to be one.
  const across = axis === 'vertical' ? 'horizontal' : 'vertical';
  const meant = reachable.find(
    (element) => overflows(element, axis) || !overflows(element, across),
  );
  return ScrollPosition.of(meant ?? reachable[0]);
}

/** One drag along one axis. Whatever its scroller cannot use becomes an edge pull. */
export class EdgeDrag {
  readonly position: ScrollPosition;
  readonly axis: Axis;

  #path: Element[];
  #source: 'touch' | 'mouse';
  #point: Point;
  #startOffset: number;
  #velocity = new VelocityTracker();
  #pull?: { handler: PullHandler & { claimed: boolean }; outward: number; from: number };

  /** `path` is the press's, innermost first. `travel` is how far the pointer has gone from `start`, which tells the direction. */
  constructor(
    path: Element[],
    source: 'touch' | 'mouse',
    axis: Axis,
    start: Point,
    travel: number,
  ) {
    this.position = latchedScroller(path[0], axis, travel);
    this.axis = axis;
    this.#path = path;
    this.#source = source;
    this.#point = { clientX: start.clientX, clientY: start.clientY };
    this.#startOffset = this.position[axis].offset;
  }

  /** Whether the pointer is past an edge, so that content should not move. */
  get pulling(): boolean {
    return Boolean(this.#pull);
  }

  get claimed(): boolean {
    return Boolean(this.#pull?.handler.claimed);
  }

  /** The pointer's speed in px/s, positive down or to the right. */
  velocity(time: number): number {
    return this.#velocity.at(time);
  }

  move({ clientX, clientY }: Point, time: number): void {
    const { position, axis } = this;
    const name = NAMES[axis].point;
    const before = this.#point[name];
    const now = Object.assign(this.#point, { clientX, clientY })[name];
    this.#velocity.add(now, time);

    if (!this.#pull && now !== before) {
      position.measure();
      const edge = edgeOf(now - before, position[axis].sign);
      if (!position[axis].at(edge)) return;
      const scrolled = Math.abs(position[axis].offset - this.#startOffset) >= 1;
      const { scroller } = position;
      const handler = offerPull(this.#origin, {
        scroller,
        axis,
        edge,
        source: this.#source,
        scrolled,
        point: this.#point,
      });
      // The step that reached the edge was spent on scrolling.
      this.#pull = { handler, outward: Math.sign(now - before), from: scrolled ? now : before };
    }
    if (!this.#pull) return;
    const distance = (now - this.#pull.from) * this.#pull.outward;
    this.#pull.handler.move(Math.max(0, distance));
    if (distance < 0) this.end(time, true);
  }

  end(time: number, cancelled: boolean): void {
    const pull = this.#pull;
    this.#pull = undefined;
    pull?.handler.end(cancelled ? 0 : this.velocity(time) * pull.outward, cancelled);
  }

  /** Tells of a fling that hit an edge at `speed` px/s. */
  hit(edge: Edge, speed: number): void {
    const { position, axis } = this;
    const pull = { scroller: position.scroller, axis, edge, scrolled: true, point: this.#point };
    offerPull(this.#origin, { ...pull, source: 'fling' }).end(speed, false);
  }

  /** A virtual list may have dropped the row that the drag began on. */
  get #origin(): Element {
    return this.#path.find((element) => element.isConnected) ?? this.position.scroller;
  }
}
