import { earlyRequests } from '../../../core/page/early-requests.js';
import { IS_SPLIT } from '../../../core/page/split.js';
import type { Reply, ReplyPaths } from '../readers/read-reply.js';

const MAX_ATTEMPTS = 4;
/** A longer wait is shown as a failure. */
const MAX_WAIT_MS = 60_000;

/** The ms that a busy server asks for, in seconds or as a date. NaN if it asks for none. */
function retryDelay({ status, headers }: Response): number {
  const after = (status === 429 || status === 503) && headers.get('retry-after');
  return !after ? NaN : /^\d+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now();
}

/** The reply to the loader's request for this list, if that is the one that the list now wants and it went well. */
async function takeEarly(url: URL, init: RequestInit, list: object): Promise<Response | void> {
  const early = earlyRequests().get(list);
  if (!early) return;
  earlyRequests().delete(list);
  const isWanted =
    new URL(early.url, document.baseURI).href === url.href && init.cache === 'default';
  const response = isWanted ? await early.response : undefined;
  if (response?.ok) return response;
  early.response.then((unused) => unused?.body?.cancel()).catch(() => {});
}

/** Where one list gets its data. After a `Retry-After`, none of its requests goes out early. */
export class RetryingFetcher {
  #notBefore = 0;

  async read(
    url: URL,
    paths: ReplyPaths,
    init: RequestInit & { signal: AbortSignal },
    progress?: (items: unknown[]) => void,
  ): Promise<Reply & { url: string }> {
    const [response, { readReply }] = await Promise.all([
      IS_SPLIT
        ? takeEarly(url, init, paths).then((early) => early ?? this.#fetch(url, init))
        : this.#fetch(url, init),
      import('../readers/read-reply.js'),
    ]);
    return {
      ...(await readReply(response, paths, init.signal, progress)),
      url: response.url || url.href,
    };
  }

  async #fetch(url: URL, init: RequestInit & { signal: AbortSignal }): Promise<Response> {
    for (let attempt = 1; ; attempt++) {
      for (let wait; (wait = this.#notBefore - Date.now()) > 0 && !init.signal.aborted;)
        await new Promise((resolve) => setTimeout(resolve, Math.min(wait, MAX_WAIT_MS)));
      const response = await fetch(url, init);
      if (response.ok) return response;
      // An unread body would hold its connection.
      response.body?.cancel().catch(() => {});
      const delay = retryDelay(response);
      if (delay > 0) this.#notBefore = Math.max(this.#notBefore, Date.now() + delay);
      if (!(delay <= MAX_WAIT_MS) || attempt === MAX_ATTEMPTS)
        throw new Error(`the server answered ${response.status}`);
    }
  }
}
