import { guard } from '../../../core/element/report.js';
import type { Axis } from '../../../core/scroll/axis.js';
import { isNothing, type Contents } from '../../dom/content.js';
import { createBox, type RenderedRows, type RowTemplate } from '../../dom/rendered-rows.js';
import type { Previous, Row } from '../../dom/row.js';
import type { StickyState } from '../../model/sticky-geometry.js';
import { MISSING } from '../../model/item-source.js';
import type { HeaderSupplier, Section } from './section.js';
import { StickyListHeader } from './sticky-list-header.js';

interface Host extends HTMLElement {
  axis: Axis;
  renderHeader?: (item: never, index: number, level: number) => unknown;
  renderHeaderState?: (item: never, state: StickyState<never>, level: number) => unknown;
}

/** Headers made by the list's renderers or its template. */
export class RenderedHeaders implements HeaderSupplier {
  #host: Host;
  #contents: Contents;
  #rows: RenderedRows;
  #templateFor: (level: number) => RowTemplate | undefined;

  constructor(
    host: Host,
    contents: Contents,
    rows: RenderedRows,
    templateFor: (level: number) => RowTemplate | undefined,
  ) {
    this.#host = host;
    this.#contents = contents;
    this.#rows = rows;
    this.#templateFor = templateFor;
  }

  show(section: Section, previous: Previous): void {
    const host = this.#host;
    const { renderHeader } = host;
    const { item, index, element, level, levels } = section;
    const template = this.#templateFor(level);
    if (item === MISSING) this.remove(section);
    else if (host.renderHeaderState) {
      const initial = { index, position: 0, offset: 0, sticky: false, contentSize: 0 };
      this.stateChanged(section, section.frame.state ?? initial);
    } else if (!element || !this.#contents.isCurrent(element, section, previous, renderHeader)) {
      guard(host, 'renderHeader', () => {
        if (template && !renderHeader) return template.render(this.#boxOf(section), item, index);
        const content = renderHeader?.call(host, item as never, index, level);
        if (isNothing(content)) this.remove(section);
        else this.#contents.set(this.#boxOf(section), content);
      });
    }
    section.element?.setAttribute('data-header-index', String(index));
    if (levels > 1) section.element?.setAttribute('data-header-level', String(level));
  }

  stateChanged(section: Section, state: StickyState): void {
    const host = this.#host;
    if (!host.renderHeaderState || section.item === MISSING) return;
    guard(host, 'renderHeaderState', () =>
      this.#contents.set(
        this.#boxOf(section),
        host.renderHeaderState!(section.item as never, state as StickyState<never>, section.level),
      ),
    );
  }

  remove(section: Section): void {
    const { element } = section;
    if (!element) return;
    section.element = undefined;
    element.remove();
    this.#contents.release(element);
  }

  rootOf({ box }: Row): Element | null | undefined {
    return box && this.#rows.contentOf(box).firstElementChild;
  }

  #boxOf(section: Section): HTMLElement {
    return (section.element ??= section.frame.holder.appendChild(
      createBox(this.#host, StickyListHeader.tag),
    ));
  }
}
