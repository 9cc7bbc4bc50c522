import type { Axis } from '../scroll/axis.js';
import { elementsOf, isEditable, pageOf } from '../page/dom.js';
import { listen } from '../element/events.js';
import { isScroller } from '../scroll/find-scroller.js';
import { isOnScrollbar } from '../scroll/scroll-activity.js';
import { ScrollPosition } from '../scroll/scroll-position.js';
import { hidesOverflow } from '../scroll/scroller-boxes.js';

/** Listener options for getting to an event first, and cancelling it. */
export const INTERCEPT = { capture: true, passive: false };

/** The longest that a click or context menu comes after its release. */
const CLICK_DELAY_MS = 300;

export function swallow(event: Event): void {
  event.stopImmediatePropagation();
  // A cancelled pointerdown hides the mousedown, whose default is what moves the focus.
  if (event.type !== 'pointerdown') event.preventDefault();
}

/** Keeps these events of the press under way from the page and from the browser. */
export function swallowRestOfPress(view: Window, types: string): void {
  const over = new AbortController();
  const { signal } = over;
  const end = (): void => over.abort();
  listen(view, 'pointerup', () => setTimeout(end, CLICK_DELAY_MS), signal, INTERCEPT);
  listen(view, 'pointerdown pointercancel keydown', end, signal, INTERCEPT);
  // A click whose `detail` is 0 comes from script or a key, so it is not part of the press.
  const isOfPress = (event: MouseEvent): boolean => event.type !== 'click' || event.detail > 0;
  listen<MouseEvent>(view, types, (event) => isOfPress(event) && swallow(event), signal, INTERCEPT);
}

/** Calls back when the event has got as far as it will, so any listener may have cancelled it. */
export function afterListeners(event: Event, callback: () => void): void {
  if (event.cancelBubble) return callback();
  const path = event.composedPath();
  const done = new AbortController();
  const check = (seen: Event): void => {
    if (seen !== event || !(event.cancelBubble || event.currentTarget === path.at(-1))) return;
    done.abort();
    callback();
  };
  for (const target of path) listen(target, event.type, check, done.signal, { passive: false });
  setTimeout(() => done.abort());
}

/** Whether a press is on a field, a player or a scrollbar, which have their own use for it. */
export function isOnControl(event: MouseEvent): boolean {
  const path = elementsOf(event);
  const [pressed] = path;
  return (
    path.some(
      (element) => isEditable(element) || element.matches('[role=scrollbar], [controls]'),
    ) || isOnScrollbar(event, isScroller(pressed) ? pressed : pageOf(pressed))
  );
}

/** The scroller's position, if the user can move it along `axis`. */
export function movable(scroller: Element, axis: Axis): ScrollPosition | undefined {
  if (scroller !== pageOf(scroller) && !isScroller(scroller, axis)) return undefined;
  if (hidesOverflow(scroller, axis)) return undefined;
  const position = ScrollPosition.of(scroller);
  position.measure();
  return position[axis].atStart && position[axis].atEnd ? undefined : position;
}
