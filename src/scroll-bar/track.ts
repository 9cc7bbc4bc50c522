import { NAMES, type Axis } from '../core/scroll/axis.js';
import { listen } from '../core/element/events.js';
import { animate } from '../core/page/frame.js';
import { PAGE_FRACTION, passWheel } from '../core/gestures/scripted-scroll.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { suspendSnapping } from '../core/scroll/snapping.js';
import { followPress, PRESS_EVENTS } from '../core/gestures/follow-press.js';
import { offsetAt, thumbOf } from './thumb.js';

const REPEAT_DELAY_MS = 350;
const REPEAT_MS = 60;

/** One axis of a drawn scrollbar: its elements, and what the pointer does to them. */
export interface Track {
  readonly element: HTMLElement;
  /** Places the thumb on a track `length` px long. */
  draw(length: number): void;
}

export function createTrack(position: ScrollPosition, axis: Axis, signal: AbortSignal): Track {
  const metrics = position[axis];
  let isHeld = false;
  const create = (name: string): HTMLElement => {
    const element = position.scroller.ownerDocument.createElement('div');
    element.part.value = element.className = `${name} ${axis}`;
    return element;
  };
  const element = create('track');
  element.role = 'scrollbar';
  element.hidden = true;
  const thumb = element.appendChild(create('thumb'));

  const active = { passive: false };
  listen(element, 'pointerdown', onPress, signal);
  // A scrollbar takes neither the focus nor the selection.
  listen(element, 'mousedown', (event) => event.preventDefault(), signal, active);
  listen(element, 'click', (event) => event.stopPropagation(), signal);
  listen<WheelEvent>(element, 'wheel', (event) => passWheel(event, position), signal, active);

  const trackLength = (): number => element[NAMES[axis].client];

  /** How far along the track the pointer is. */
  function along(event: MouseEvent): number {
    const { near, far, point, size } = NAMES[axis];
    const rect = element.getBoundingClientRect();
    const { sign } = metrics;
    return ((event[point] - rect[sign > 0 ? near : far]) * sign * trackLength()) / rect[size];
  }

  function onPress(press: PointerEvent): void {
    // A second finger leaves the track to the first.
    if (press.button || isHeld) return;
    isHeld = true;
    const undo: (() => void)[] = [() => (isHeld = false)];
    // A press that script made may have no pointer to capture.
    if (press.isTrusted) element.setPointerCapture(press.pointerId);

    position.measure();
    let pointer = along(press);
    const { start, length } = thumbOf(metrics, trackLength());
    const onThumb = pointer >= start && pointer <= start + length;
    const grip = onThumb ? pointer - start : length / 2;
    const drags = onThumb || press.shiftKey;
    const dragThumb = (): void => {
      position.measure();
      const target = offsetAt(metrics, trackLength(), pointer - grip);
      position.scrollBy(axis, target - metrics.offset, 'thumb');
    };
    const follow = (event: PointerEvent): void => {
      pointer = along(event);
      if (drags) dragThumb();
    };
    const release = (): void => undo.forEach((step) => step());
    const types = `${PRESS_EVENTS} lostpointercapture`;
    followPress(press, element.ownerDocument, signal, follow, release, types);

    if (drags) {
      thumb.classList.add('held');
      const resumeSnapping = suspendSnapping(position.scroller);
      undo.push(position.hold('thumb'), () => {
        thumb.classList.remove('held');
        // Before rest, a long list would take the snap for a step of the thumb, and leap.
        const unsubscribe = position.subscribe({
          write() {
            if (position.input === 'thumb') return;
            resumeSnapping();
            unsubscribe();
          },
        });
      });
      if (!onThumb) dragThumb();
    } else undo.push(pageTowards(Math.sign(pointer - start), () => pointer));
  }

  /** Pages once, then again and again until the thumb reaches the pointer. Returns a way to stop. */
  function pageTowards(way: number, pointer: () => number): () => void {
    const turn = (): void => {
      const { start, length } = thumbOf(metrics, trackLength());
      if (way > 0 ? pointer() <= start + length : pointer() >= start) return;
      const page = (metrics.viewport - metrics.inset) * PAGE_FRACTION;
      position.scrollBy(axis, way * Math.round(page), 'key');
    };
    turn();
    let due = REPEAT_DELAY_MS;
    return animate((elapsed) => {
      if (elapsed < due) return true;
      due = elapsed + REPEAT_MS;
      turn();
      return true;
    });
  }

  return {
    element,

    draw(length) {
      const { start, length: size } = thumbOf(metrics, length);
      const shift = `${start * metrics.sign}px`;
      thumb.style[NAMES[axis].size] = `${size}px`;
      thumb.style.translate = axis === 'vertical' ? `0 ${shift}` : shift;
    },
  };
}
