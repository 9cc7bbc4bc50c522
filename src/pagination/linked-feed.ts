import { report, warn } from '../core/element/report.js';
import { windowOf } from '../core/page/dom.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { isOfEarlierDocument } from '../core/page/history-entry.js';
import type { EdgeLoader, LoadMoreDetail } from './edge-loader.js';
import type { FeedHost } from './feed-parts.js';
import { FeedView } from './feed-view.js';
import { GapFiller } from './gap-filler.js';
import { LinkedPages } from './linked-pages.js';
import { targetOf } from './next-link.js';
import { ITEM_PAGE, TRAIL } from './page-trail.js';
import { ReaderTracker } from './reader-tracker.js';
import { returnToPlace } from './return-to-place.js';
import type { Place } from './saved-place.js';

type Host = FeedHost & { updateUrl: boolean; disabled: boolean; preloadOffset: number };

/** The life of a feed of linked pages: how it starts, as new, copied or returned to, and goes on. */
export class LinkedFeed {
  /** Of the loads that are not at an edge. */
  state?: 'loading' | 'error';

  #host: Host;
  #end: EdgeLoader;
  #changed: () => void;
  #linked: LinkedPages;
  #gaps: GapFiller;
  #tracker: ReaderTracker;
  #view?: FeedView;
  #started = false;
  #work?: AbortController;
  /** While a return is under way, tells whether the user has moved first. */
  #overtaken?: () => boolean;
  #mutations = new MutationObserver(() => this.#mutated());

  constructor(host: Host, end: EdgeLoader, changed: () => void) {
    this.#host = host;
    this.#end = end;
    this.#changed = changed;
    this.#linked = new LinkedPages(host);
    this.#gaps = new GapFiller(this.#linked);
    this.#tracker = new ReaderTracker(host, this.#linked);
  }

  /** False until it is known whether this is a copy or a return, and while a return lasts. */
  get isReady(): boolean {
    return this.#started && !this.#overtaken;
  }

  /** The items may lie outside the element, where nothing else counts them. */
  get itemCount(): number {
    return this.#linked.trail.items.length;
  }

  connect(signal: AbortSignal): void {
    this.#tracker.connect(signal);
    signal.addEventListener('abort', () => {
      this.#mutations.disconnect();
      if (this.#started) this.#tracker.saved.leave();
      this.#started = false;
    });
  }

  /** Call when the scroller is another one, or none. */
  use(position?: ScrollPosition): void {
    this.#stop();
    this.#view = position && new FeedView(position);
    this.#tracker.view = undefined;
  }

  /** Runs in every frame of a scroll. */
  look(): void {
    const view = this.#view!;
    if (this.#overtaken?.()) this.#stop();
    // Deferred until after the frame's reads, because each of these writes to the DOM.
    if (!this.#started) return queueMicrotask(() => this.#start(view));
    if (!this.isReady) return;
    this.#tracker.view = view;
    if (view.position.atRest) queueMicrotask(() => this.#tracker.note());
    const fill = this.#gaps.due(view, this.#host.preloadOffset);
    // After a failure, leaving the gap and coming back tries again.
    if (!fill) this.retry();
    else if (!this.#host.disabled) {
      queueMicrotask(() => {
        if (!this.state) void this.#run(fill, (error) => report(this.#host, 'load-more', error));
      });
    }
  }

  async load({ signal, reload }: LoadMoreDetail): Promise<boolean> {
    this.#linked.trail.adopt();
    // Any other load that is under way belongs to the feed's earlier state.
    if (reload) this.#stop();
    const more = await this.#linked.load(signal, reload);
    if (reload) this.#stop();
    return more;
  }

  retry(): void {
    if (this.state === 'error') this.#enter();
  }

  reset(rewind = true): void {
    this.#stop();
    this.#tracker.forget(rewind);
    this.#linked.forget();
    this.#gaps.invalidate();
  }

  /** Gives up a return or a gap's load. */
  #stop(): void {
    this.#work?.abort();
    this.#linked.trail.trim();
    this.#view?.release();
    this.#overtaken = undefined;
    this.#enter();
  }

  #start(view: FeedView): void {
    const host = this.#host;
    const { trail } = this.#linked;
    const tracker = this.#tracker;
    const { saved } = tracker;
    if (this.#started || view !== this.#view) return;
    const mayBeReturn = saved.enter();
    const isCopy = trail.adopt();
    const place = saved.load();
    const returns = place && mayBeReturn && !isCopy;
    if (returns && host.disabled) return;
    this.#started = true;
    this.#watch();
    tracker.accept();

    const { isPage, vertical } = view.position;
    if (returns) void this.#return(view, place);
    else if (isCopy) {
      this.#resume();
      this.#mutated();
      saved.hold(isPage, place?.held);
      // Libraries that restore a copy of the page seldom restore the scroll offsets of its boxes.
      if (vertical.atStart && (mayBeReturn || !isPage)) tracker.showPlace(view, place);
    }
    this.#changed();
  }

  async #return(view: FeedView, place: Place): Promise<void> {
    const host = this.#host;
    const { position } = view;
    const { url, keys } = place.pages[place.own];
    const { location } = windowOf(host);
    const { saved } = this.#tracker;
    this.#linked.trail.begin(place.pages.slice(0, place.own), { url, keys });
    this.#tracker.accept(url);
    const held = saved.hold(position.isPage, place.held);
    // Then nothing but the user has scrolled a new document, even before this script came.
    const startsAtTop =
      held && place.held && !location.hash && isOfEarlierDocument(windowOf(host), place);
    const overtaken = (): boolean =>
      view.isUsed || Boolean(startsAtTop && !position.vertical.atStart);
    if (overtaken()) return;
    this.#overtaken = overtaken;
    await this.#run(
      async (signal) => {
        await returnToPlace(place, this.#linked, view, signal);
        this.#overtaken = undefined;
      },
      (error) => {
        warn(host, `the reader's place could not be restored. ${(error as Error).message}`);
        this.#stop();
      },
    );
    if (this.#linked.trail.pages.length > 1) this.#resume();
  }

  async #run(
    work: (signal: AbortSignal) => Promise<void>,
    failed: (error: unknown) => void,
  ): Promise<void> {
    const { signal } = (this.#work = new AbortController());
    this.#enter('loading');
    try {
      await work(signal);
      if (!signal.aborted) this.#enter();
    } catch (error) {
      if (signal.aborted) return;
      this.#enter('error');
      failed(error);
    }
  }

  /** Tells the end's loader of the pages that it did not load itself. */
  #resume(): void {
    this.#end.resume(this.#linked.trail.pages.length - 1, this.#linked.ended);
  }

  #watch(): void {
    const [item = this.#host] = this.#linked.trail.items;
    let around: Node = this.#host;
    while (!around.contains(item)) around = around.parentNode!;
    this.#mutations.observe(around, {
      childList: true,
      subtree: true,
      attributeFilter: [TRAIL, ITEM_PAGE, 'href'],
    });
  }

  #mutated(): void {
    const { trail, link } = this.#linked;
    this.#gaps.invalidate();
    if (!trail.isOutdated) return;
    const earlier = this.#tracker.pagesSoFar;
    const named = earlier.pop()!;
    // With `update-url`, a morph may bring the page that the address names, and not the first.
    const isLater = earlier.length > 0 && named.next === targetOf(link);
    this.reset(!isLater);
    this.#end.reset();
    if (isLater) trail.begin(earlier);
  }

  #enter(state?: 'loading' | 'error'): void {
    if (state === this.state) return;
    this.state = state;
    this.#gaps.invalidate();
    this.#changed();
  }
}
