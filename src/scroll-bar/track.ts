import { NAMES, type Axis } from '../core/scroll/axis.js';
import { listen } from '../core/element/events.js';
import { animate } from '../core/page/frame.js';
import { PAGE_FRACTION, passWheel } from '../core/gestures/scripted-scroll.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { suspendSnapping } from '../core/scroll/snapping.js';
import { offsetAt, thumbOf } from './thumb.js';

const REPEAT_DELAY_MS = 350;
const REPEAT_MS = 60;

/** One axis of a drawn scrollbar: its elements, and what the pointer does to them. */
export class Track {
  readonly element: HTMLElement;

  #thumb: HTMLElement;
  #position: ScrollPosition;
  #axis: Axis;
  #signal: AbortSignal;
  #held?: AbortController;

  constructor(position: ScrollPosition, axis: Axis, signal: AbortSignal) {
    this.#position = position;
    this.#axis = axis;
    this.#signal = signal;
    const create = (name: string): HTMLElement => {
      const element = position.scroller.ownerDocument.createElement('div');
      element.part.value = element.className = `${name} ${axis}`;
      return element;
    };
    this.element = create('track');
    this.element.role = 'scrollbar';
    this.element.hidden = true;
    this.#thumb = this.element.appendChild(create('thumb'));

    const active = { passive: false };
    listen<PointerEvent>(this.element, 'pointerdown', (event) => this.#press(event), signal);
    // A scrollbar takes neither the focus nor the selection.
    listen(this.element, 'mousedown', (event) => event.preventDefault(), signal, active);
    listen(this.element, 'click', (event) => event.stopPropagation(), signal);
    listen<WheelEvent>(
      this.element,
      'wheel',
      (event) => passWheel(event, position),
      signal,
      active,
    );
  }

  /** Places the thumb on a track `length` px long. */
  draw(length: number): void {
    const metrics = this.#position[this.#axis];
    const thumb = thumbOf(metrics, length);
    const shift = `${thumb.start * metrics.sign}px`;
    this.#thumb.style[NAMES[this.#axis].size] = `${thumb.length}px`;
    this.#thumb.style.translate = this.#axis === 'vertical' ? `0 ${shift}` : shift;
  }

  get #length(): number {
    return this.element[NAMES[this.#axis].client];
  }

  /** How far along the track the pointer is. */
  #along(event: MouseEvent): number {
    const { near, far, point, size } = NAMES[this.#axis];
    const rect = this.element.getBoundingClientRect();
    const { sign } = this.#position[this.#axis];
    return ((event[point] - rect[sign > 0 ? near : far]) * sign * this.#length) / rect[size];
  }

  #press(press: PointerEvent): void {
    // A second finger leaves the track to the first.
    if (press.button || this.#held?.signal.aborted === false) return;
    const position = this.#position;
    const axis = this.#axis;
    const metrics = position[axis];
    const held = (this.#held = new AbortController());
    const undo: (() => void)[] = [];
    const release = (): void => {
      held.abort();
      undo.forEach((step) => step());
    };
    listen(this.#signal, 'abort', release, held.signal);
    // A press that script made may have no pointer to capture.
    if (press.isTrusted) this.element.setPointerCapture(press.pointerId);

    position.measure();
    let pointer = this.#along(press);
    const { start, length } = thumbOf(metrics, this.#length);
    const onThumb = pointer >= start && pointer <= start + length;
    const grip = onThumb ? pointer - start : length / 2;
    const drags = onThumb || press.shiftKey;
    const dragThumb = (): void => {
      position.measure();
      const target = offsetAt(metrics, this.#length, pointer - grip);
      position.scrollBy(axis, target - metrics.offset, 'thumb');
    };
    const follow = (event: PointerEvent): void => {
      if (event.pointerId !== press.pointerId) return;
      // While another button is down, the release of this one comes as a move.
      if (event.type !== 'pointermove' || !(event.buttons & 1)) return release();
      pointer = this.#along(event);
      if (drags) dragThumb();
    };
    const types = 'pointermove pointerup pointercancel lostpointercapture';
    // An element around the bar may take the capture, and then the track would hear no more.
    listen(this.element.ownerDocument, types, follow, held.signal, { capture: true });

    if (drags) {
      this.#thumb.classList.add('held');
      const resumeSnapping = suspendSnapping(position.scroller);
      undo.push(position.hold('thumb'), () => {
        this.#thumb.classList.remove('held');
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
    } else undo.push(this.#page(Math.sign(pointer - start), () => pointer));
  }

  /** Pages once, then again and again until the thumb reaches the pointer. Returns a way to stop. */
  #page(way: number, pointer: () => number): () => void {
    const metrics = this.#position[this.#axis];
    const turn = (): void => {
      const { start, length } = thumbOf(metrics, this.#length);
      if (way > 0 ? pointer() <= start + length : pointer() >= start) return;
      const page = (metrics.viewport - metrics.inset) * PAGE_FRACTION;
      this.#position.scrollBy(this.#axis, way * Math.round(page), 'key');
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
}
