import { AXES, NAMES, type Axis } from '../core/scroll/axis.js';
import { elementsOf } from '../core/page/dom.js';
import { listen } from '../core/element/events.js';
import { animate } from '../core/page/frame.js';
import { INTERCEPT, swallow, swallowRestOfPress } from '../core/gestures/presses.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { suspendSnapping } from '../core/scroll/snapping.js';
import type { Overrides } from '../core/page/overrides.js';
import { overridesUntil } from '../core/page/overrides.js';
import { wholePixels } from '../physics/auto-scroll-speed.js';
import { directionOf, WAYS, type AutoScrollDirection } from './direction.js';

export type Targets = Partial<Record<Axis, ScrollPosition>>;

interface SessionOwner {
  radius(): number;
  /** Px/s for a pointer this far from the anchor, beyond the dead zone. */
  speedAt(distance: number): number;
  /** The pointer or the content moved. */
  changed(): void;
  ended(): void;
}

/** A longer gap between frames is a stall, and making up for it would be a jump. */
const LONGEST_FRAME_MS = 250;

/** One spell of auto-scrolling, from the middle press to whatever stops it. */
export class Session {
  readonly anchor: MouseEvent;
  readonly targets: Targets;
  /** For the cursor of the modal dialog that the press was in. */
  readonly modalStyle?: Overrides;
  pointer: MouseEvent;

  #owner: SessionOwner;
  #running = new AbortController();
  #stopMoving?: () => void;
  #leftDeadZone = false;
  #whole = { vertical: wholePixels(), horizontal: wholePixels() };

  constructor(view: Window, press: MouseEvent, targets: Targets, owner: SessionOwner) {
    this.anchor = this.pointer = press;
    this.targets = targets;
    this.#owner = owner;
    const { signal } = this.#running;
    const on = <E extends Event>(types: string, listener: (event: E) => void): void =>
      listen(view, types, listener, signal, INTERCEPT);
    const stopBy = (event: Event): void => {
      swallow(event);
      this.stop();
    };

    on<PointerEvent>('pointermove', (event) => event.pointerType !== 'touch' && this.#point(event));
    on<MouseEvent>('mouseup', ({ button }) => button === 1 && this.#leftDeadZone && this.stop());
    // A second button pressed while the first is down fires no pointerdown.
    on('pointerdown mousedown', (event) => {
      swallowRestOfPress(view, 'mousedown pointerup mouseup click auxclick dblclick contextmenu');
      stopBy(event);
    });
    on<KeyboardEvent>('keydown', (event) => event.key === 'Escape' && stopBy(event));
    on('wheel', stopBy);
    listen(view, 'blur', () => this.stop(), signal);
    // On Linux the release of the middle button pastes.
    swallowRestOfPress(view, 'mouseup auxclick');

    const modal = elementsOf(press).find((element) => element.matches(':modal'));
    this.modalStyle = modal && overridesUntil(modal, signal);

    for (const position of new Set(Object.values(targets))) {
      const undo = [
        position.subscribe({
          write: () => (position.scroller.isConnected ? owner.changed() : this.stop()),
        }),
        position.hold('pointer'),
        suspendSnapping(position.scroller),
      ];
      signal.addEventListener('abort', () => undo.reverse().forEach((step) => step()));
    }
  }

  get direction(): AutoScrollDirection {
    return directionOf(this.#reach('vertical'), this.#reach('horizontal'));
  }

  /** The ways that the anchor shows, and whether each has run out of content. */
  get ways(): { way: string; exhausted: boolean }[] {
    return AXES.flatMap((axis) => {
      const metrics = this.targets[axis]?.[axis];
      if (!metrics) return [];
      const atEdge = [metrics.atStart, metrics.atEnd];
      if (metrics.sign < 0) atEdge.reverse();
      return WAYS[axis].map((way, index) => ({ way, exhausted: atEdge[index] }));
    });
  }

  stop(): void {
    if (this.#running.signal.aborted) return;
    this.#running.abort();
    this.#stopMoving?.();
    this.#owner.ended();
  }

  #travel(axis: Axis): number {
    return this.pointer[NAMES[axis].point] - this.anchor[NAMES[axis].point];
  }

  /** The pointer's signed distance from the anchor, or 0 where that scrolls nothing. */
  #reach(axis: Axis): number {
    const travel = this.#travel(axis);
    return this.targets[axis] && Math.abs(travel) > this.#owner.radius() ? travel : 0;
  }

  #point(event: MouseEvent): void {
    this.pointer = event;
    this.#leftDeadZone ||= AXES.some((axis) => Math.abs(this.#travel(axis)) > this.#owner.radius());
    if (this.direction === 'none') {
      this.#stopMoving?.();
      this.#stopMoving = undefined;
    } else this.#stopMoving ??= animate((_, delta) => this.#step(delta));
    this.#owner.changed();
  }

  #step(ms: number): boolean {
    for (const axis of AXES) {
      const position = this.targets[axis];
      const reach = this.#reach(axis);
      if (!position || !reach) continue;
      if (!position.scroller.isConnected) this.stop();
      const speed = Math.sign(reach) * this.#owner.speedAt(Math.abs(reach));
      const px = this.#whole[axis]((speed * Math.min(ms, LONGEST_FRAME_MS)) / 1000);
      if (px) position.scrollBy(axis, px * position[axis].sign, 'pointer');
    }
    return true;
  }
}
