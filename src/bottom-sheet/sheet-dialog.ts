import {
  elementsOf,
  flatChildren,
  flatContains,
  focusedIn,
  pageOf,
  styleOf,
  windowOf,
} from '../core/page/dom.js';
import { listen } from '../core/element/events.js';
import { adoptSheet } from '../core/page/adopt-sheet.js';
import { afterListeners, INTERCEPT, swallow } from '../core/gestures/presses.js';
import { overflowBoxOf } from '../core/scroll/scroller-boxes.js';
import { flatClosest } from '../core/page/closest.js';
import type { SheetBox } from './sheet-box.js';

/** Read the property, not the attribute: a browser treats an unknown kind, such as `hint`, as manual. */
const isMenu = (element: Element): boolean =>
  element.matches(':popover-open') && (element as HTMLElement).popover !== 'manual';

/** `:is` forgives a browser that does not know `:open`. */
const hasLayerAbove = (parent: Element): boolean =>
  flatChildren(parent).some(
    (child) =>
      isMenu(child) || child.matches(':is(dialog:modal, select:open)') || hasLayerAbove(child),
  );

/** Frameworks often render a menu at the end of the page, far from its button. */
const hasMenuElsewhere = (dialog: Element): boolean =>
  [...dialog.ownerDocument.querySelectorAll('[popover]')].some(
    (popover) => isMenu(popover) && !flatContains(popover, dialog),
  );

/** Where each shown dialog gives the focus back to, best first. */
const openers = new WeakMap<Element, HTMLElement[]>();

/** What has the focus, and then what opened the sheet it is in, which may be sliding away. */
function openersOf(focused: HTMLElement | null): HTMLElement[] {
  const around = flatClosest(focused, (box) => openers.has(box));
  return focused ? [focused, ...(around ? openers.get(around)! : [])] : [];
}

/** Stops the page scrolling, and keeps its scrollbar's room so that nothing shifts. */
function lockPage(dialog: Element, signal: AbortSignal): void {
  const root = dialog.ownerDocument.documentElement;
  const hasGutter = styleOf(root).scrollbarGutter?.startsWith('stable');
  const hasBar = windowOf(dialog).innerWidth > pageOf(dialog).clientWidth;
  // Overflow on the root would turn a body that has its own into a second scroller.
  const box = overflowBoxOf(pageOf(dialog)).localName;
  const gutter = hasBar && !hasGutter ? 'html{scrollbar-gutter:stable!important}' : '';
  adoptSheet(dialog.ownerDocument, `${box}{overflow:hidden!important}${gutter}`, signal);
}

/** Shows the dialog until `signal` aborts, and then gives the focus back. */
export function showDialog(
  dialog: HTMLDialogElement,
  modal: boolean,
  takesFocus: boolean,
  signal: AbortSignal,
): void {
  if (modal) lockPage(dialog, signal);
  const focused = (): HTMLElement | null => focusedIn(dialog.ownerDocument);
  const focus = (element?: HTMLElement | null): void => element?.focus({ preventScroll: true });
  const candidates = openersOf(focused());
  openers.set(dialog, candidates);
  // As a popover it is in the top layer too, out of reach of its ancestors' clips and transforms.
  dialog.popover = modal ? null : 'manual';
  dialog.inert = !takesFocus;
  if (modal) dialog.showModal();
  else dialog.showPopover();
  dialog.inert = false;
  // A browser closes it at the second request in a row, refused or not. The sheet is still there:
  // it stays, or has yet to slide away.
  let focusAtCancel: HTMLElement | null;
  const reopen = (): void => {
    if (dialog.open) return;
    dialog.showModal();
    focus(focusAtCancel);
  };
  listen(dialog, 'cancel', () => (focusAtCancel = focused()), signal);
  if (modal) listen(dialog, 'close', reopen, signal);
  signal.addEventListener('abort', () => {
    // A sheet that is removed or moved has lost the focus by now.
    const lostFocus = !dialog.matches(':popover-open') && focused() === dialog.ownerDocument.body;
    const givesBack = modal || lostFocus || flatContains(dialog, focused());
    openers.delete(dialog);
    if (modal) dialog.close();
    else if (dialog.isConnected) dialog.hidePopover();
    if (givesBack) focus(candidates.find((opener) => opener.getClientRects().length));
  });
}

/** The sheet is still sliding in for this long, so nobody has aimed a press at it. */
const REPEAT_MS = 250;

/** The rest of a double click on the button that opened the sheet is not meant for the sheet. */
export function ignoreRepeatedClick(dialog: HTMLDialogElement, signal: AbortSignal): void {
  const shownAt = performance.now();
  let isOwnPress = false;
  const onPress = (event: MouseEvent): void => {
    // Not every browser counts the taps of a finger, or clicks on two different elements.
    isOwnPress ||= event.detail < 2 && (!event.detail || event.timeStamp > shownAt + REPEAT_MS);
    if (!isOwnPress) swallow(event);
  };
  listen(dialog, 'mousedown click', onPress, signal, INTERCEPT);
}

/** Calls `dismiss` for Escape and the platform's other close requests, and wraps Tab around. */
export function watchKeys(box: SheetBox, dismiss: () => void, signal: AbortSignal): void {
  const { dialog } = box;
  const [handle, guard] = [box.part('handle'), box.part('guard')];
  let backwards = false;
  /** Some browsers cancel the dialog with the same Escape that closes a menu in it. */
  let spent = false;
  const escape = (event: Event): void => {
    event.preventDefault();
    if (!spent) dismiss();
    spent = false;
  };
  const keyed = (event: KeyboardEvent): void => {
    // Taking the key itself keeps the browser from closing the dialog, and so moving the focus.
    if (event.key === 'Escape' && !event.defaultPrevented && !event.isComposing) {
      spent = hasLayerAbove(dialog) || hasMenuElsewhere(dialog);
      const [field] = elementsOf(event) as HTMLInputElement[];
      // A search field may clear itself with the key. If not, the browser cancels a modal dialog.
      if (spent || (field.type === 'search' && field.value && !field.readOnly)) return;
      // As with a built-in dialog, any listener may cancel the key. A framework's are at its root.
      afterListeners(event, () => event.defaultPrevented || escape(event));
    } else if (event.code === 'Tab' && event.shiftKey && event.target === handle) {
      // The browser goes on from there to the last control.
      backwards = true;
      guard.focus({ preventScroll: true });
      backwards = false;
    }
  };
  const active = { passive: false };
  listen(dialog, 'keydown', keyed, signal, active);
  listen(dialog, 'cancel', (event) => event.target === dialog && escape(event), signal, active);
  listen(windowOf(dialog), 'keydown pointerdown', () => (spent = false), signal, { capture: true });
  listen(guard, 'focus', () => backwards || handle.focus(), signal);
}
