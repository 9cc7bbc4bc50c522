import { html, type TemplateResult } from 'lit';
import { controlStyles } from '../core/element/control-styles.js';
import { flag, length, oneOf, text, wholeNumber } from '../core/element/converters.js';
import { windowOf } from '../core/page/dom.js';
import { ScrollworkElement, wrapperStyles } from '../core/element/element.js';
import { emit, listen } from '../core/element/events.js';
import { CHROME } from '../core/scroll/find-scroller.js';
import { onReloadRequest } from '../core/element/reload.js';
import { EdgeLoader, rendered, type LoadMoreDetail, type PaginationState } from './edge-loader.js';
import { report, warn } from '../core/element/report.js';
import { ScrollerLink } from '../core/scroll/scroller-link.js';
import { setting } from '../core/element/setting.js';
import { dropCopiedOverrides } from '../core/page/overrides.js';
import { selector } from './selector.js';
import { followPageBackground } from '../core/page/page-background.js';
import { FeedEdges } from './feed-edges.js';
import { LinkedFeed } from './linked-feed.js';
import { statusRow } from './status-row.js';
import { paginationStyles } from './styles.js';
import { keepViewStill } from './view-keeper.js';
import type { Edge } from '../core/scroll/axis.js';
import type { PageLoadDetail } from './linked-pages.js';

declare global {
  interface HTMLElementTagNameMap {
    'infinite-scroll-pagination': InfiniteScrollPagination;
  }
  interface HTMLElementEventMap {
    'load-more': CustomEvent<LoadMoreDetail>;
    'page-load': CustomEvent<PageLoadDetail>;
  }
}

/** In order of precedence, where the two edges differ. */
const STATES = ['loading', 'error', 'idle', 'done'] as const;

/**
 * Loads more as the user nears an end of the content within it.
 *
 * @tag infinite-scroll-pagination
 * @fires load-more - An edge is near. Pass the load's promise to `detail.waitUntil`.
 * @fires page-load - A linked page's items are in: `{ url, items }`.
 * @fires scrollwork-error - A load failed: `{ error, source }`.
 * @slot - The content, or its scroller.
 * @slot loading - Shown during a load.
 * @slot error - Shown after a failure, beside the button.
 * @slot done - Shown when there is no more.
 * @slot retry - The button's text after a failure.
 * @slot more - The button's text when loading waits for the user.
 * @csspart status - The row that holds the message and the button.
 * @csspart button - The button.
 * @cssState loading - A load is under way.
 * @cssState error - The last load failed.
 * @cssState done - There is no more.
 */
export class InfiniteScrollPagination extends ScrollworkElement {
  static override tag = 'infinite-scroll-pagination';
  static override styles = [wrapperStyles, controlStyles, paginationStyles];

  /** The id of the scroller, if it is not the one that would be found. */
  @setting(text) for: string | undefined = undefined;

  /** Where more is loaded. With `both`, the slots for the start are named `start-loading` and so on. */
  @setting(oneOf(['end', 'start', 'both'], { bottom: 'end', top: 'start' }))
  edge: Edge | 'both' = 'end';

  /** How far before the edge comes into view a load begins. */
  @setting(length) preloadOffset: number = 0;

  /** After this many pages at an edge, each further one waits for a button. */
  @setting(wholeNumber) autoPages: number | undefined = undefined;

  /** Starts no loads. One that is under way finishes. */
  @setting(flag) disabled: boolean = false;

  /** Selects the link to the next page, to load pages with no script. */
  @setting(selector) nextSelector: string | undefined = undefined;

  /** Selects the elements to take from each such page. */
  @setting(selector) itemSelector: string | undefined = undefined;

  /** Makes the address and the title follow the linked page that is in view. */
  @setting(flag) updateUrl: boolean = false;

  #loaders = (['start', 'end'] as const).map(
    (edge) =>
      new EdgeLoader(edge, {
        request: (detail) => this.#request(detail),
        fingerprint: () => this.#fingerprint(),
        changed: () => this.#changed(),
        failed: (error) => report(this, 'load-more', error),
      }),
  );
  #link = new ScrollerLink(this, {
    bodyOnly: true,
    changed: (position) => {
      if (position) dropCopiedOverrides(position.scroller);
      this.#edges = position && new FeedEdges(this, position);
      this.#feed.use(position);
      this.#keeping?.abort();
      this.requestUpdate();
    },
    read: () => this.#look(),
  });
  #edges?: FeedEdges;
  #active: EdgeLoader[] = [];
  #near = { start: false, end: false };
  #feed = new LinkedFeed(this, this.#loaders[1], () => this.#changed());
  #keeping?: AbortController;
  #ready = false;

  /** The element that really scrolls. */
  get scroller(): Element | null {
    return this.#link.scroller;
  }

  /** `idle`, `loading`, `error` or `done`. With both edges, it is `done` once both are. */
  get state(): PaginationState {
    const parts = [...this.#active, this.#feed];
    return STATES.find((name) => parts.some(({ state }) => state === name)) ?? 'idle';
  }

  /** Tries a failed load again, or loads the page that the button is waiting to. */
  retry(): void {
    for (const loader of this.#active) if (this.#waits(loader)) void loader.load();
    this.#feed.retry();
  }

  /** Aborts the loads under way and ignores their answers; forgets errors, the end, the page count and the linked pages. */
  reset(): void {
    for (const loader of this.#loaders) loader.reset();
    this.#linked?.reset();
  }

  /** @internal */
  protected override connected(signal: AbortSignal): void {
    super.connected(signal);
    onReloadRequest(this, () => this.#reload(), signal);
    followPageBackground(this, signal);
    this.#feed.connect(signal);
    // A list has no height before its first layout, and would seem to need more.
    this.#ready = false;
    void rendered().then(() => {
      this.#ready = true;
      this.requestUpdate();
    });
    // The script that listens may have run only now.
    const askAgain = (): void => {
      for (const loader of this.#loaders) loader.askAgain();
      this.requestUpdate();
    };
    listen(windowOf(this), 'DOMContentLoaded load', askAgain, signal);
  }

  /** @internal */
  protected override disconnected(): void {
    super.disconnected();
    for (const loader of this.#loaders) loader.abort();
  }

  protected override willUpdate(): void {
    this.#active = this.#loaders.filter(({ edge }) => this.edge === 'both' || this.edge === edge);
    for (const loader of this.#loaders) if (!this.#active.includes(loader)) loader.abort();
    if (!this.nextSelector !== !this.itemSelector) {
      warn(this, 'next-selector and item-selector work only together, and one is missing.');
    }
  }

  protected override render(): TemplateResult {
    const [start, end] = this.#loaders.map((loader) =>
      this.#active.includes(loader) ? this.#renderEdge(loader) : null,
    );
    return html`${start}<slot @slotchange=${this.#lookAgain}></slot>${end}`;
  }

  protected override updated(): void {
    for (const box of this.renderRoot.children) if (box.className) Reflect.set(box, CHROME, true);
    this.#showState();
    this.#lookAgain();
    const [{ state, stalledAt }] = this.#loaders;
    const keeping = this.#keeping;
    // After what seemed an empty page, its rows may yet be rendered.
    if (keeping?.signal.aborted === false && state !== 'loading' && stalledAt === undefined) {
      void rendered().then(() => keeping.abort());
    }
  }

  #renderEdge(loader: EdgeLoader): TemplateResult {
    return statusRow(this.shadowRoot!, loader, {
      prefix: this.edge === 'both' && loader.edge === 'start' ? 'start-' : '',
      waits: this.#waits(loader),
      near: this.#near[loader.edge],
      over: this.#edges?.wrapsScroller,
    });
  }

  /** The feed of linked pages, if the settings ask for one. */
  get #linked(): LinkedFeed | undefined {
    return this.nextSelector && this.itemSelector && this.edge !== 'start' ? this.#feed : undefined;
  }

  /** Whether the next load is for the user to ask for. */
  #waits({ state, pages, stalledAt }: EdgeLoader): boolean {
    const paused = stalledAt !== undefined || pages >= (this.autoPages ?? Infinity);
    return !this.disabled && (state === 'error' || (state === 'idle' && paused));
  }

  #lookAgain(): void {
    this.#edges?.invalidate();
    this.#link.position?.invalidate();
  }

  /** Runs in every frame of a scroll. */
  #look(): void {
    const edges = this.#edges;
    if (!edges || !this.#ready || this.ownerDocument.readyState === 'loading') return;
    edges.advance();
    this.#linked?.look();
    for (const loader of this.#active) {
      const near = edges.isNear(loader.edge, this.preloadOffset);
      const { stalledAt } = loader;
      const resumes = stalledAt !== undefined && (!near || stalledAt !== this.#fingerprint());
      if (resumes) loader.stalledAt = undefined;
      if (resumes || near !== this.#near[loader.edge]) this.requestUpdate();
      this.#near[loader.edge] = near;
      // Deferred until after the frame's reads, because a listener may write to the DOM.
      if (near && this.#isDue(loader)) queueMicrotask(() => this.#isDue(loader) && loader.load());
    }
  }

  #fingerprint(): string {
    return `${this.#edges?.fingerprint()} ${this.#linked?.itemCount}`;
  }

  #isDue(loader: EdgeLoader): boolean {
    if (this.#linked?.isReady === false) return false;
    return loader.state === 'idle' && this.isConnected && !this.disabled && !this.#waits(loader);
  }

  #request(detail: LoadMoreDetail): void {
    const edges = this.#edges;
    if (edges && detail.edge === 'start' && !detail.reload) {
      this.#keeping?.abort();
      const keeping = (this.#keeping = new AbortController());
      keepViewStill(edges.position, edges.content, keeping.signal);
      listen(detail.signal, 'abort', () => keeping.abort(), keeping.signal);
    }
    emit(this, 'load-more', detail);
    if (this.#linked && detail.edge === 'end') detail.waitUntil(this.#linked.load(detail));
  }

  #reload(): Promise<boolean> | undefined {
    const reloading = this.disabled ? undefined : this.#active.at(-1);
    for (const loader of reloading ? this.#loaders : []) loader.abort();
    return reloading?.load(true).then((worked) => {
      for (const loader of this.#loaders) if (worked && loader !== reloading) loader.reset();
      return worked;
    });
  }

  #changed(): void {
    this.#showState();
    this.requestUpdate();
  }

  #showState(): void {
    for (const name of STATES) this.toggleState(name, name === this.state);
  }
}
