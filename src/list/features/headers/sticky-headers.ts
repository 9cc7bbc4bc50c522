import type { PropertyValues } from 'lit';
import { emit, listen } from '../../../core/element/events.js';
import { adoptSheet } from '../../../core/page/adopt-sheet.js';
import { elementsOf } from '../../../core/page/dom.js';
import { animate } from '../../../core/page/frame.js';
import { NAMES, type Axis } from '../../../core/scroll/axis.js';
import { ALL } from '../../model/order.js';
import { optionsOf, type HeaderOptions } from './header-options.js';
import { stickySurroundings } from './sticky-surroundings.js';
import { setHeaderState } from './header-semantics.js';
import { MountedSections } from './mounted-sections.js';
import { lineageOf, type Section } from './section.js';
import type { HeaderMenus } from './header-menus.js';
import type { SizeWatcher } from '../../../core/page/size-watcher.js';
import type { ListFeature, ListHandle } from '../../dom/list-handle.js';
import type { ListParts } from '../../dom/parts.js';
import type { ListContent, Row } from '../../dom/row.js';
import type { HeldRow } from '../../model/anchor.js';
import type { ListContext } from './list-context.js';
import type { StickyView } from './sticky-frame.js';

type Host = HTMLElement & HeaderOptions & { axis: Axis; foldable: boolean };

/** After each pass, places a list's headers and tells of their state. */
export class StickyHeaders implements ListFeature, ListContext {
  readonly host: Host;
  readonly list: ListHandle;
  readonly sections: MountedSections;
  readonly followers = new Set<() => void>();

  #surroundings?: ReturnType<typeof stickySurroundings> & { restyles: number };
  #parts: ListParts;
  /** Set by the feature for menus. */
  menus?: HeaderMenus;
  #paddingRule = '';
  #sheet?: CSSStyleSheet;

  constructor(host: Host, list: ListHandle, parts: ListParts, sizes: SizeWatcher) {
    this.#parts = parts;
    this.host = host;
    this.list = list;
    this.sections = new MountedSections(host, sizes);
  }

  connect(signal: AbortSignal): void {
    const uncoverSoon = (event: Event): void => {
      const [target] = elementsOf(event);
      animate(() => (this.#uncover(target), false));
    };
    listen(this.host, 'focusin', uncoverSoon, signal);
  }

  willUpdate(changed: PropertyValues): void {
    this.sections.options = optionsOf(this.host);
    if (changed.has('renderHeader') || changed.has('renderHeaderState'))
      this.list.revise({ refresh: [ALL] });
  }

  updated(_: unknown, revised?: ListContent): void {
    // Levels take several layers, which must all stay below the page's bars.
    if (revised)
      this.#parts.content.style.isolation = revised.source.sections?.isNested ? 'isolate' : '';
  }

  afterLayout(): void {
    for (const follower of this.followers) follower();
    const { headers, supplier } = this.sections;
    const { head, position } = this.list.layout;
    if (!headers.length && !head) return;
    const view = this.#view;
    let cover = 0;
    for (const section of headers) {
      const { frame, element } = section;
      if (!element) continue;
      if (section.parked) {
        setHeaderState(section, 'sticky', false);
        continue;
      }
      cover = Math.max(cover, coverOf(section, false));
      if (view.atRest) this.menus?.watch(element, frame);
      const isNew = !frame.state;
      const state = frame.update(section.label ?? section.index, viewWithin(section.parent, view));
      frame.publish(element, view.atRest);
      setHeaderState(section, 'sticky', frame.state!.sticky);
      if (!state) continue;
      supplier.stateChanged?.(section, state);
      // A newly mounted header fires no event, unless it is already stuck.
      if (!isNew || state.sticky) emit(element, 'sticky-change', state);
    }
    if (view.atRest && position.reading.scroller === 'own' && (cover || head))
      this.#padScroller(cover + (head?.offsetHeight ?? 0));
  }

  /** Where a section's first row has to be for its header to stay, if that header shows. */
  rowUnder(index: number, level: number): Omit<HeldRow, 'place'> | undefined {
    const section = this.sections.headers.find(
      (other) => other.index === index && other.level === level && !other.parked,
    );
    if (!section || this.list.layout.position.state === 'hidden') return undefined;
    const { frame } = section;
    const view = this.#view;
    const depth = frame.bodyStart + frame.travel(viewWithin(section.parent, view)) - view.start;
    if (depth <= 0 || depth >= view.size + frame.headerSize) return undefined;
    // The headers of the levels within come between, and their sizes are not known yet.
    const cover = coverOf(section, false);
    const hasInner = level < section.levels && frame.inFlow;
    return { depth, depthFor: hasInner ? (row) => depth + row.coverStart - cover : undefined };
  }

  get #view(): StickyView {
    const { position, scroll, restyles } = this.list.layout;
    const { start, size, inset, atRest } = position.reading;
    if (this.#surroundings?.restyles !== restyles)
      this.#surroundings = {
        ...stickySurroundings(this.#parts.runway, scroll!, this.host.axis),
        restyles,
      };
    const { native, padding } = this.#surroundings;
    return { start: start - position.windowStart, size, inset, atRest, native, padding };
  }

  /** Scroll padding keeps the page keys from passing rows unseen beneath a stuck header. */
  #padScroller(cover: number): void {
    const { host } = this;
    const root = host.shadowRoot!;
    const px = Math.ceil(cover);
    // A control in the head lies within that padding, and must not be scrolled to.
    const rule = `:host{scroll-padding-${NAMES[host.axis].logical}-start:${px}px}.head *{scroll-margin-block:${-px}px ${px}px}`;
    if (rule === this.#paddingRule) return;
    // Use a style sheet, because the host's style attribute belongs to the author.
    if (!root.adoptedStyleSheets.includes(this.#sheet!)) this.#sheet = adoptSheet(root, '');
    this.#sheet!.replaceSync((this.#paddingRule = rule));
  }

  /** The browser scrolls the focus into view, but knows nothing of stuck headers. */
  #uncover(target: HTMLElement): void {
    const {
      focused,
      layout: { scroll, head },
    } = this.list;
    if (!scroll || scroll.touching || !target.matches(':focus-visible')) return;
    const covers: { holder: Element; atEnd?: boolean }[] = this.sections.headers
      .filter(
        ({ rows, element, frame }) => element && frame.inFlow && rows.includes(focused as Row),
      )
      .map(({ frame }) => frame);
    if (head && focused && !focused.level) covers.push({ holder: head });
    const { axis } = this.host;
    const { near, far } = NAMES[axis];
    const control = target.getBoundingClientRect();
    let distance = 0;
    for (const { holder, atEnd = false } of covers) {
      const header = holder.getBoundingClientRect();
      const isNear = atEnd === scroll[axis].sign < 0;
      const covered = isNear ? header[far] - control[near] : control[far] - header[near];
      if (covered > Math.max(1, Math.abs(distance))) distance = atEnd ? covered : -covered;
    }
    if (distance) scroll.scrollBy(axis, distance, 'key');
  }
}

/** The px that a section's header and those around it cover at one edge. */
const coverOf = (section: Section | undefined, atEnd: boolean): number =>
  lineageOf(section).reduce(
    (sum, { frame }) => sum + (frame.inLane || frame.atEnd !== atEnd ? 0 : frame.headerSize),
    0,
  );

/** What a section's headers leave of the viewport to those within it. */
function viewWithin(section: Section | undefined, view: StickyView): StickyView {
  if (!section) return view;
  const { inset, size, padding } = view;
  const end = coverOf(section, true);
  return {
    ...view,
    inset: inset + coverOf(section, false),
    size: size - end,
    padding: { ...padding, end: padding.end - end },
  };
}
