import { AXES } from '../core/scroll/axis.js';
import { elementsOf, pageOf, windowOf } from '../core/page/dom.js';
import { listen } from '../core/element/events.js';
import { isScroller } from '../core/scroll/find-scroller.js';
import {
  afterListeners,
  isOnControl,
  movable,
  swallowRestOfPress,
} from '../core/gestures/presses.js';
import { edgeBehaviorOf, configurationOf, type Configuration } from '../decoration/lookup.js';
import { MouseDrag } from './mouse-drag.js';

/** Lets the mouse drag the scrollers of a configuration, until `signal` aborts. */
export function watchMouseDrags(host: Configuration, area: EventTarget, signal: AbortSignal): void {
  let drag: MouseDrag | undefined;
  signal.addEventListener('abort', () => drag?.stop());

  const onPress = (press: MouseEvent): void => {
    if (press.button || press.defaultPrevented || signal.aborted) return;
    const path = elementsOf(press);
    // A press that catches moving content is meant for nothing else.
    if (drag?.coasting) swallowRestOfPress(windowOf(host), 'click');
    drag?.stop();
    const nearest = [...path, pageOf(host)].find(
      (element) =>
        AXES.some((axis) => movable(element, axis)) ||
        ((isScroller(element) || element === pageOf(host)) &&
          edgeBehaviorOf(element).alwaysScrollable),
    );
    if (!nearest || configurationOf(nearest) !== host || isOnControl(press)) return;
    // Shift still selects text.
    if (press.shiftKey || path.some((element) => element.matches('[draggable=true]'))) return;
    // A double click may select its word, unless it turns into a drag.
    if (press.detail < 2) takePress(press);
    drag = new MouseDrag(press);
  };
  listen<MouseEvent>(area, 'mousedown', (e) => afterListeners(e, () => onPress(e)), signal, {
    passive: false,
  });
}

/**
 * Left to the browser, a press selects text and scrolls after a pointer that leaves the scroller.
 * Cancelling it stops that, but the focus and the old selection then need seeing to.
 */
function takePress(press: MouseEvent): void {
  press.preventDefault();
  const path = elementsOf(press);
  const { ownerDocument } = path[0];
  if (!path.some((element) => element.matches('button, a, [role=button]'))) {
    ownerDocument.getSelection()?.removeAllRanges();
  }
  const options = { preventScroll: true, focusVisible: false };
  for (const element of path) {
    element.focus(options);
    if (
      (element.getRootNode() as Document).activeElement === element &&
      element !== ownerDocument.body
    )
      return;
  }
  (ownerDocument.activeElement as HTMLElement | null)?.blur();
}
