import { emit, listen } from '../core/element/events.js';
import { elementsOf, flatContains, pageOf, styleOf, windowOf } from '../core/page/dom.js';
import { SizeWatcher } from '../core/page/size-watcher.js';
import { AXES, NAMES } from '../core/scroll/axis.js';
import { findById, nearestScroller, scrollersAround } from '../core/scroll/find-scroller.js';
import { coveredStart, spanInView } from '../core/scroll/reading-area.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { ScrollerLink } from '../core/scroll/scroller-link.js';
import { viewportOf } from '../core/scroll/viewport.js';
import { watchDistantScroller } from './distant-scroller.js';
import { stopsFor } from './section-stops.js';

interface Place {
  section: Element;
  /** The scroll offset that puts the section just below whatever covers the view. */
  top: number;
  covered: number;
}

/** The element of this page that a link leads to. */
function targetOf(link: HTMLAnchorElement): Element | undefined {
  const { ownerDocument, hash } = link;
  const [address] = link.getAttribute('href')!.split('#');
  if (!hash || (address && link.href.split('#')[0] !== ownerDocument.URL.split('#')[0]))
    return undefined;
  // Unlike `decodeURIComponent`, this does not throw on a stray percent sign.
  const id = new URLSearchParams(`id=${hash.slice(1).replace(/[+&]/g, encodeURIComponent)}`).get(
    'id',
  )!;
  return findById(link, id) ?? ownerDocument.getElementsByName(id)[0];
}

/** Scrolls only the boxes around the link that do not also hold what is being read. */
function reveal(link: Element, read: Element): void {
  for (const box of scrollersAround(link)) {
    if (box === pageOf(box) || flatContains(box, read)) return;
    const [rect, view] = [link.getBoundingClientRect(), viewportOf(box)];
    for (const { near, far } of AXES.map((axis) => NAMES[axis])) {
      const [before, after] = [rect[near] - view[near], rect[far] - view[far]];
      if (before * after > 0) box.scrollBy({ [near]: (before + after) / 2, behavior: 'instant' });
    }
  }
}

/** Finds the section that is being read, and marks the host's link to it. */
export class SectionTracker {
  readonly link: ScrollerLink;

  #host: HTMLElement;
  #targets = new Map<HTMLAnchorElement, Element | undefined>();
  #places: Place[] = [];
  #stops: number[] = [];
  /** The section that a link has led to, until the reader scrolls on. */
  #followed?: { section?: Element | null; inputCount: number };
  #current: Element | null = null;
  #announced: Element | null = null;
  #currentLink?: Element;
  /** The links may be hidden when their section changes, as in a closed menu. */
  #sizes = new SizeWatcher(({ target }) => (reveal(target, this.#current!), false));

  constructor(host: ConstructorParameters<typeof ScrollerLink>[0]) {
    this.#host = host;
    this.link = new ScrollerLink(host, {
      find: () => this.#findScroller(),
      changed: () => this.#follow(),
      read: (position) => this.#read(position),
      write: () => this.#mark(),
    });
  }

  connect(signal: AbortSignal): void {
    watchDistantScroller(this.#host, this.link, signal);
    const onClick = (event: Event): void => {
      const link = elementsOf(event).find(({ localName }) => localName === 'a');
      if (link) this.#follow(this.#targets.get(link as HTMLAnchorElement));
    };
    listen(this.#host, 'click', onClick, signal);
    listen(windowOf(this.#host), 'hashchange load', () => this.#follow(), signal);
    signal.addEventListener('abort', () => {
      this.#current = this.#announced = null;
      this.#mark();
    });
  }

  #findScroller(): Element {
    const links = [...this.#host.querySelectorAll<HTMLAnchorElement>('a[href]')];
    this.#targets = new Map(links.map((link) => [link, targetOf(link)]));
    // The first link may be one to the top of the page, outside the box that scrolls.
    const last = [...this.#targets.values()].findLast((target) => target?.getClientRects().length);
    return last ? nearestScroller(last, 'vertical') : pageOf(this.#host);
  }

  #follow(section = this.#host.ownerDocument.querySelector(':target')): void {
    const { position } = this.link;
    this.#followed = position && { section, inputCount: position.inputCount };
    position?.invalidate();
  }

  #measure(position: ScrollPosition): void {
    const { offset, max, viewport } = position.vertical;
    const sections = [...new Set(this.#targets.values())].filter(
      (target) => target?.getClientRects().length && flatContains(position.scroller, target),
    ) as Element[];
    const covered = sections.length ? coveredStart(position, 'vertical', sections.at(-1)!) : 0;
    this.#places = sections
      .map((section) => {
        const [start] = spanInView(position, 'vertical', section);
        const margin = parseFloat(styleOf(section).scrollMarginTop);
        return { section, covered, top: offset + start - margin - covered };
      })
      .sort((a, b) => a.top - b.top);
    const tops = this.#places.map(({ top }) => top);
    this.#stops = stopsFor(tops, viewport - covered, max);
  }

  #read(position: ScrollPosition): void {
    if (!position.onlyScrolled) this.#measure(position);
    const { offset, delta, max, atEnd } = position.vertical;
    if (delta && position.inputCount !== this.#followed?.inputCount) this.#followed = undefined;
    // A short section, or one near the end, is not at the reading line when its link has led to it.
    const followed = this.#places.find(
      ({ section, top, covered }) =>
        section === this.#followed?.section &&
        offset < top + covered + 2 &&
        (offset > top - 2 || atEnd),
    );
    const passed = max ? this.#stops.findLastIndex((stop) => stop < offset + 1) : 0;
    this.#current = (followed ?? this.#places[passed])?.section ?? null;
  }

  #mark(): void {
    const section = this.#current;
    let current: HTMLAnchorElement | undefined;
    for (const [link, target] of this.#targets) {
      if (target === section) current ??= link;
      // The author's own `aria-current="page"` is left as it is.
      if ((link.ariaCurrent === 'location') !== (target === section))
        link.ariaCurrent = target === section ? 'location' : null;
    }
    if (current !== this.#currentLink) {
      this.#sizes.disconnect();
      if ((this.#currentLink = current)) this.#sizes.observe(current);
    }
    if (section !== this.#announced)
      emit(this.#host, 'section-change', {
        section: (this.#announced = section),
        link: current ?? null,
      });
  }
}
