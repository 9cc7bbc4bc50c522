import { elementsOf, isEditable, isInLayerAbove, keepsTouches } from '../core/page/dom.js';
import { EdgeDrag, SLOP } from '../core/gestures/edge-drag.js';
import { listen } from '../core/element/events.js';
import { isScroller, overflows } from '../core/scroll/find-scroller.js';
import { coast, LINE, PAGE_FRACTION, wheelUnit } from '../core/gestures/scripted-scroll.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { hidesOverflow } from '../core/scroll/scroller-boxes.js';
import { suspendSnapping } from '../core/scroll/snapping.js';
import { scaleAlong } from '../core/scroll/viewport.js';

/** Bars outside their scroller get no scrolling from the browser, so their input is passed on. */
export function forwardInput(bars: Element, position: ScrollPosition, signal: AbortSignal): void {
  const withinBars = (event: Event): Element[] => {
    const path = elementsOf(event);
    return path.slice(0, path.indexOf(bars as HTMLElement));
  };
  const isFree = (event: Event): boolean =>
    !event.defaultPrevented &&
    !isInLayerAbove(elementsOf(event), bars) &&
    !hidesOverflow(position.scroller, 'vertical') &&
    !withinBars(event).some((box) => isScroller(box, 'vertical') && overflows(box, 'vertical'));
  const blocking = { passive: false };

  const onWheel = (event: WheelEvent): void => {
    const { deltaX, deltaY, ctrlKey, shiftKey } = event;
    if (ctrlKey || shiftKey || Math.abs(deltaX) > Math.abs(deltaY) || !isFree(event)) return;
    const unit = wheelUnit(event, position);
    if (position.scrollBy('vertical', deltaY * unit, 'wheel')) event.preventDefault();
  };
  const onKey = (event: KeyboardEvent): void => {
    const [, unit, direction] = /^(Arrow|Page)(Up|Down)$/.exec(event.key) ?? [];
    if (!unit || event.altKey || isEditable(elementsOf(event)[0]) || !isFree(event)) return;
    const distance = unit === 'Page' ? position.vertical.viewport * PAGE_FRACTION : LINE;
    if (position.scrollBy('vertical', direction === 'Up' ? -distance : distance, 'key')) {
      event.preventDefault();
    }
  };
  const onPress = (event: PointerEvent): void => {
    if (event.pointerType === 'mouse' || event.button || !event.isPrimary || !isFree(event)) return;
    if (withinBars(event).some(keepsTouches)) return;
    followFinger(event, position, signal);
  };
  listen(bars, 'wheel', onWheel, signal, blocking);
  listen(bars, 'keydown', onKey, signal, blocking);
  listen(bars, 'pointerdown', onPress, signal);
}

function followFinger(press: PointerEvent, body: ScrollPosition, signal: AbortSignal): void {
  const lifted = new AbortController();
  const releases = [body.hold('touch')];
  let drag: EdgeDrag | undefined;
  let last = press.clientY;
  let scale = 1;
  let resumeSnapping: (() => void) | undefined;

  const onPointer = (event: PointerEvent): void => {
    if (event.pointerId !== press.pointerId) return;
    const { clientY, timeStamp } = event;
    // A pen's tip that lifts while its barrel button is held causes only a move.
    const type = event.type === 'pointermove' && !(event.buttons & 1) ? 'pointerup' : event.type;
    if (type !== 'pointermove') {
      lifted.abort();
      if (type === 'pointerup' && drag && !drag.pulling) {
        const flung = drag;
        const velocity = -drag.velocity(timeStamp) / scale;
        return coast(drag.position, velocity, (impact) => {
          resumeSnapping?.();
          if (impact) flung.hit(velocity < 0 ? 'start' : 'end', impact);
        });
      }
      resumeSnapping?.();
      return drag?.end(timeStamp, type !== 'pointerup');
    }
    if (!drag) {
      if (Math.abs(clientY - last) < SLOP) return;
      drag = new EdgeDrag([body.scroller], 'touch', 'vertical', press, clientY - last);
      if (drag.position !== body) releases.push(drag.position.hold('touch'));
      scale = scaleAlong(drag.position.scroller, 'vertical');
      resumeSnapping = suspendSnapping(drag.position.scroller);
    }
    // A busy page gets few events, too few to tell the speed from.
    for (const sample of event.getCoalescedEvents?.() ?? []) drag.move(sample, sample.timeStamp);
    drag.move(event, timeStamp);
    const step = Math.round((last - clientY) / scale);
    last -= step * scale;
    if (!drag.pulling) drag.position.scrollBy('vertical', step, 'touch');
  };
  const { ownerDocument } = body.scroller;
  listen(ownerDocument, 'pointermove pointerup pointercancel', onPointer, lifted.signal, {
    capture: true,
  });
  lifted.signal.addEventListener('abort', () => releases.forEach((release) => release()));
  const abandon = (): void => {
    lifted.abort();
    resumeSnapping?.();
    drag?.end(0, true);
  };
  listen(signal, 'abort', abandon, lifted.signal);
}
