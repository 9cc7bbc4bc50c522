// What a built-in dialog gets from buttons and forms. As there, the click or submission acts once
// every listener has had its chance to cancel it, and stopping its propagation changes nothing.
import { elementsOf } from '../core/page/dom.js';
import { listen } from '../core/element/events.js';
import { findById } from '../core/scroll/find-scroller.js';
import { afterListeners } from '../core/gestures/presses.js';

/** Runs the `command` of buttons that name the host, and `close` for its `method="dialog"` forms. */
export function watchCommands(
  host: Element,
  run: (command: string) => void,
  signal: AbortSignal,
): void {
  const clicked = (event: Event): void => {
    const button = elementsOf(event).find((element) => element.matches('button[commandfor]'));
    if (!button || findById(button, button.getAttribute('commandfor')!.trim()) !== host) return;
    afterListeners(event, () => {
      if (event.defaultPrevented) return;
      // Safari does not focus a button that is clicked, and the focus is to come back here.
      button.focus({ preventScroll: true });
      run((button.getAttribute('command') ?? '').trim().toLowerCase().replace(/^--/, ''));
    });
  };
  const submitted = (event: SubmitEvent): void => {
    const form = event.target as HTMLFormElement;
    const method = event.submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
    const isOurs = form.closest(`dialog, ${host.localName}`) === host;
    if (method?.toLowerCase() !== 'dialog' || !isOurs) return;
    afterListeners(event, () => {
      if (event.defaultPrevented) return;
      // The browser would close a dialog around the host.
      event.preventDefault();
      run('close');
    });
  };
  listen(host.getRootNode(), 'click', clicked, signal, { capture: true });
  listen(host, 'submit', submitted, signal, { capture: true });
}
