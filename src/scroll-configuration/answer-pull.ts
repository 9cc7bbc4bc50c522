import { describe, guard, warn } from '../core/element/report.js';
import type { EdgePullDetail } from '../core/gestures/edge-pull.js';
import { isElement } from '../core/page/dom.js';
import { configurationOf, explicit, isDecorated, takesDecoration } from '../decoration/lookup.js';
import { wantsEffect } from '../overscroll-indicator/overscroll-indicator.js';
import { detailsOf } from './governed-scroller.js';
import type { ScrollBehavior } from './scroll-behavior.js';

/** Gives a pull at the edge of one of a configuration's scrollers the effect that its behaviour builds. */
export function answerPull(
  host: Element,
  behavior: ScrollBehavior,
  event: CustomEvent<EdgePullDetail>,
  signal: AbortSignal,
): void {
  const pull = event.detail;
  const { scroller, axis, edge, source } = pull;
  const isOurs =
    configurationOf(scroller) === host &&
    behavior.overscroll !== 'none' &&
    !isDecorated(explicit.indicators, scroller);
  if (!isOurs || !takesDecoration(scroller) || !wantsEffect(event)) return;

  const name = 'buildOverscrollIndicator';
  const details = { ...detailsOf(scroller, axis, behavior), edge, source };
  const built = guard(host, name, () => behavior[name](details));
  if (!built) return;
  if (isElement(built) && 'answer' in built) built.answer(pull, host.shadowRoot!, signal);
  else if (typeof built === 'object' && 'move' in built) {
    pull.claim({
      move: (distance) => guard(host, name, () => built.move(distance)),
      end: (velocity, cancelled) => guard(host, name, () => built.end?.(velocity, cancelled)),
    });
  } else {
    const accepted = 'an <overscroll-indicator>, an object with move and end, or null';
    warn(host, `${name} returned ${describe(built)}. It must return ${accepted}.`);
  }
}
