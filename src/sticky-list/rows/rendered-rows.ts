import type { Axis } from '../../core/scroll/axis.js';
import { guard } from '../../core/element/report.js';
import type { ListData } from '../data/list-data.js';
import { asText } from '../data/field.js';
import { StickyListHeader } from '../headers/sticky-list-header.js';
import type { StickyState } from '../model/sticky-geometry.js';
import { isNode, isNothing, releaseContent, setContent } from './content.js';
import type { Mounted, Row, RowSupplier, Section } from './row.js';
import type { BoundTemplate } from './template-binding.js';

type Renderer = (item: unknown, index: number) => unknown;

export interface Renderers extends HTMLElement {
  renderItem?: Renderer;
  renderHeader?: Renderer;
  renderHeaderState?: (item: unknown, state: StickyState<never>) => unknown;
  renderDivider?: (index: number) => unknown;
  reverse: boolean;
  axis: Axis;
}

export interface Templates {
  item?: BoundTemplate;
  header?: BoundTemplate;
}

/** In the document that defines the header's tag, which the list may have been moved out of. */
const create = (tag: string): HTMLElement => document.createElement(tag);

/** Rows made by the list's renderers or templates. None is ever reused for another item. */
export class RenderedRows implements RowSupplier {
  #host: Renderers;
  #templates: Templates;
  #data: () => ListData;
  /** One stable child: WebKit rebuilds a host's box whenever its children change, which stops it scrolling. */
  #container: HTMLElement;
  /** Clones share their inline style, which lets the browser share the computed one. */
  #blankRow: HTMLElement;
  /** Elements that show a Node the renderer made, and so would lose their state if rendered again. */
  #showingNodes = new WeakSet<Element>();

  constructor(host: Renderers, templates: Templates, data: () => ListData) {
    this.#host = host;
    this.#templates = templates;
    this.#data = data;
    this.#blankRow = this.#createBox('div');
    this.#container = Object.assign(create('div'), { slot: 'rows' });
  }

  showRow(row: Row, previous?: Mounted): void {
    const host = this.#host;
    const { renderItem, renderDivider } = host;
    const { item, index } = row;
    const box = (row.box = row.element ??= this.#blankRow.cloneNode() as HTMLElement);
    box.setAttribute('data-index', String(index));
    if (renderDivider && !box.firstChild) box.append(create('div'), create('div'));
    const content = renderDivider ? (box.firstChild as HTMLElement) : box;

    if (!this.#isCurrent(content, row, previous, renderItem)) {
      const rendered = guard(host, 'renderItem', () => {
        if (renderItem) this.#set(content, renderItem.call(host, item, index));
        else if (this.#templates.item) this.#templates.item.render(content, item, index);
        else setContent(content, asText(item));
        return true;
      });
      // A failed row must not go on showing its old item.
      if (!rendered) this.#set(content, null);
      if (!rendered || box.hasAttribute('data-error')) {
        box.toggleAttribute('data-error', !rendered);
        box.style.minWidth = box.style.minHeight = rendered ? '' : '24px';
      }
    }
    row.root = content.firstElementChild;

    if (!renderDivider) return;
    // A divider is named by the lower of its neighbours' indices.
    const between = host.reverse ? index - 1 : index;
    const wanted = this.#data().has(between) && this.#data().has(between + 1);
    guard(host, 'renderDivider', () =>
      setContent(box.lastChild as HTMLElement, wanted ? renderDivider.call(host, between) : null),
    );
  }

  showHeader(section: Section, previous?: Mounted): void {
    const host = this.#host;
    const { renderHeader } = host;
    const { item, index, element } = section;
    const template = this.#templates.header;
    if (host.renderHeaderState) {
      const initial = { index, position: 0, offset: 0, sticky: false, contentSize: 0 };
      this.headerStateChanged(section, section.frame.state ?? initial);
    } else if (!element || !this.#isCurrent(element, section, previous, renderHeader)) {
      guard(host, 'renderHeader', () => {
        if (template && !renderHeader) return template.render(this.#header(section), item, index);
        const content = renderHeader?.call(host, item, index);
        if (isNothing(content)) this.remove(section);
        else this.#set(this.#header(section), content);
      });
    }
    section.element?.setAttribute('data-header-index', String(index));
  }

  headerStateChanged(section: Section, state: StickyState): void {
    const host = this.#host;
    if (!host.renderHeaderState) return;
    guard(host, 'renderHeaderState', () =>
      setContent(
        this.#header(section),
        host.renderHeaderState!(section.item, state as StickyState<never>),
      ),
    );
  }

  remove(mounted: Row | Section): void {
    const { element } = mounted;
    if (!element) return;
    mounted.element = undefined;
    element.remove();
    releaseContent(element);
    if (this.#host.renderDivider)
      for (const part of element.children) releaseContent(part as HTMLElement);
  }

  container(): ParentNode {
    // A framework may have cleared the list's children.
    if (this.#container.parentNode !== this.#host) this.#host.append(this.#container);
    return this.#container;
  }

  collect(): boolean {
    return false;
  }

  dispose(): void {
    this.#container.remove();
  }

  /** A box that holds its content's margins, and in a horizontal list gives it the full height. */
  #createBox(tag: string): HTMLElement {
    const box = create(tag);
    box.style.cssText =
      this.#host.axis === 'vertical'
        ? 'display:flow-root'
        : 'display:grid;grid-auto-flow:column;flex:none';
    return box;
  }

  #header(section: Section): HTMLElement {
    return (section.element ??= section.frame.holder.appendChild(
      this.#createBox(StickyListHeader.tag),
    ));
  }

  #set(container: HTMLElement, content: unknown): void {
    setContent(container, content);
    this.#showingNodes[isNode(content) ? 'add' : 'delete'](container);
  }

  /** Whether a Node can stay: its item is the same, and its index is the same or does not matter. */
  #isCurrent(container: Element, now: Mounted, previous?: Mounted, renderer?: Renderer): boolean {
    if (!previous || !this.#showingNodes.has(container) || previous.item !== now.item) return false;
    const root = container.getRootNode() as Document;
    return (
      previous.index === now.index ||
      renderer?.length === 1 ||
      container.contains(root.activeElement)
    );
  }
}
