// For unit tests in jsdom and happy-dom, which lay nothing out. In a browser, use none of this.
import { fillInBrowserApis } from './browser-apis.js';
import { fakeListGeometry, type LayoutSizes } from './list-geometry.js';

/**
 * Lets the elements start, and lists render the rows that fit. Call it before an element is created.
 * Another call changes the sizes for the lists that follow.
 */
export function installLayout({
  viewportSize = 600,
  itemSize = 40,
}: Partial<LayoutSizes> = {}): void {
  if (!globalThis.document) throw new Error('installLayout needs a DOM, such as jsdom.');
  for (const [name, px] of Object.entries({ viewportSize, itemSize }))
    if (!(px > 0 && Number.isFinite(px)))
      throw new RangeError(`${name} has to be a number of px above 0, not ${px}.`);
  fillInBrowserApis();
  fakeListGeometry({ viewportSize, itemSize });
}
