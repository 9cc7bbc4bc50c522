// Asks for a range of a list's items: of its `loadRange`, or of its `src` by parameters.
import { describe } from '../../../core/element/report.js';
import type { IndexRange } from '../../model/order.js';
import { withParams, type Query, type RemoteQuery } from './remote-query.js';
import type { RangeReply } from './page-cache.js';
import type { ReplyPaths } from '../readers/read-reply.js';
import type { RetryingFetcher } from './retrying-fetcher.js';

export { PageCache } from './page-cache.js';

export interface RangeRequest {
  start: number;
  /** Excluded. */
  end: number;
  /** Aborts when the rows are no longer wanted. */
  signal: AbortSignal;
  /** What a `<list-query>` around the list asks for, if anything. */
  query?: Query;
}

export type RangeResult<Item> = readonly Item[] | { items: readonly Item[]; total?: number };

export interface RangeHost extends HTMLElement, ReplyPaths {
  loadRange?: (request: RangeRequest) => RangeResult<unknown> | PromiseLike<RangeResult<unknown>>;
  src?: string;
  offsetParam?: string;
  limitParam?: string;
  pageParam?: string;
}

function checked(result: RangeResult<unknown>): RangeReply {
  const { items, total } = (
    Array.isArray(result) ? { items: result } : (result ?? {})
  ) as RangeReply;
  if (!Array.isArray(items))
    throw new TypeError(`loadRange gave ${describe(result)}, not an array or { items, total }`);
  if (!/^\d+$/.test(String(total ?? 0)))
    throw new TypeError(`loadRange gave the total ${describe(total)}, not a whole number`);
  return { items, total: total === undefined || total === null ? undefined : Number(total) };
}

export const rangeFetcher =
  (
    host: RangeHost,
    server: RetryingFetcher,
    remote: RemoteQuery | undefined,
    cache: () => RequestCache,
  ) =>
  async (
    { start, end }: IndexRange,
    signal: AbortSignal,
    pageSize: number,
  ): Promise<RangeReply> => {
    const { loadRange, src, offsetParam, limitParam, pageParam, itemsPath, totalPath } = host;
    if (loadRange)
      return checked(
        await loadRange.call(host, { start, end, signal, ...(remote && { query: remote.query }) }),
      );
    const params: RemoteQuery['params'] = [
      ...(remote?.params ?? []),
      [offsetParam || pageParam!, String(offsetParam ? start : start / pageSize + 1)],
    ];
    if (limitParam) params.push([limitParam, String(offsetParam ? end - start : pageSize)]);
    const url = withParams(src!, host.baseURI, params);
    return server.read(url, { itemsPath, totalPath }, { signal, cache: cache() });
  };
