import { listen } from '../core/element/events.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { subscribeUntil } from '../core/page/until.js';

/** How close the mouse has to come to a track, in px. */
const NEAR = 16;
/** A timer that is set for longer fires at once. */
const LONGEST_MS = 2 ** 31 - 1;

function isNear({ clientX: x, clientY: y }: PointerEvent, track: Element): boolean {
  const { top, right, bottom, left, width } = track.getBoundingClientRect();
  return width > 0 && Math.max(left - x, x - right, top - y, y - bottom) < NEAR;
}

/** Hides the frame's bars, but for while they are in use and `delay` ms after. */
export function hideWhenIdle(
  frame: HTMLElement,
  position: ScrollPosition,
  delay: number,
  signal: AbortSignal,
): void {
  const uses = new Set<string>();
  const hide = (): void => frame.classList.add('idle');
  let timer: number | undefined;

  function use(name: 'scroll' | 'hover' | 'press', on: boolean): void {
    if (on) {
      uses.add(name);
      clearTimeout(timer);
      frame.classList.toggle('idle', false);
    } else if (uses.delete(name) && !uses.size) {
      timer = window.setTimeout(hide, Math.min(delay, LONGEST_MS));
    }
  }

  hide();
  const write = (): void => {
    // A correction is no part of `delta`.
    if (position.vertical.delta || position.horizontal.delta) use('scroll', true);
    if (position.atRest) use('scroll', false);
  };
  subscribeUntil(position, { write }, signal);
  // A hidden track lets the pointer through, so it is the scroller that hears it come.
  const hover = (event: PointerEvent): void => {
    const hovers = event.pointerType !== 'touch';
    use('hover', hovers && [...frame.children].some((track) => isNear(event, track)));
  };
  const capture = { capture: true };
  for (const area of [position.scroller, frame]) {
    listen(area, 'pointermove', hover, signal, capture);
    listen(area, 'pointerleave', () => use('hover', false), signal);
  }
  listen<PointerEvent>(frame, 'pointerdown', ({ button }) => button || use('press', true), signal);
  const release = (): void => use('press', false);
  listen(frame.ownerDocument, 'pointerup pointercancel', release, signal, capture);
  signal.addEventListener('abort', () => clearTimeout(timer));
}
