import { listen } from '../../core/element/events.js';
import { elementsOf, flatChildren, isEditable } from '../../core/page/dom.js';
import { animate } from '../../core/page/frame.js';
import { clamp } from '../../physics/clamp.js';
import { contains } from '../model/order.js';
import type { ListFeature, ListHandle } from './list-handle.js';

const TABBABLE =
  ':is(a[href], button, input, select, textarea, summary, iframe, [contenteditable], [tabindex]):not(:disabled, [tabindex^="-"])';
/** Tab looks for the next control this many rows away, in steps. */
const TAB_REACH = [1, 8, 64, 512];

export const hasTabbable = (element?: Element): boolean =>
  Boolean(element && (element.matches(TABBABLE) || flatChildren(element).some(hasTabbable)));

/** Makes the keyboard work as if every row were mounted. The stage keeps the focused row itself. */
export function keyboardFocus(host: HTMLElement, list: ListHandle): ListFeature {
  /** Places to keep mounted until the browser has moved the focus. */
  let held: number[] = [];
  /** With nothing focused, WebKit sends keys to the scroller around what was last clicked, if that is still there. */
  let clicked: Node | undefined;
  let lastFocused: Element | undefined;

  /** Scrolls back to the focused row, as the browser would if it were still in its place. */
  function bringBack(): void {
    const { focused } = list;
    if (focused?.parked) list.reveal(focused.index);
  }

  function mountNextControl(direction: number): void {
    const { focused } = list;
    for (const reach of focused ? TAB_REACH : []) {
      const { window } = list.layout.position;
      // A header that belongs above rows that are not mounted yet does not count.
      const found = list.mounted.some(
        ({ place, element }) =>
          (place - focused!.place) * direction > 0 &&
          contains(window, Math.ceil(place)) &&
          hasTabbable(element),
      );
      if (found || (direction > 0 ? window.hasLast : window.hasFirst)) return;
      held = [clamp(Math.ceil(focused!.place), window.start, window.end - 1) + direction * reach];
      list.layOut();
    }
  }

  function onKey(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const editing = isEditable(elementsOf(event)[0]) && !/^(Shift|Control|Alt|Meta|Page)/.test(key);
    if (key === 'Tab' || editing) bringBack();
    if (key !== 'Tab') return;
    mountNextControl(shiftKey ? -1 : 1);
    if (!held.length) return;
    animate(() => {
      // WebKit scrolls to the focus only later, when the rows held for Tab are gone again.
      const { focused } = list;
      if (focused) list.reveal(focused.index);
      held = [];
      list.requestLayout();
      return false;
    });
  }

  /** Tab from outside, or a form's validation, may focus a parked row. A window that comes back does not count. */
  function onFocus(event: Event): void {
    const [target] = elementsOf(event);
    if (target !== lastFocused) bringBack();
    lastFocused = target;
  }

  function onBlur(): void {
    if (!list.focused) lastFocused = undefined;
    if (list.mounted.some(({ parked }) => parked)) list.requestLayout();
  }

  function onPress(event: Event): void {
    const { scroll } = list.layout;
    const matters = scroll?.scroller !== host && !scroll?.isPage;
    clicked = matters ? elementsOf(event).find((node) => host.contains(node)) : undefined;
  }

  return {
    held: () => held,
    kept: () => [clicked],
    connect(signal) {
      listen(host, 'keydown', onKey, signal);
      listen(host.ownerDocument, 'mousedown', onPress, signal, { capture: true });
      listen(host, 'beforeinput', bringBack, signal);
      listen(host, 'focusin', onFocus, signal);
      listen(host, 'focusout', onBlur, signal);
    },
  };
}
