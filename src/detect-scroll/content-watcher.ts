import { isElement } from '../core/page/dom.js';
import { listen } from '../core/element/events.js';
import { isInList, OPAQUE } from '../core/scroll/find-scroller.js';
import { scopedRegistryOf } from '../core/element/registry.js';

/** Events after which content may have another size, with no change to the DOM. */
const RESIZING_EVENTS = 'load error loadedmetadata input toggle transitionend animationend';

/**
 * Calls `changed` whenever something within the scroller may have altered its scroll range. The
 * sizes of its children do not tell: content can overflow a child whose own size is fixed.
 */
export function watchContent(scroller: Element, changed: () => void, signal: AbortSignal): void {
  const mutations = new MutationObserver((records) => {
    changed();
    for (const { target, addedNodes } of records) {
      if (addedNodes.length && !isInList(target)) addedNodes.forEach(enterShadowRoots);
    }
  });

  function watch(root: Node): void {
    mutations.observe(root, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    listen(root, RESIZING_EVENTS, changed, signal, { capture: true });
    if (!(OPAQUE in root)) root.childNodes.forEach(enterShadowRoots);
  }

  function enterShadowRoots(node: Node): void {
    if (!isElement(node) || OPAQUE in node || signal.aborted) return;
    if (node.shadowRoot) watch(node.shadowRoot);
    else if (node.localName.includes('-') && !node.matches(':defined')) {
      void (scopedRegistryOf(node) ?? customElements).whenDefined(node.localName).then(() => {
        if (node.shadowRoot) enterShadowRoots(node);
        if (!signal.aborted) changed();
      }, changed);
    }
    for (let child = node.firstElementChild; child; child = child.nextElementSibling) {
      enterShadowRoots(child);
    }
  }

  if (scroller.shadowRoot) watch(scroller.shadowRoot);
  // A scroller in a shadow root shows what is slotted into its hosts.
  for (let node = scroller; node; node = (node.getRootNode() as ShadowRoot).host) watch(node);
  listen(scroller.ownerDocument.fonts, 'loadingdone', changed, signal);
  signal.addEventListener('abort', () => mutations.disconnect());
}
