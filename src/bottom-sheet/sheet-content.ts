import { listen } from '../core/element/events.js';
import { childBoxes, windowOf } from '../core/page/dom.js';
import { dropCopiedOverrides } from '../core/page/overrides.js';
import { SizeWatcher } from '../core/page/size-watcher.js';
import { watchTreeUntil } from '../core/page/until.js';
import { padBareText } from './bare-text.js';
import type { SheetBox } from './sheet-box.js';

/** Keeps the content's text off the edges, and calls `resized` when the sheet may need another height. */
export function watchContent(
  host: Element,
  box: SheetBox,
  resized: () => void,
  signal: AbortSignal,
): void {
  const view = windowOf(host);
  const slot = box.part('body').firstElementChild!;
  const sizes = new SizeWatcher(resized);
  let watched: Element[] = [];
  const watch = (): void => {
    const boxes = new Set([box.dialog, ...box.grips, ...childBoxes(slot)]);
    for (const old of watched) if (!boxes.has(old)) sizes.unobserve(old);
    for (const current of (watched = [...boxes])) sizes.observe(current);
    resized();
  };
  const mutated = (records: MutationRecord[]): void => {
    // Changes inside a watched box show in its size; others may bring new boxes.
    if (records.some(({ target }) => !watched.some((own) => own.contains(target)))) watch();
  };
  watchTreeUntil(host, mutated, signal, { characterData: true });
  dropCopiedOverrides(host);
  padBareText(host, [box.part('header'), box.part('body'), box.part('footer')], signal);
  watch();
  listen(slot, 'slotchange', watch, signal);
  listen(view.visualViewport ?? view, 'resize scroll', resized, signal);
  signal.addEventListener('abort', () => sizes.disconnect());
}
