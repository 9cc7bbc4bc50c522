import { elementsOf, flatContains, isInLayerAbove } from '../core/page/dom.js';
import { listen } from '../core/element/events.js';
import { wheelUnit } from '../core/gestures/scripted-scroll.js';
import type { SheetMotion } from './sheet-motion.js';

/** Wheel events closer than this many ms are one gesture, momentum included. */
const WHEEL_PAUSE = 250;

/** The wheel grows the sheet before it scrolls the content, and shrinks it from the content's top. */
export function watchWheel(sheet: SheetMotion, signal: AbortSignal): void {
  const area = sheet.box.part('sheet');
  let lastScroll = -Infinity;
  const turned = (event: WheelEvent): void => {
    const { deltaX, deltaY, ctrlKey, shiftKey, timeStamp } = event;
    const sideways = shiftKey || Math.abs(deltaX) >= Math.abs(deltaY);
    const path = elementsOf(event);
    if (ctrlKey || sideways || event.defaultPrevented || isInLayerAbove(path, area)) return;
    const content = sheet.contentAt(path[0], -deltaY);
    const scrolls = content && !content.vertical.at(deltaY > 0 ? 'end' : 'start');
    // Momentum that is left after scrolling to the top does not shrink the sheet.
    const coasting = deltaY < 0 && (scrolls || timeStamp - lastScroll < WHEEL_PAUSE);
    if (coasting) lastScroll = timeStamp;
    const moves = !coasting && (sheet.moving() || sheet.step(Math.sign(deltaY)));
    if (scrolls && !moves) {
      if (flatContains(content.scroller, path[0])) return;
      content.scrollBy('vertical', deltaY * wheelUnit(event, content), 'wheel');
    }
    event.preventDefault();
  };
  listen(area, 'wheel', turned, signal, { passive: false });
}
