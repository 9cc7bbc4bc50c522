import { listen } from '../core/element/events.js';
import { windowOf } from '../core/page/dom.js';
import type { ScrollerLink } from '../core/scroll/scroller-link.js';

/**
 * A link sees the changes within its host, but a reading aid lies apart from the content that it is
 * about. This has the link look again when that content, or its scroller, may be another.
 */
export function watchDistantScroller(host: Element, link: ScrollerLink, signal: AbortSignal): void {
  const lookAgain = (): void => {
    link.invalidate();
    link.position?.invalidate();
  };
  const mutations = new MutationObserver(lookAgain);
  mutations.observe(host.getRootNode(), {
    childList: true,
    subtree: true,
    attributeFilter: ['id', 'href', 'hidden'],
  });
  const onScroller = ({ target }: Event): void => {
    if (target !== link.position?.scroller && target !== host.ownerDocument) lookAgain();
  };
  listen(windowOf(host), 'scroll', onScroller, signal, { capture: true });
  listen(windowOf(host), 'scroller-change', lookAgain, signal, { capture: true });
  signal.addEventListener('abort', () => mutations.disconnect());
}
