import { elementsOf, isEditable } from '../core/page/dom.js';
import { listen } from '../core/element/events.js';
import { flush } from '../core/page/frame.js';
import { viewportOf } from '../core/scroll/viewport.js';
import type { BarGroup } from './bar-group.js';
import type { BarStack } from './bar-stack.js';

/** Chromium centres a focused text field whatever its scroll margin, though it is stuck in place. */
function undoCentring(field: Element, { position, knownOffset }: BarStack): void {
  position.measure();
  const { offset, viewport } = position.vertical;
  const { top, height } = field.getBoundingClientRect();
  const edge = viewportOf(position.scroller).top;
  const centring = Math.min(knownOffset, edge + viewport / 2 - top - height / 2);
  const moved = knownOffset - offset;
  // A scroll by any other distance came from the page itself, so it is not undone.
  if (moved > 0 && Math.abs(moved - centring) < viewport / 4) position.scrollBy('vertical', moved);
}

/** Opens a bar that focus enters, before the browser scrolls the content to reveal it. */
export function watchBarFocus(group: BarGroup, stack: BarStack, signal: AbortSignal): void {
  const { padding } = stack;
  const { barSlot } = group.layout;
  let pressing = false;
  /** The element that kept the focus when the window lost it. It gets a focus event when the window returns. */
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
    if (isEditable(path[0]) && group.arrangement === 'sticky') undoCentring(path[0], stack);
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
