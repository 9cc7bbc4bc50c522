import { NAMES, type Axis } from '../../core/scroll/axis.js';
import { windowOf } from '../../core/page/dom.js';
import { emit } from '../../core/element/events.js';
import type { ListDriver } from '../list-driver.js';
import { setHeaderState } from '../rows/semantics.js';

/** After each layout pass, places a list's headers and tells of their state. */
export class ListHeaders {
  #host: HTMLElement & { axis: Axis };
  #driver: ListDriver;
  #paddingRule = '';
  #sheet?: CSSStyleSheet;

  constructor(host: HTMLElement & { axis: Axis }, driver: ListDriver) {
    this.#host = host;
    this.#driver = driver;
  }

  update(): void {
    const { stage, layout, viewport } = this.#driver;
    const { allSections, supplier, data } = stage.mounted;
    if (!data.hasSections) return;
    const view = { ...viewport.view, start: layout.start - layout.rows.lead };
    let cover = 0;
    for (const section of allSections) {
      const { frame, element } = section;
      if (!element) continue;
      if (!section.rows.length) {
        setHeaderState(section, 'sticky', false);
        continue;
      }
      if (!frame.atEnd && !frame.inLane) cover = Math.max(cover, frame.headerSize);
      const isNew = !frame.state;
      const state = frame.update(section.label ?? section.index, view);
      frame.publish(element, view.atRest);
      setHeaderState(section, 'sticky', frame.state!.sticky);
      if (!state) continue;
      supplier.headerStateChanged(section, state);
      // Being mounted is no change, unless the header is stuck from the start.
      if (!isNew || state.sticky) emit(element, 'sticky-change', state);
    }
    if (viewport.isOwn && cover && view.atRest) this.#clearHeaders(cover);
  }

  /** Scroll padding keeps the page keys from passing rows unseen beneath a stuck header. */
  #clearHeaders(cover: number): void {
    const root = this.#host.shadowRoot!;
    const { axis } = this.#host;
    const rule = `:host{scroll-padding-${NAMES[axis].logical}-start:${Math.ceil(cover)}px}`;
    if (rule === this.#paddingRule) return;
    // A sheet, because the host's own style attribute is the author's.
    if (!root.adoptedStyleSheets.includes(this.#sheet!)) {
      this.#sheet = new (windowOf(this.#host).CSSStyleSheet)();
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.#sheet];
    }
    this.#sheet!.replaceSync((this.#paddingRule = rule));
  }
}
