import { emit } from '../../core/element/events.js';
import type { ListFeature } from '../dom/list-handle.js';
import type { StickyContext } from './context.js';
import { Follow, type FollowingHost } from './follow.js';
import { TrailingSpace } from './trailing-space.js';

export interface ChatContext extends StickyContext<FollowingHost & { hasUpdated: boolean }> {
  follow?: Follow;
  space?: TrailingSpace;
}

/** For `follow`, `scrollToEnd` and `holdAtStart`. */
export function followAndHold(context: ChatContext): ListFeature[] {
  const { host, list, slots } = context;
  const box = list.parts.windowBox;
  // Opening at the end is the initial state, so it fires no event.
  const follow = new Follow(host, list, slots.after, (following, isFirst) => {
    context.toggleState('following', following);
    if (!isFirst || wasShown) emit(host, 'follow-change', { following });
  });
  const wasShown = host.hasUpdated;
  if (list.layout.position.reading) follow.afterLayout();
  const space = new TrailingSpace(host, list, follow, {
    box,
    measure: () => list.stage.ruler.from(box),
  });
  Object.assign(context, { follow, space });
  return [follow, space];
}
