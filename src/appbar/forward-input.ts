import { elementsOf, isEditable, isInLayerAbove, keepsTouches } from '../core/page/dom.js';
import { edgeDrag, type EdgeDrag, SLOP } from '../core/gestures/edge-drag.js';
import { listen } from '../core/element/events.js';
import { isScroller, overflows } from '../core/scroll/find-scroller.js';
import { coast, LINE, PAGE_FRACTION, wheelUnit } from '../core/gestures/scripted-scroll.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { hidesOverflow } from '../core/scroll/scroller-boxes.js';
import { suspendSnapping } from '../core/scroll/snapping.js';
import { scaleAlong } from '../core/scroll/viewport.js';
import { followPress, samplesOf } from '../core/gestures/follow-press.js';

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
  const releases = [body.hold('touch')];
  let drag: EdgeDrag | undefined;
  let last = press.clientY;
  let scale = 1;
  let resumeSnapping: (() => void) | undefined;

  const moved = (event: PointerEvent): void => {
    const { clientY } = event;
    if (!drag) {
      if (Math.abs(clientY - last) < SLOP) return;
      drag = edgeDrag([body.scroller], 'touch', 'vertical', press, clientY - last);
      if (drag.position !== body) releases.push(drag.position.hold('touch'));
      scale = scaleAlong(drag.position.scroller, 'vertical');
      resumeSnapping = suspendSnapping(drag.position.scroller);
    }
    for (const sample of samplesOf(event)) drag.move(sample, sample.timeStamp);
    const step = Math.round((last - clientY) / scale);
    last -= step * scale;
    if (!drag.pulling) drag.position.scrollBy('vertical', step, 'touch');
  };
  const ended = (event?: PointerEvent): void => {
    for (const release of releases) release();
    if (!drag) return;
    const cancelled = !event || event.type === 'pointercancel';
    if (cancelled || drag.pulling) {
      resumeSnapping!();
      return drag.end(event?.timeStamp ?? 0, cancelled);
    }
    const velocity = -drag.velocity(event.timeStamp) / scale;
    coast(drag.position, velocity, (impact) => {
      resumeSnapping!();
      if (impact) drag!.hit(velocity < 0 ? 'start' : 'end', impact);
    });
  };
  followPress(press, body.scroller.ownerDocument, signal, moved, ended);
}
