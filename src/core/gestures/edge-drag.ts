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
export interface EdgeDrag {
  readonly position: ScrollPosition;
  readonly axis: Axis;
  /** Whether the pointer is past an edge, so that content should not move. */
  readonly pulling: boolean;
  readonly claimed: boolean;
  /** The pointer's speed in px/s, positive down or to the right. */
  velocity(time: number): number;
  move(to: Point, time: number): void;
  end(time: number, cancelled: boolean): void;
  /** Tells of a fling that hit an edge at `speed` px/s. */
  hit(edge: Edge, speed: number): void;
}

/** `path` is the press's, innermost first. `travel` is how far the pointer has gone from `start`, which tells the direction. */
export function edgeDrag(
  path: Element[],
  source: 'touch' | 'mouse',
  axis: Axis,
  start: Point,
  travel: number,
): EdgeDrag {
  const tracker = new VelocityTracker();
  let pull:
    { handler: PullHandler & { claimed: boolean }; outward: number; from: number } | undefined;
  const position = latchedScroller(path[0], axis, travel);
  const point = { clientX: start.clientX, clientY: start.clientY };
  const startOffset = position[axis].offset;

  const velocity = (time: number): number => tracker.at(time);

  function end(time: number, cancelled: boolean): void {
    const ended = pull;
    pull = undefined;
    ended?.handler.end(cancelled ? 0 : velocity(time) * ended.outward, cancelled);
  }

  /** A virtual list may have dropped the row that the drag began on. */
  function origin(): Element {
    return path.find((element) => element.isConnected) ?? position.scroller;
  }

  return {
    position,
    axis,
    velocity,
    end,

    get pulling(): boolean {
      return Boolean(pull);
    },

    get claimed(): boolean {
      return Boolean(pull?.handler.claimed);
    },

    move({ clientX, clientY }: Point, time: number): void {
      const name = NAMES[axis].point;
      const before = point[name];
      const now = Object.assign(point, { clientX, clientY })[name];
      tracker.add(now, time);

      if (!pull && now !== before) {
        position.measure();
        const edge = edgeOf(now - before, position[axis].sign);
        if (!position[axis].at(edge)) return;
        const scrolled = Math.abs(position[axis].offset - startOffset) >= 1;
        const { scroller } = position;
        const handler = offerPull(origin(), {
          scroller,
          axis,
          edge,
          source,
          scrolled,
          point,
        });
        // The step that reached the edge was spent on scrolling.
        pull = { handler, outward: Math.sign(now - before), from: scrolled ? now : before };
      }
      if (!pull) return;
      const distance = (now - pull.from) * pull.outward;
      pull.handler.move(Math.max(0, distance));
      if (distance < 0) end(time, true);
    },

    hit(edge: Edge, speed: number): void {
      const { scroller } = position;
      offerPull(origin(), {
        scroller,
        axis,
        edge,
        source: 'fling',
        scrolled: true,
        point,
      }).end(speed, false);
    },
  };
}
