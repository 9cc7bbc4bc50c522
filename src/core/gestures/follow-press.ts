import { listen } from '../element/events.js';

export const PRESS_EVENTS = 'pointermove pointerup pointercancel';

/** A busy page gets few events, too few to tell the speed from, so these include the merged ones. */
export const samplesOf = (event: PointerEvent): PointerEvent[] => [
  ...(event.getCoalescedEvents?.() ?? []),
  event,
];

/**
 * Follows the pointer of a press all over the page. `ended` gets its last event, or none if `signal`
 * aborts first. Aborting the result stops it with no such call.
 */
export function followPress(
  press: PointerEvent,
  page: Document,
  signal: AbortSignal,
  moved: (event: PointerEvent) => void,
  ended: (last?: PointerEvent) => void,
  types = PRESS_EVENTS,
): AbortController {
  const held = new AbortController();
  const end = (last?: PointerEvent): void => {
    held.abort();
    ended(last);
  };
  const onPointer = (event: PointerEvent): void => {
    if (event.pointerId !== press.pointerId) return;
    // While another button is down, as a pen's barrel button may be, the release is only a move.
    if (event.type === 'pointermove' && event.buttons & 1) moved(event);
    else end(event);
  };
  // Any element may take the pointer's capture, and the one that was pressed would hear no more.
  listen(page, types, onPointer, held.signal, { capture: true });
  listen(signal, 'abort', () => end(), held.signal);
  return held;
}
