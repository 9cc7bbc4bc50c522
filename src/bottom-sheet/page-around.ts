import { elementsOf, styleOf, windowOf } from '../core/dom.js';
import { listen } from '../core/events.js';
import { findById, givesOverflowToPage } from '../core/find-scroller.js';
import { addPageRules } from '../core/page-rules.js';

export function focusedIn(root: DocumentOrShadowRoot): HTMLElement | null {
  const focused = root.activeElement as HTMLElement | null;
  return (focused?.shadowRoot && focusedIn(focused.shadowRoot)) || focused;
}

/** Stops the page scrolling, and keeps its scrollbar's room so that nothing shifts. Returns the undo. */
export function lockPage(host: Element): () => void {
  const { body, documentElement: root } = host.ownerDocument;
  const hasGutter = styleOf(root).scrollbarGutter?.startsWith('stable');
  const hasBar = windowOf(host).innerWidth > root.clientWidth;
  // Overflow on the root would turn a body that has its own into a second scroller.
  const box = givesOverflowToPage(body) ? 'body' : 'html';
  const gutter = hasBar && !hasGutter ? 'html{scrollbar-gutter:stable!important}' : '';
  return addPageRules(host, `${box}{overflow:hidden!important}${gutter}`);
}

/**
 * Passes on the `command` of each button whose `commandfor` names the host. Browsers send built-in
 * commands only to built-in elements, and older ones send none.
 */
export function watchCommands(
  host: Element,
  run: (command: string) => void,
  signal: AbortSignal,
): void {
  const clicked = (event: Event): void => {
    const button = elementsOf(event).find((element) => element.matches('button[commandfor]'));
    if (!button || event.defaultPrevented) return;
    if (findById(button, button.getAttribute('commandfor')!.trim()) !== host) return;
    // Safari does not focus a button that is clicked, and the focus is to come back here.
    button.focus({ preventScroll: true });
    run((button.getAttribute('command') ?? '').trim().toLowerCase().replace(/^--/, ''));
  };
  listen(host.getRootNode(), 'click', clicked, signal);
}
