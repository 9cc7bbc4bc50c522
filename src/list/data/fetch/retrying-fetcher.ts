import { warn } from '../../../core/element/report.js';
import { earlyRequests } from '../../../core/page/early-requests.js';
import { IS_SPLIT } from '../../../core/page/split.js';
import { languageOf } from '../../../core/page/language.js';
import { inTime } from '../readers/in-time.js';
import type { Reply } from '../readers/read-reply.js';
import type { ReplySettings } from '../readers/reader.js';

const MAX_ATTEMPTS = 4;
/** A longer wait is shown as a failure. */
const MAX_WAIT_MS = 60_000;

export interface FetchingHost extends HTMLElement, ReplySettings {
  fetcher?: (url: string, init: RequestInit) => Response | PromiseLike<Response>;
}

type Init = RequestInit & { signal: AbortSignal };

/** The ms that a busy server asks for, in seconds or as a date. NaN if it asks for none. */
function retryDelay({ status, headers }: Response): number {
  const after = [403, 429, 503].includes(status) && headers.get('retry-after');
  if (!after || /^[\d.]+$/.test(after)) return after ? Number(after) * 1000 : NaN;
  // The visitor's clock may be wrong, so the server's counts if it shows, and some wait is left if not.
  return Math.max(Date.parse(after) - (Date.parse(headers.get('date')!) || Date.now()), 1000);
}

/** The reply to the loader's request for this list, if that is the one that the list now wants and it went well. */
async function takeEarly(
  url: URL,
  init: RequestInit,
  list: FetchingHost,
): Promise<Response | void> {
  const early = earlyRequests().get(list);
  if (!early) return;
  earlyRequests().delete(list);
  const isWanted =
    new URL(early.url, document.baseURI).href === url.href &&
    init.cache === 'default' &&
    !list.fetcher;
  const response = isWanted ? await inTime(early.response) : undefined;
  if (response?.ok) return response;
  early.response.then((unused) => unused?.body?.cancel()).catch(() => {});
}

/** Where one list gets its data. After a `Retry-After`, none of its requests goes out early. */
export class RetryingFetcher {
  #host: FetchingHost;
  #notBefore = 0;

  constructor(host: FetchingHost) {
    this.#host = host;
  }

  async read(
    url: URL,
    init: Init,
    wantsNames?: () => boolean,
    progress?: (items: unknown[]) => void,
  ): Promise<Reply & { url: string }> {
    const host = this.#host;
    const [response, { readReply }] = await Promise.all([
      IS_SPLIT
        ? takeEarly(url, init, host).then((early) => early ?? this.#fetch(url, init))
        : this.#fetch(url, init),
      import('../readers/read-reply.js'),
    ]);
    const reply = await readReply(response, host, {
      ...{ signal: init.signal, lang: languageOf(host) ?? 'en', progress },
      wantsNames: Boolean(wantsNames?.()),
      warn: (message) => warn(host, message),
    });
    return { ...reply, url: response.url || url.href };
  }

  async #fetch(url: URL, init: Init): Promise<Response> {
    for (let attempt = 1; ; attempt++) {
      for (let wait; (wait = this.#notBefore - Date.now()) > 0 && !init.signal.aborted;)
        await new Promise((resolve) => setTimeout(resolve, Math.min(wait, MAX_WAIT_MS)));
      const response = await inTime(Promise.resolve((this.#host.fetcher ?? fetch)(url.href, init)));
      if (response.ok) return response;
      const delay = retryDelay(response);
      if (delay > 0) this.#notBefore = Math.max(this.#notBefore, Date.now() + delay);
      const { status, body } = response;
      const isFinal = !(delay <= MAX_WAIT_MS) || attempt === MAX_ATTEMPTS;
      const message =
        isFinal &&
        (await import('../readers/server-message.js')
          .then(({ messageOf }) => messageOf(body!))
          .catch(() => {}));
      // An unread body would hold its connection.
      body?.cancel().catch(() => {});
      if (isFinal)
        throw Object.assign(
          new Error(`the server answered ${status}${message ? `: ${message}` : ''}`),
          { status },
        );
    }
  }
}
