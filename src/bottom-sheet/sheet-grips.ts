import { CONTROLS, elementsOf, isInLayerAbove, keepsTouches } from '../core/page/dom.js';
import { SLOP } from '../core/gestures/edge-drag.js';
import { listen } from '../core/element/events.js';
import { followPress, samplesOf } from '../core/gestures/follow-press.js';
import { VelocityTracker } from '../physics/velocity.js';
import type { SheetMotion } from './sheet-motion.js';

const KEY_STEPS: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  PageUp: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageDown: -1,
  End: Infinity,
  Home: -Infinity,
};

/** Whether a press is for something within the grip. A finger may drag from a control all the same. */
function isForContent(event: MouseEvent, byMouse: boolean): boolean {
  const path = elementsOf(event);
  const grip = event.currentTarget as HTMLElement;
  const keeps = (element: Element): boolean =>
    keepsTouches(element) || (byMouse && element.matches(CONTROLS));
  return path.slice(0, path.indexOf(grip)).some(keeps) || isInLayerAbove(path, grip);
}

/** Drags on the handle, header and footer; and a click on the handle, which goes to the next point. */
export function watchGrips(sheet: SheetMotion, signal: AbortSignal): void {
  const { grips } = sheet.box;
  const [handle] = grips;
  // A mouse, a pen and a finger are each primary. The first to drag keeps the sheet.
  let held: AbortController | undefined;
  /** The height at which the drag began. */
  let from: number | undefined;
  const pressed = (press: PointerEvent): void => {
    const grip = press.currentTarget as HTMLElement;
    if (press.button || !press.isPrimary || from !== undefined) return;
    if (isForContent(press, press.pointerType === 'mouse')) return;
    if (grip === handle) handle.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    held?.abort();
    const velocity = new VelocityTracker();

    const moved = (event: PointerEvent): void => {
      const rise = (press.clientY - event.clientY) / sheet.box.zoom;
      if (from === undefined && Math.abs(rise) < SLOP) return;
      from ??= sheet.height();
      // Without capture, an iframe under the pointer would get the rest of the drag. Capturing sooner would make a click miss its target.
      if (event.isTrusted) grip.setPointerCapture(event.pointerId);
      for (const sample of samplesOf(event)) velocity.add(-sample.clientY, sample.timeStamp);
      sheet.drag(Math.min(from + rise, sheet.tallest()));
    };
    const ended = (event?: PointerEvent): void => {
      if (!event) return;
      const completed = event.type !== 'pointercancel';
      if (from !== undefined) sheet.release(completed ? velocity.at(event.timeStamp) : undefined);
      else if (completed && grip === handle && !sheet.step(1)) sheet.step(-Infinity);
      from = undefined;
    };
    held = followPress(press, grip.ownerDocument, signal, moved, ended);
  };
  const keyed = (event: KeyboardEvent): void => {
    const count = KEY_STEPS[event.key];
    if (!count || event.altKey) return;
    event.preventDefault();
    sheet.step(count);
  };
  const keepPress = (event: MouseEvent): void => {
    if (!isForContent(event, true)) event.preventDefault();
  };
  for (const grip of grips) {
    listen(grip, 'pointerdown', pressed, signal);
    // The grips have this gesture: it selects no text, and drags or pulls nothing else.
    listen(grip, 'mousedown', keepPress, signal, { passive: false });
    listen(grip, 'scroll-edge-pull', (event) => event.stopPropagation(), signal);
  }
  listen(handle, 'keydown', keyed, signal, { passive: false });
}
