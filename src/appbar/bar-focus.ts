import { elementsOf, isEditable } from '../core/dom.js';
import { listen } from '../core/events.js';
import { flush } from '../core/frame.js';
import type { BarGroup } from './bar-group.js';
import type { ScrollPadding } from './scroll-padding.js';

/** Opens a bar that focus enters, before the browser scrolls the content to reveal it. */
export function watchBarFocus(group: BarGroup, padding: ScrollPadding, signal: AbortSignal): void {
  const { barSlot } = group.layout;
  let pressing = false;
  /** Has the focus while the window does not, and gets an event when the window comes back. */
  let parked: EventTarget | null = null;

  const onPress = (): void => {
    pressing = true;
    setTimeout(() => (pressing = false));
  };
  const onBlur = ({ target }: FocusEvent): void => {
    const { activeElement } = (target as Element).getRootNode() as Document;
    parked = activeElement === target ? target : null;
  };
  const onFocus = (event: FocusEvent): void => {
    // What is being pressed is in view, and must not move from under the pointer.
    if (pressing || event.target === parked) return;
    const path = elementsOf(event);
    const bar = group.bars.find(({ host }) => path.includes(host));
    padding.suspend();
    if (!bar?.pixels) return;
    void bar.moveTo(0, true);
    flush();
  };
  const onEdit = (event: Event): void => {
    if (isEditable(elementsOf(event)[0])) padding.suspend();
  };
  listen(barSlot, 'mousedown', onPress, signal, { capture: true });
  listen(barSlot, 'focusout', onBlur, signal);
  listen(barSlot, 'focusin', onFocus, signal);
  listen(barSlot, 'keydown beforeinput', onEdit, signal);
  // A link or a button in the bar may scroll to something at once.
  listen(barSlot, 'click', () => padding.resume(), signal, { capture: true });
}
