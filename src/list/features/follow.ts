import { styleOf } from '../../core/page/dom.js';
import { NAMES, type Axis } from '../../core/scroll/axis.js';
import type { ListFeature, ListHandle } from '../dom/list-handle.js';
import type { Reading } from '../engine/ports.js';
import { endAnchor, type Anchor } from '../model/anchor.js';
import type { ListShape } from '../model/list-model.js';

/**
 * Keeps a list at its end while rows arrive or grow, for as long as the user leaves it there.
 * `after` is what the list shows after its rows.
 */
export function follow(
  host: HTMLElement & { axis: Axis; follow: boolean },
  list: ListHandle,
  after: HTMLElement,
): ListFeature {
  let isAtEnd = false;
  /** In a scroller around the list, how much of what follows the list the user has in view. */
  let shownBeyond = 0;

  function anchorAtEnd({ order }: ListShape, { start, size, scroller }: Reading): Anchor {
    const { outer, logical } = NAMES[host.axis];
    if (scroller === 'own') {
      const padding = parseFloat(styleOf(host).getPropertyValue(`padding-${logical}-end`));
      return endAnchor(order, size - after[outer] - padding);
    }
    const depth = size - shownBeyond;
    return {
      ...endAnchor(order, depth),
      // A short list does not pull the page around it back.
      top: (window) => Math.max(window.size - depth, window.hasFirst ? start : -Infinity),
    };
  }

  return {
    pin: (isOpening) =>
      host.follow && (isOpening || isAtEnd) && !list.content.shape.order.endlessAfter
        ? anchorAtEnd
        : undefined,
    afterLayout() {
      const { window, windowStart, total, reading, reason, scrollDelta } = list.layout.position;
      const beyond = reading.start + reading.size - windowStart - window.size;
      isAtEnd =
        (reason === 'pin' && !scrollDelta) ||
        (window.hasLast && beyond > -1.5 && reading.start < Math.max(total, 1));
      if (scrollDelta) shownBeyond = Math.max(0, beyond);
    },
  };
}
