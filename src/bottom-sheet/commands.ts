// What a built-in dialog gets from buttons and forms. As there, the click or submission acts once
// every listener has had its chance to cancel it, and stopping its propagation changes nothing.
import { listen } from '../core/element/events.js';
import { commandOf, watchCommandButtons } from '../core/gestures/command-buttons.js';
import { afterListeners } from '../core/gestures/presses.js';

/** Runs the `command` of buttons that name the host, and `close` for its `method="dialog"` forms. */
export function watchCommands(
  host: Element,
  run: (command: string, value?: string) => void,
  signal: AbortSignal,
): void {
  const clicked = (button: HTMLElement): void => {
    // Safari does not focus a button that is clicked, and the focus is to come back here.
    button.focus({ preventScroll: true });
    run(commandOf(button), button.getAttribute('value') ?? undefined);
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
      run('close', event.submitter?.getAttribute('value') ?? undefined);
    });
  };
  watchCommandButtons(host, clicked, signal);
  listen(host, 'submit', submitted, signal, { capture: true });
}
