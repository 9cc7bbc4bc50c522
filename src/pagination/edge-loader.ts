import type { Edge } from '../core/scroll/axis.js';
import { animate } from '../core/page/frame.js';

export type PaginationState = 'idle' | 'loading' | 'error' | 'done';

export interface LoadMoreDetail {
  edge: Edge;
  /** Aborts when the answer is no longer wanted. Add nothing after that. */
  signal: AbortSignal;
  /** True when a refresh asks for the first page again, to replace what is there. */
  reload: boolean;
  /** Takes the load's promise; call it before any `await`. Resolving to false means there is no more. */
  waitUntil(promise: PromiseLike<unknown>): void;
}

interface LoaderOwner {
  request(detail: LoadMoreDetail): void;
  /** Differs whenever the content has gained or lost something. */
  fingerprint(): string;
  changed(): void;
  failed(error: unknown): void;
}

/** Frameworks and lists render a frame after their data changes, and are measured in the next. */
export function rendered(): Promise<void> {
  let frames = 3;
  return new Promise((resolve) => animate(() => --frames > 0 || Boolean(resolve())));
}

/** The loads of one edge: one at a time, and none unasked after a failure or an empty page. */
export class EdgeLoader {
  readonly edge: Edge;
  state: PaginationState = 'idle';
  /** The loads that have worked since the last reset. */
  pages = 0;
  /** The content's fingerprint, if the last load added nothing to it. */
  stalledAt?: string;

  #owner: LoaderOwner;
  #loading?: AbortController;
  /** Whether a listener may have come since the load under way was asked for. */
  #askedTooSoon = false;

  constructor(edge: Edge, owner: LoaderOwner) {
    this.edge = edge;
    this.#owner = owner;
  }

  /** Resolves to false if it failed. A failed reload leaves the edge as it was, so that paging goes on. */
  async load(reload = false): Promise<boolean> {
    const { state, stalledAt } = this;
    if (state === 'loading' || (state === 'done' && !reload)) return true;
    const owner = this.#owner;
    const { signal } = (this.#loading = new AbortController());
    const before = owner.fingerprint();
    const promises: PromiseLike<unknown>[] = [];
    this.#askedTooSoon = false;
    this.stalledAt = undefined;
    this.#enter('loading');
    owner.request({ edge: this.edge, signal, reload, waitUntil: (p) => void promises.push(p) });

    const results = await Promise.allSettled(promises);
    await rendered();
    if (signal.aborted) return true;
    this.#loading = undefined;
    const failure = results.find((result) => result.status === 'rejected');
    if (failure) {
      if (reload) this.stalledAt = stalledAt;
      this.#enter(reload ? state : 'error');
      owner.failed(failure.reason);
      return false;
    }
    const unheard = this.#askedTooSoon && !promises.length;
    if (reload) this.pages = 0;
    else if (owner.fingerprint() !== before) this.pages++;
    else if (!unheard) this.stalledAt = before;
    const ended = results.some((result) => result.status === 'fulfilled' && result.value === false);
    this.#enter(ended ? 'done' : 'idle');
    return true;
  }

  /** A listener may have come, so a request that nobody answered is worth repeating. */
  askAgain(): void {
    this.stalledAt = undefined;
    this.#askedTooSoon = true;
  }

  /** Goes on after pages that came some other way. */
  resume(pages: number, ended: boolean): void {
    this.pages = pages;
    if (ended) this.#enter('done');
  }

  /** Gives up the load under way, which will be asked for again. */
  abort(): void {
    this.#loading?.abort();
    if (this.state === 'loading') this.#enter('idle');
  }

  reset(): void {
    this.#loading?.abort();
    this.pages = 0;
    this.stalledAt = undefined;
    this.#enter('idle');
  }

  #enter(state: PaginationState): void {
    this.state = state;
    this.#owner.changed();
  }
}
