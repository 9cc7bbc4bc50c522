import { emit } from '../../../core/element/events.js';
import { describe, warn } from '../../../core/element/report.js';
import { withParams, type RemoteQuery } from './remote-query.js';
import { parseItems } from '../readers/read-json.js';
import type { PageChecks } from './page-checks.js';
import { RetryingFetcher, type FetchingHost } from './retrying-fetcher.js';
import type { LoadState } from './supply.js';

/** JSON-LD is for search engines. */
const DATA_SCRIPT = 'script[type*="json" i]:not([type*="ld+json" i])';
/** Showing the items so far costs a copy of the array and a layout pass. */
const PROGRESS_MS = 250;

export interface LoadingHost extends FetchingHost {
  items?: readonly unknown[];
  src?: string;
  pageParam?: string;
}

/** A fragment names no other page. */
const pageAt = (url: URL | string): string => `${url}`.split('#')[0];

export const loadError = (what: string, cause: unknown): Error =>
  new Error(`Could not load ${what}: ${describe(cause).replace(/\.$/, '')}.`, { cause });

export function reportLoadError(host: Element, error: Error, source = 'src'): void {
  console.warn(`<${host.localName}>: ${error.message}`);
  emit(host, 'scrollwork-error', { error, source });
}

/** Gets a list's items from its `src`, page after page, or from a JSON script inside it. The newest request wins. */
export class ItemsLoader {
  state: LoadState = 'idle';
  /** Whether the items given so far are the start of a reply that is still coming. */
  isStreaming = false;
  /** Whether the load under way, or the one that failed, is of a later page. */
  isOnLaterPage = false;
  /** The next page, as the last reply named it, and that reply's address. */
  next?: { name: string; from: string };
  /** How many items the server says there are. */
  total?: number;
  /** Whether the server has more items, which the list cannot get. */
  isPartial?: boolean;
  /** Why the last load failed. */
  failure?: unknown;
  /** Whether it failed after some of its items had come. */
  hasBrokenOff = false;

  #host: LoadingHost;
  #changed: (items?: unknown[]) => void;
  #fetcher: RetryingFetcher;
  #wantsNames: () => boolean;
  #request?: AbortController;
  #inline?: string;
  #fetched = new Set<string>();
  #checks?: PageChecks;

  /** `changed` is called with new items, or with none when only the state has changed. */
  constructor(host: LoadingHost, wantsNames: () => boolean, changed: (items?: unknown[]) => void) {
    this.#host = host;
    this.#fetcher = new RetryingFetcher(host);
    this.#wantsNames = wantsNames;
    this.#changed = changed;
  }

  cancel(): void {
    this.#request?.abort();
    this.state = 'idle';
    this.isStreaming = this.isOnLaterPage = this.hasBrokenOff = false;
  }

  /** The items are no longer those of `src`. */
  abandon(): void {
    this.cancel();
    this.next = this.total = this.isPartial = undefined;
  }

  /** Resolves to whether these items were loaded. A list that has rows keeps them until the new are whole. */
  async load(cache: RequestCache = 'default', params?: RemoteQuery['params']): Promise<boolean> {
    const { src, baseURI, items } = this.#host;
    const wasBroken = this.hasBrokenOff;
    this.cancel();
    if (!src) return false;
    const signal = this.#begin();
    let arrived: unknown[] | undefined;
    let shown = 0;
    let timer: number | undefined;
    const show = (): void => {
      timer = undefined;
      if (signal.aborted || arrived!.length === shown) return;
      const soFar = arrived!.slice();
      shown = soFar.length;
      this.isStreaming = true;
      this.#changed(soFar);
      emit(this.#host, 'items-progress', { items: soFar });
      // Update sooner while there are few items, because the reader could reach their end.
      timer = setTimeout(show, Math.min(shown / 10, PROGRESS_MS));
    };
    const progress = (growing: unknown[]): void => {
      arrived = growing;
      // Wait one task, so that a small file is shown once and whole.
      timer ??= setTimeout(show);
    };
    try {
      const url = withParams(src, baseURI, params);
      this.#fetched.clear();
      const loaded = await this.#read(
        url,
        { signal, cache },
        params,
        items?.length ? undefined : progress,
      );
      return !signal.aborted && this.#loaded(loaded);
    } catch (cause) {
      if (signal.aborted) return false;
      const error = this.#fail(describe(src), cause, arrived);
      this.hasBrokenOff = wasBroken || Boolean(arrived);
      reportLoadError(this.#host, error);
      return false;
    }
  }

  /** Adds the next page. Rejects with an error that has not been reported. */
  async loadNext(params?: RemoteQuery['params']): Promise<void> {
    const { src, baseURI, pageParam, nextPath, items = [] } = this.#host;
    const { name, from } = this.next!;
    this.isOnLaterPage = true;
    const signal = this.#begin();
    try {
      const first = withParams(src!, baseURI, params);
      // One in Base64 may start with a slash.
      const isCursor = pageParam && nextPath && !/^https?:|\?/.test(name);
      const url = isCursor
        ? withParams(first.href, baseURI, [[pageParam, name]])
        : new URL(this.#checks?.linked(name, from) ?? name, from);
      if (url.origin !== first.origin && url.origin !== new URL(from).origin)
        throw new Error(`it is on ${url.origin}, and only the origin of src is followed`);
      // A link back to a page that is here already would never end.
      const page = this.#fetched.has(pageAt(url))
        ? (this.next = undefined)
        : await this.#read(url, { signal });
      if (!signal.aborted) this.#loaded(items.concat(page ?? []));
    } catch (cause) {
      if (signal.aborted) return;
      const error = this.#fail(`the next page, ${describe(name)}`, cause);
      this.isOnLaterPage = true;
      throw error;
    }
  }

  /** Reads the JSON script, if there is one and it has changed. */
  readInline(): void {
    const { src, itemsPath, ownerDocument, children } = this.#host;
    const script = [...children].find((child) => child.matches(DATA_SCRIPT));
    const version = script && `${itemsPath} ${script.textContent}`;
    if (src || !script || version === this.#inline) return;
    try {
      const isLines = script.matches('[type*="ndjson" i], [type*="jsonl" i]');
      this.#loaded(parseItems(script.textContent!, itemsPath, isLines));
    } catch (error) {
      // The rest of the script may still be on its way.
      if (ownerDocument.readyState === 'loading') return void (this.state = 'loading');
      reportLoadError(this.#host, this.#fail('the JSON script', error));
    }
    this.#inline = version;
  }

  #begin(): AbortSignal {
    this.state = 'loading';
    this.#changed();
    return (this.#request = new AbortController()).signal;
  }

  async #read(
    url: URL,
    init: RequestInit & { signal: AbortSignal },
    params?: RemoteQuery['params'],
    progress?: (items: unknown[]) => void,
  ): Promise<unknown[]> {
    const wantsNames = this.isOnLaterPage ? undefined : this.#wantsNames;
    const reply = await this.#fetcher.read(url, init, wantsNames, progress);
    const checks = this.isOnLaterPage
      ? this.#checks
      : reply.next || reply.total! > reply.items.length
        ? await import('./page-checks.js').then(
            ({ pageChecks }) => pageChecks(url, (message) => warn(this.#host, message), params),
            // If the checks fail to load, trust the server's reply as it is.
            () => undefined,
          )
        : undefined;
    init.signal.throwIfAborted();
    // Some servers redirect a page past the last to the first.
    const isNew = !this.#fetched.has(pageAt(reply.url));
    this.#fetched.add(pageAt(url)).add(pageAt(reply.url));
    this.isPartial = (this.#checks = checks)?.check(reply);
    this.next = isNew && reply.next ? { name: reply.next, from: reply.url } : undefined;
    this.total = reply.total;
    return isNew ? reply.items : [];
  }

  #loaded(items: unknown[]): true {
    this.cancel();
    this.#changed(items);
    emit(this.#host, 'items-load', { items });
    return true;
  }

  #fail(what: string, cause: unknown, arrived?: unknown[]): Error {
    this.cancel();
    this.state = 'error';
    this.failure = cause;
    this.#changed(arrived);
    return loadError(what, cause);
  }
}
