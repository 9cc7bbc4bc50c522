// Each of these lasts until its `signal` aborts.
import type { ScrollPosition } from '../scroll/scroll-position.js';
import type { FrameTask } from './frame.js';

export function subscribeUntil(
  position: ScrollPosition,
  task: FrameTask,
  signal: AbortSignal,
): void {
  signal.addEventListener('abort', position.subscribe(task));
}

/** Observes the nodes that come and go anywhere within `root`, and what `options` add. */
export function watchTreeUntil(
  root: Node,
  changed: MutationCallback,
  signal: AbortSignal,
  options?: MutationObserverInit,
): void {
  const mutations = new MutationObserver(changed);
  mutations.observe(root, { childList: true, subtree: true, ...options });
  signal.addEventListener('abort', () => mutations.disconnect());
}
