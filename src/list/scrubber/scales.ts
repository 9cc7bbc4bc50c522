import type { ListContent } from '../dom/row.js';
import { createScale, type Scale } from './scale.js';
import type { LabelReader } from './stops.js';

/** While data streams in, its stops are listed this often. */
const ARRIVING_MS = 300;

export type FollowContent = (content: ListContent, labelOf?: LabelReader) => Promise<void>;

/**
 * Keeps a scale up with a list's data, making one at a time, until `signal` aborts. `made` gets
 * none for a list that is empty or endless.
 */
export function scaleMaker(made: (scale?: Scale) => void, signal: AbortSignal): FollowContent {
  let wanted: Parameters<FollowContent> | undefined;
  let isBusy = false;
  return async (...latest) => {
    wanted = latest;
    if (isBusy) return;
    isBusy = true;
    while (wanted && !signal.aborted) {
      const [content, labelOf] = wanted;
      const { min, max, endlessBefore, endlessAfter } = content.shape.order;
      const hasEnds = min < max && !endlessBefore && !endlessAfter;
      wanted = undefined;
      made(await (hasEnds ? createScale(content, labelOf) : undefined));
      if (hasEnds && content.source.growth === 'arriving')
        await new Promise((resolve) => setTimeout(resolve, ARRIVING_MS));
    }
    isBusy = false;
  };
}
