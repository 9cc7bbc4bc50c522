// Fetched only for a detector that is `focusable`.
import { listen } from '../core/element/events.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { watchMetrics } from './metrics.js';

/** Says that the `tabindex` beside it is not the author's, in a copy of the DOM too. */
const OURS = 'data-scrollwork-tab-stop';

/** Makes the scroller a tab stop while it overflows, until `signal` aborts. */
export function start(position: ScrollPosition, signal: AbortSignal): void {
  const { scroller, isPage } = position;
  if (isPage) return;
  let overflows = false;

  function update(records = mutations.takeRecords()): void {
    // We write our mark after our `tabindex`. A `tabindex` that follows the mark is therefore the author's.
    if (records.at(-1)?.attributeName === 'tabindex') scroller.removeAttribute(OURS);
    const isOurs = scroller.hasAttribute(OURS);
    // Without its `tabindex` it would lose the focus.
    const isFocused = (scroller.getRootNode() as Document).activeElement === scroller;
    if (!signal.aborted && (overflows || (isOurs && isFocused))) {
      if (scroller.hasAttribute('tabindex')) return;
      scroller.setAttribute('tabindex', '0');
      scroller.setAttribute(OURS, '');
    } else if (isOurs) {
      scroller.removeAttribute(OURS);
      scroller.removeAttribute('tabindex');
    }
  }

  const mutations: MutationObserver = new MutationObserver((records) => update(records));
  mutations.observe(scroller, { attributeFilter: ['tabindex', OURS] });
  listen(scroller, 'focusout', () => update(), signal);
  const unwatch = watchMetrics(position, ({ canScroll }) => {
    overflows = canScroll;
    update();
  });
  signal.addEventListener('abort', () => {
    unwatch();
    update();
    mutations.disconnect();
  });
}
