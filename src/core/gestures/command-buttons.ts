import { listen } from '../element/events.js';
import { elementsOf } from '../page/dom.js';
import { findById } from '../scroll/find-scroller.js';
import { afterListeners } from './presses.js';

/** A button's `command`, in lower case and without the dashes of a custom one. */
export const commandOf = (button: Element): string =>
  (button.getAttribute('command') ?? '').trim().toLowerCase().replace(/^--/, '');

export const isButtonFor = (host: Element, element: Element): boolean =>
  element.matches('button[commandfor]') &&
  findById(element, element.getAttribute('commandfor')!.trim()) === host;

/**
 * Calls `run` for a click on a button that names the host, also in browsers without commands. As
 * with the built-in ones, it acts once every listener has had its chance to cancel the click.
 */
export function watchCommandButtons(
  host: Element,
  run: (button: HTMLElement) => void,
  signal: AbortSignal,
): void {
  const clicked = (event: Event): void => {
    const button = elementsOf(event).find((element) => isButtonFor(host, element));
    if (button) afterListeners(event, () => event.defaultPrevented || run(button));
  };
  listen(host.getRootNode(), 'click', clicked, signal, { capture: true });
}
