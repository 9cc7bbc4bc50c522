import { AXES, NAMES, type Axis } from '../core/scroll/axis.js';
import { elementsOf, prefersReducedMotion, windowOf } from '../core/page/dom.js';
import { edgeDrag, type EdgeDrag } from '../core/gestures/edge-drag.js';
import { listen } from '../core/element/events.js';
import { animate } from '../core/page/frame.js';
import { INTERCEPT, movable, swallowRestOfPress } from '../core/gestures/presses.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { snapTypeOf, suspendSnapping } from '../core/scroll/snapping.js';
import { scaleAlong } from '../core/scroll/viewport.js';
import { wholePixels } from '../physics/auto-scroll-speed.js';
import { clamp } from '../physics/clamp.js';
import { flingDistance, flingMotion, type FlingState } from '../physics/fling.js';
import { springMotion } from '../physics/spring.js';
import { VelocityTracker } from '../physics/velocity.js';
import { Marks } from '../decoration/marks.js';

/** A press that moves less than this is a click. */
const SLOP = 5;
const MAX_FLING_SPEED = 8000;

/** One axis of a drag. Distances and speeds are the pointer's, in the scroller's px: positive down or to the right. */
interface Track {
  axis: Axis;
  scale: number;
  velocity: VelocityTracker;
  whole: (px: number) => number;
}

/** One press of the mouse, the drag it may become, and the coasting after it. */
export class MouseDrag {
  coasting = false;

  #pressed = new AbortController();
  #path: HTMLElement[];
  #last: MouseEvent;
  #marks: Marks;
  #edge?: EdgeDrag;
  #tracks: Track[] = [];
  #undo: (() => void)[] = [];
  #resumeSnapping?: () => void;

  constructor(press: MouseEvent) {
    this.#path = elementsOf(press);
    this.#last = press;
    const view = windowOf(this.#path[0]);
    const on = (types: string, listener: (event: MouseEvent) => void): void =>
      listen(view, types, listener, this.#pressed.signal, INTERCEPT);
    on('dragstart', (event) => event.preventDefault());
    this.#marks = new Marks(this.#path[0], this.#pressed.signal);
    on('mousemove', (event) => (event.buttons & 1 ? this.#move(event) : this.stop()));
    on('mouseup', (event) => event.button || this.#release(event));
    listen(view, 'blur', () => this.stop(), this.#pressed.signal);
  }

  stop(): void {
    this.coasting = false;
    this.#pressed.abort();
    this.#edge?.end(performance.now(), true);
    this.#resumeSnapping?.();
    this.#resumeSnapping = undefined;
    for (const undo of this.#undo.splice(0).reverse()) undo();
  }

  #begin(event: MouseEvent): EdgeDrag | undefined {
    const travel = (axis: Axis): number => event[NAMES[axis].point] - this.#last[NAMES[axis].point];
    const [main, cross] = AXES.toSorted((a, b) => Math.abs(travel(b)) - Math.abs(travel(a)));
    if (Math.abs(travel(main)) < SLOP) return undefined;
    const edge = edgeDrag(this.#path, 'mouse', main, this.#last, travel(main));
    const { position } = edge;
    this.#tracks = [main, cross]
      .filter((axis) => movable(position.scroller, axis))
      .map((axis) => ({
        axis,
        scale: scaleAlong(position.scroller, axis),
        velocity: new VelocityTracker(),
        whole: wholePixels(),
      }));
    this.#undo.push(position.subscribe({}), position.hold('pointer'));
    this.#resumeSnapping = suspendSnapping(position.scroller);
    const view = windowOf(position.scroller);
    if (this.#last.detail > 1) view.getSelection()?.removeAllRanges();
    this.#marks.set('dragged');
    swallowRestOfPress(view, 'click');
    return edge;
  }

  #move(event: MouseEvent): void {
    const edge = (this.#edge ??= this.#begin(event));
    if (!edge) return;
    for (const track of this.#tracks) {
      const name = NAMES[track.axis].point;
      track.velocity.add(event[name] / track.scale, event.timeStamp);
      if (!(edge.pulling && track.axis === edge.axis)) {
        follow(edge.position, track, (event[name] - this.#last[name]) / track.scale);
      }
    }
    edge.move(event, event.timeStamp);
    this.#last = event;
  }

  #release({ timeStamp }: MouseEvent): void {
    const edge = this.#edge;
    this.#pressed.abort();
    if (!edge || edge.pulling) {
      edge?.end(timeStamp, false);
      return this.stop();
    }
    const { position } = edge;
    const speeds = this.#tracks.map(({ velocity }) =>
      clamp(velocity.at(timeStamp), -MAX_FLING_SPEED, MAX_FLING_SPEED),
    );
    const motions = this.#snapMotions(position, speeds) ?? speeds.map(flingMotion);
    const travelled = motions.map(() => 0);
    const moving = new Set(this.#tracks.keys());
    let { inputCount } = position;

    const step = (elapsed: number): boolean => {
      if (position.inputCount !== inputCount) moving.clear();
      for (const index of moving) {
        const track = this.#tracks[index];
        const { distance, velocity, done } = motions[index](elapsed);
        follow(position, track, distance - travelled[index]);
        travelled[index] = distance;
        const ahead = velocity * position[track.axis].sign > 0 ? 'start' : 'end';
        const hit = !done && velocity !== 0 && position[track.axis].at(ahead);
        if (hit && track.axis === edge.axis) edge.hit(ahead, Math.abs(velocity));
        if (hit || done) moving.delete(index);
        this.coasting = Math.abs(velocity) > 100;
      }
      ({ inputCount } = position);
      if (!moving.size) this.stop();
      return moving.size > 0;
    };
    this.#undo.push(animate(step));
  }

  /** For a snapping scroller: springs to where the browser would snap the end of the fling. */
  #snapMotions(
    position: ScrollPosition,
    speeds: number[],
  ): ((ms: number) => FlingState)[] | undefined {
    const { scroller } = position;
    const offsets = (): ScrollToOptions => ({ top: scroller.scrollTop, left: scroller.scrollLeft });
    const from = offsets();
    this.#resumeSnapping?.();
    const snapType = snapTypeOf(scroller);
    this.#resumeSnapping = undefined;
    if (snapType === 'none') return undefined;

    const aim = { ...from };
    this.#tracks.forEach(({ axis }, index) => {
      // A flick turns one page.
      const limit = snapType.includes('mandatory') ? position[axis].viewport / 2 : Infinity;
      aim[NAMES[axis].near]! -= clamp(flingDistance(speeds[index]), -limit, limit);
    });
    scroller.scrollTo({ ...aim, behavior: 'instant' });
    const to = offsets();
    if (prefersReducedMotion()) return speeds.map(() => flingMotion(0));
    this.#resumeSnapping = suspendSnapping(scroller);
    scroller.scrollTo({ ...from, behavior: 'instant' });

    return this.#tracks.map(({ axis }) => {
      const total = from[NAMES[axis].near]! - to[NAMES[axis].near]!;
      const spring = springMotion(-total, 0);
      return (ms) => {
        const state = spring(ms);
        return { ...state, distance: total + state.distance };
      };
    });
  }
}

/** Moves content with the pointer. */
function follow(position: ScrollPosition, { axis, whole }: Track, px: number): void {
  const step = whole(px);
  if (step) position.scrollBy(axis, -step * position[axis].sign, 'pointer');
}
