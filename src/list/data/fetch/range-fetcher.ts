// Asks for a range of a list's items: of its `loadRange`, or of its `src` by parameters.
import { describe, warn } from '../../../core/element/report.js';
import type { IndexRange } from '../../model/order.js';
import { withParams, type Query, type RemoteQuery } from './remote-query.js';
import type { RangeReply } from './page-cache.js';
import type { FetchingHost, RetryingFetcher } from './retrying-fetcher.js';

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

export interface RangeHost extends FetchingHost {
  loadRange?: (request: RangeRequest) => RangeResult<unknown> | PromiseLike<RangeResult<unknown>>;
  src?: string;
  offsetParam?: string;
  limitParam?: string;
  pageParam?: string;
  pageSize: number;
  firstPage: number;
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

/** The function that it returns takes a range, and the number from 0 of the page that has it. */
export function rangeFetcher(
  host: RangeHost,
  server: RetryingFetcher,
  remote: RemoteQuery | undefined,
  cache: () => RequestCache,
): (range: IndexRange, signal: AbortSignal, page: number) => Promise<RangeReply> {
  let first: RangeReply | undefined;
  return async ({ start, end }, signal, page) => {
    const { loadRange, src, offsetParam, limitParam, pageParam, pageSize, firstPage } = host;
    if (loadRange)
      return checked(
        await loadRange.call(host, { start, end, signal, ...(remote && { query: remote.query }) }),
      );
    const param = offsetParam || pageParam!;
    const place = offsetParam ? start : page + firstPage;
    const params: RemoteQuery['params'] = [...(remote?.params ?? []), [param, String(place)]];
    if (limitParam) params.push([limitParam, String(offsetParam ? end - start : pageSize)]);
    const reading = server.read(withParams(src!, host.baseURI, params), { signal, cache: cache() });
    if (!start) return (first = await reading);
    const [code] = await Promise.allSettled([import('./page-checks.js'), reading]);
    // If the checks fail to load, trust the server's reply as it is.
    return code.status === 'rejected'
      ? reading
      : code.value.checkedRange(reading, first, page * pageSize, param, (message) =>
          warn(host, message),
        );
  };
}
