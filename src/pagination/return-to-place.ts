import type { FeedView } from './feed-view.js';
import type { LinkedPages } from './linked-pages.js';
import { itemAt, type Place } from './saved-place.js';

/** Where an item is looked for when posts have come or gone: new ones push it to later pages. */
const NEARBY_PAGES = [1, -1, 2];

/** Fetches the page that the reader was on, skipping those before it, and scrolls to the item. */
export async function returnToPlace(
  place: Place,
  linked: LinkedPages,
  view: FeedView,
  signal: AbortSignal,
): Promise<void> {
  const { trail } = linked;
  const bring = async (index: number): Promise<void> => {
    const page = trail.pages[index];
    if (index === trail.pages.length) await linked.load(signal, false);
    else if (page && !page.here) await linked.fill(page, signal);
  };
  const find = (): Element | undefined => itemAt(place, trail);

  const skipped = place.pages.slice(place.own + 1, place.page + 1);
  trail.set([...trail.pages, ...skipped.map((page) => ({ ...page, here: false }))]);
  await bring(place.page);
  for (const step of NEARBY_PAGES) if (!find()) await bring(place.page + step);
  const item = find() ?? trail.groups[place.page][place.index] ?? trail.groups[place.page].at(-1);
  if (!item) return;

  // What the reader saw below the item is also the room that it needs to reach its place.
  const fillsView = (): boolean =>
    view.offsetOf(trail.items.at(-1)!, 'bottom') - view.offsetOf(item) + place.offset >=
    view.position.vertical.viewport;
  const limit = place.pages.length + 1;
  for (let index = trail.pages.length; index < limit && !fillsView(); index++) {
    // An extra page is needed only if the item has moved to a later page.
    if (index < place.pages.length || !trail.groups[place.page].includes(item)) await bring(index);
  }
  signal.throwIfAborted();
  view.place(item, place);
}
