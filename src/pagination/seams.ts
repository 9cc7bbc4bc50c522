// New or deleted posts move the borders of pages, so two pages read at different times may not meet.
import { keyOf } from './item-keys.js';
import type { Page } from './page-trail.js';
import type { FetchedPage } from './read-page.js';

/** Where pages are named by a cursor, how many new ones are read in search of a known item. */
const MAX_NEW_PAGES = 10;

interface Seam {
  /** How many items at the end of the upper page are also at the start of the lower. */
  doubled: number;
  /** The items that lie between the two. */
  slipped: Element[];
}

/** The index in `upper` from which it runs as `lower` does, or -1. */
function meetingPoint(upper: Element[], lower: Element[]): number {
  const keys = lower.map(keyOf);
  return upper.findIndex((_, start) =>
    upper.slice(start, start + keys.length).every((item, index) => keyOf(item) === keys[index]),
  );
}

/**
 * Compares two neighbouring pages, and only if in doubt reads on `from` an address: that of the
 * upper page if it was read a while ago, or else that of the page after it.
 */
export async function checkSeam(
  upper: Element[],
  lower: Element[],
  from: { url?: string; isUpper?: boolean },
  known: Page[],
  read: (url: string) => Promise<FetchedPage | undefined>,
): Promise<Seam> {
  const sound: Seam = { doubled: 0, slipped: [] };
  if (!upper.length || !lower.length) return sound;
  const lastKey = keyOf(upper.at(-1)!);
  const order = `,${known.flatMap(({ keys }) => keys)},`;
  if (order.includes(`,${lastKey},${keyOf(lower[0])},`)) return sound;
  const overlap = meetingPoint(upper, lower);
  if (overlap >= 0) return { ...sound, doubled: upper.length - overlap };

  const run: Element[] = [];
  for (let { url } = from, count = 0; url && count < MAX_NEW_PAGES; count++) {
    const page = await read(url);
    run.push(...(page?.items ?? []));
    const end = meetingPoint(run, lower);
    const start = run.map(keyOf).indexOf(lastKey) + 1;
    if (end >= 0)
      return start || !from.isUpper ? { ...sound, slipped: run.slice(start, end) } : sound;
    const passed = (count || !from.isUpper) && known.some((other) => other.url === page?.url);
    url = passed ? undefined : page?.next;
  }
  return sound;
}
