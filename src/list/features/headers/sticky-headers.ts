import type { PropertyValues } from 'lit';
import { emit, listen } from '../../../core/element/events.js';
import { elementsOf, windowOf } from '../../../core/page/dom.js';
import { animate } from '../../../core/page/frame.js';
import type { SizeWatcher } from '../../../core/page/size-watcher.js';
import { NAMES, type Axis } from '../../../core/scroll/axis.js';
import type { ListFeature, ListHandle } from '../../dom/list-handle.js';
import type { Row } from '../../dom/row.js';
import { ALL } from '../../model/order.js';
import { HeaderMenus } from './header-menus.js';
import { optionsOf, type HeaderOptions } from './header-options.js';
import { setHeaderState } from './header-semantics.js';
import type { ListContext } from './list-context.js';
import { MountedSections } from './mounted-sections.js';
import type { StickyView } from './sticky-frame.js';
import { stickySurroundings } from './sticky-surroundings.js';

type Host = HTMLElement & HeaderOptions & { axis: Axis; foldable: boolean };

/** After each pass, places a list's headers and tells of their state. */
export class StickyHeaders implements ListFeature, ListContext {
  readonly host: Host;
  readonly list: ListHandle;
  readonly sections: MountedSections;
  readonly followers = new Set<() => void>();

  #surroundings?: ReturnType<typeof stickySurroundings> & { restyles: number };
  #menus: HeaderMenus;
  #paddingRule = '';
  #sheet?: CSSStyleSheet;

  constructor(host: Host, list: ListHandle, sizes: SizeWatcher) {
    this.host = host;
    this.list = list;
    this.sections = new MountedSections(host, sizes);
    this.#menus = new HeaderMenus(host, () => list.requestLayout());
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

  afterLayout(): void {
    for (const follower of this.followers) follower();
    const { headers, supplier } = this.sections;
    if (!headers.length) return;
    const view = this.#view;
    let cover = 0;
    for (const section of headers) {
      const { frame, element } = section;
      if (!element) continue;
      if (section.parked) {
        setHeaderState(section, 'sticky', false);
        continue;
      }
      if (!frame.atEnd && !frame.inLane) cover = Math.max(cover, frame.headerSize);
      if (view.atRest) this.#menus.watch(element, frame);
      const isNew = !frame.state;
      const state = frame.update(section.label ?? section.index, view);
      frame.publish(element, view.atRest);
      setHeaderState(section, 'sticky', frame.state!.sticky);
      if (!state) continue;
      supplier.stateChanged?.(section, state);
      // Being mounted is no change, unless the header is stuck from the start.
      if (!isNew || state.sticky) emit(element, 'sticky-change', state);
    }
    if (cover && view.atRest && this.list.layout.position.reading?.scroller === 'own')
      this.#padScroller(cover);
  }

  /** How far into the viewport the rows under a section's header begin, if that header shows. */
  depthUnder(index: number): number | undefined {
    const frame = this.sections.headers.find(
      (section) => section.index === index && !section.parked,
    )?.frame;
    if (!frame || this.list.layout.position.state === 'hidden') return undefined;
    const view = this.#view;
    const depth = frame.bodyStart + frame.travel(view) - view.start;
    return depth > 0 && depth < view.size + frame.headerSize ? depth : undefined;
  }

  get #view(): StickyView {
    const { position, scroll, restyles } = this.list.layout;
    const { start, size, inset, atRest } = position.reading;
    if (this.#surroundings?.restyles !== restyles)
      this.#surroundings = { ...stickySurroundings(this.host, scroll!, this.host.axis), restyles };
    const { native, padding } = this.#surroundings;
    return { start: start - position.windowStart, size, inset, atRest, native, padding };
  }

  /** Scroll padding keeps the page keys from passing rows unseen beneath a stuck header. */
  #padScroller(cover: number): void {
    const { host } = this;
    const root = host.shadowRoot!;
    const rule = `:host{scroll-padding-${NAMES[host.axis].logical}-start:${Math.ceil(cover)}px}`;
    if (rule === this.#paddingRule) return;
    // A sheet, because the host's own style attribute is the author's.
    if (!root.adoptedStyleSheets.includes(this.#sheet!)) {
      this.#sheet = new (windowOf(host).CSSStyleSheet)();
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.#sheet];
    }
    this.#sheet!.replaceSync((this.#paddingRule = rule));
  }

  /** The browser scrolls the focus into view, but knows nothing of stuck headers. */
  #uncover(target: HTMLElement): void {
    const {
      focused,
      layout: { scroll },
    } = this.list;
    const { frame, element } =
      this.sections.headers.find(({ rows }) => rows.includes(focused as Row)) ?? {};
    if (
      !element ||
      !frame!.inFlow ||
      !scroll ||
      scroll.touching ||
      !target.matches(':focus-visible')
    )
      return;
    const { axis } = this.host;
    const { near, far } = NAMES[axis];
    const { holder, atEnd } = frame!;
    const [header, control] = [holder, target].map((box) => box.getBoundingClientRect());
    const isNear = atEnd === scroll[axis].sign < 0;
    const covered = isNear ? header[far] - control[near] : control[far] - header[near];
    if (covered > 1) scroll.scrollBy(axis, atEnd ? covered : -covered, 'key');
  }
}
