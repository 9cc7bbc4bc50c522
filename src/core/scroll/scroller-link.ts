import type { ReactiveController, ReactiveElement } from 'lit';
import { flatContains, flatParent } from '../page/dom.js';
import { listen } from '../element/events.js';
import { CHROME, findById, findScroller, namedScroller, OPAQUE } from './find-scroller.js';
import { schedule, unschedule, type FrameTask } from '../page/frame.js';
import { ScrollPosition } from './scroll-position.js';

declare global {
  interface HTMLElementEventMap {
    /** An element started or stopped being a scroller, which no observer would notice. */
    'scroller-change': CustomEvent<{ scroller: Element }>;
  }
}

interface ScrollerLinkOptions {
  /** A descendant counts only if it is the body. */
  bodyOnly?: boolean;
  /** Replaces the usual search; `for` still wins. */
  find?(): Element;
  /** For a host whose `for` may name something within the scroller. */
  scrollerFor?(named: Element): Element;
  /** The scroller is another one now, or none: undo what was done to the old one. */
  changed?(position: ScrollPosition | undefined, old: ScrollPosition | undefined): void;
  read?(position: ScrollPosition): void;
  write?(position: ScrollPosition): void;
}

type Host = ReactiveElement & { for?: string; isRunning: boolean };

/** Keeps an element subscribed to the scroller it works on, as content comes and goes. */
export class ScrollerLink implements ReactiveController {
  position?: ScrollPosition;

  #host: Host;
  #options: ScrollerLinkOptions;
  #connected?: AbortController;
  #unsubscribe?: () => void;
  #for?: string;
  #stale = false;
  #mutations?: MutationObserver;
  #task: FrameTask = { read: () => this.#find() };

  constructor(host: Host, options: ScrollerLinkOptions = {}) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  /** Null while the host is not in a document. */
  get scroller(): Element | null {
    if (this.#mutations) this.#mutated(this.#mutations.takeRecords());
    if (this.#stale || this.#for !== this.#host.for) this.#find();
    return this.position?.scroller ?? null;
  }

  /** Looks for the scroller again before the next paint. */
  invalidate(): void {
    this.#stale = true;
    schedule(this.#task);
  }

  hostConnected(): void {
    const host = this.#host;
    const { signal } = (this.#connected = new AbortController());
    const invalidate = (): void => this.invalidate();
    this.#mutations = new MutationObserver((records) => this.#mutated(records));
    listen(host, 'scroller-change', invalidate, signal);
    listen(host, 'slotchange', invalidate, signal);
    // Media queries and late style sheets make and unmake scrollers.
    listen(host.ownerDocument.defaultView ?? host, 'resize load', invalidate, signal);
    invalidate();
  }

  hostUpdated(): void {
    if (this.#for !== this.#host.for) this.invalidate();
  }

  hostDisconnected(): void {
    this.#connected?.abort();
    this.#mutations?.disconnect();
    unschedule(this.#task);
    this.#use(undefined);
  }

  /** Changes within a scroller cannot bring a closer one, and they are the frequent ones. */
  #mutated(records: MutationRecord[]): void {
    const scroller = this.position?.scroller;
    const matters = ({ target, type }: MutationRecord): boolean => {
      if (CHROME in target) return false;
      const start = type === 'attributes' ? flatParent(target) : target;
      for (let node: Node | null = start; node; node = flatParent(node)) {
        if (OPAQUE in node || node === scroller) return !scroller?.isConnected;
        if (node === this.#host) break;
      }
      return true;
    };
    const lost =
      this.#for && (!scroller?.isConnected || scroller !== findById(this.#host, this.#for));
    if (!this.#stale && records.length && (lost || records.some(matters))) this.invalidate();
  }

  #find(): void {
    const host = this.#host;
    this.#stale = false;
    this.#for = host.for;
    if (!host.isRunning) return;

    const { find, scrollerFor, bodyOnly } = this.#options;
    const named = namedScroller(host);
    const scroller =
      (named && scrollerFor?.(named)) ?? named ?? find?.() ?? findScroller(host, bodyOnly);
    this.#observe(scroller);
    if (scroller !== this.position?.scroller) this.#use(ScrollPosition.of(scroller));
  }

  #observe(scroller: Element): void {
    const host = this.#host;
    const content = {
      childList: true,
      subtree: true,
      attributeFilter: ['class', 'style', 'hidden'],
    };
    this.#mutations?.disconnect();
    this.#mutations?.observe(host, content);
    if (host.for) this.#mutations?.observe(host.getRootNode(), { childList: true, subtree: true });
    // An observer does not see into the shadow root that holds the scroller.
    const root = scroller.getRootNode();
    if (root !== host.getRootNode() && flatContains(host, scroller)) {
      this.#mutations?.observe(root, content);
    }
  }

  #use(position: ScrollPosition | undefined): void {
    const old = this.position;
    const { read, write, changed } = this.#options;
    this.#unsubscribe?.();
    this.position = position;
    this.#unsubscribe = position?.subscribe({
      read: () => read?.(position),
      write: () => write?.(position),
    });
    if (position !== old) changed?.(position, old);
  }
}
