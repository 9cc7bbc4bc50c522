import type { ScrollPosition } from '../scroll/scroll-position.js';
import { flatContains } from './dom.js';
import { depthIn, isLandedOn, noteLanding } from './fragment.js';

/**
 * Scrolls to a target within `area` again, now that the scroll padding or margin clears it. Call it
 * after subscribing whatever sets those.
 */
export function uncoverLanding(area: Element, position: ScrollPosition, signal: AbortSignal): void {
  const landing = noteLanding();
  if (!landing || landing.untouched.aborted) return;
  let covered: Element | null;
  const stop = position.subscribe({
    read() {
      const target = document.querySelector(':target');
      const isCovered =
        flatContains(area, target) && (target === landing.target || isLandedOn(target!));
      covered = isCovered ? target : null;
    },
    write() {
      if (!covered) return;
      landing.target = undefined;
      const [depth, padding] = depthIn(position.scroller, covered);
      // A scroll back would partly open a floating bar, which would then snap and push the target down.
      if (depth < padding) position.correctBy('vertical', depth - padding);
      covered.scrollIntoView({ behavior: 'instant' });
      // Until the page has loaded, the browser may scroll there once more.
      if (document.readyState === 'complete') stop();
    },
  });
  for (const end of [signal, landing.untouched]) end.addEventListener('abort', stop);
}
