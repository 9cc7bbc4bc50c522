// What real APIs get wrong about their pages: when they end, and where the next one is.
import type { Reply } from '../readers/read-reply.js';
import type { Warn } from '../readers/reader.js';
import type { RangeReply } from './page-cache.js';
import { withParams, type RemoteQuery } from './remote-query.js';

/** After this many pages in a row that bring nothing new, the next is not asked for. */
const MAX_BARREN_PAGES = 5;

/** A server behind a proxy does not know that it is reached by HTTPS, and Laravel forgets the query. */
function mendedLink(link: string, from: string, first: URL, params: RemoteQuery['params']): string {
  const answered = new URL(from);
  const url = new URL(link, from);
  if (url.host === answered.host && answered.protocol === 'https:') url.protocol = 'https:';
  // A link with only the page's number has lost the parameters of `src` as well.
  const wanted = /^\?page=\d+$/.test(url.search) ? [...first.searchParams] : params;
  return withParams(
    url.href,
    from,
    wanted.filter(([name]) => !url.searchParams.has(name)),
  ).href;
}

export interface PageChecks {
  /** Takes each page in turn, and clears its items or its `next` if need be. Returns whether the list stays partial. */
  check(reply: Reply): boolean;
  /** The address to follow for a link in the reply from `from`. */
  linked(link: string, from: string): string;
}

/** `first` is the first page's address, which has the query's `params`. */
export function pageChecks(first: URL, warn: Warn, params: RemoteQuery['params'] = []): PageChecks {
  let [count, pages, barrenPages] = [0, 0, 0];
  let lastPage: string | undefined;
  return {
    linked: (link, from) => mendedLink(link, from, first, params),
    check(reply) {
      const { next, total = NaN } = reply;
      const page = pages++ || next ? JSON.stringify(reply.items) : '';
      if (page === lastPage) reply.items = [];
      lastPage = page;
      count += reply.items.length;
      barrenPages = reply.items.length ? 0 : barrenPages + 1;
      const givesUp = Boolean(next) && count !== total && barrenPages >= MAX_BARREN_PAGES;
      const lacksLink = pages === 1 && !next && count < total;
      if (givesUp || count === total) reply.next = undefined;
      if (givesUp)
        warn(
          `the last ${MAX_BARREN_PAGES} pages of src were empty or the same, so no more are loaded.`,
        );
      if (lacksLink)
        warn(
          `src has ${count} of ${total} items, and names no next page. Set next-path, page-param or offset-param.`,
        );
      return lacksLink || (givesUp && count < total);
    },
  };
}

/** What servers answer for a page after their last. WordPress's 400 says so only where the total does too. */
const PAST_END = [400, 404, 416];

/** A later range, given the `first`. `start` is its index if every page is full, and `param` names its place. */
export async function checkedRange(
  reading: Promise<RangeReply>,
  first: RangeReply | undefined,
  start: number,
  param: string,
  warn: Warn,
): Promise<RangeReply> {
  const total = first?.total;
  try {
    const reply = await reading;
    const isRepeat =
      reply.items.length && JSON.stringify(reply.items) === JSON.stringify(first?.items);
    if (!isRepeat) return reply;
    const fault = `the server gives its first rows again, and seems to ignore "${param}"`;
    if (total !== undefined) throw new Error(fault);
    warn(`${fault}. The list ends there.`);
  } catch (error) {
    const { status } = error as Response;
    const isPastEnd = total === undefined ? status !== 400 : start >= total;
    if (!isPastEnd || !PAST_END.includes(status)) throw error;
  }
  return { items: [], total };
}
