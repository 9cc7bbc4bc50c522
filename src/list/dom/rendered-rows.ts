import { guard } from '../../core/element/report.js';
import { NAMES, type Axis } from '../../core/scroll/axis.js';
import { createFor } from '../../core/element/registry.js';
import { asText } from '../data/fields/field.js';
import { MISSING } from '../model/item-source.js';
import type { Contents } from './content.js';
import type { ListHandle } from './list-handle.js';
import type { Previous, Row, RowSupplier } from './row.js';
import { createRowContainer } from './row-container.js';

export interface RenderingHost extends HTMLElement {
  axis: Axis;
  renderItem?: (item: never, index: number) => unknown;
}

/** Fills rows where there is no renderer. */
export interface RowTemplate {
  /** `again` is the row and what it showed, if it is being rendered for new data. */
  render(container: HTMLElement, item: unknown, index: number, again?: [Row, Previous]): void;
  forget(container: HTMLElement): void;
}

type RenderingList = Pick<ListHandle, 'layout'> & { contents: Contents };

/** A box that holds its content's margins, and in a horizontal list gives it the full height. */
export function createBox(host: RenderingHost, tag: string): HTMLElement {
  const box = createFor(host, tag);
  box.style.cssText =
    host.axis === 'vertical'
      ? 'display:flow-root;break-inside:avoid'
      : 'display:grid;grid-auto-flow:column;flex:none';
  return box;
}

/** Rows that the list renders. None is ever reused for another item. */
export class RenderedRows<Host extends RenderingHost = RenderingHost> implements RowSupplier {
  /** Makes what a row shows until its item has come. */
  placeholder?: (index: number) => Node;
  protected readonly host: Host;
  protected readonly list: RenderingList;
  #template?: RowTemplate;
  /** One stable child: WebKit rebuilds a host's box whenever its children change, which stops it scrolling. */
  #container: HTMLElement;
  /** Clones share their inline style, which lets the browser share the computed one. */
  #blankRow: HTMLElement;

  constructor(host: Host, list: RenderingList, template?: RowTemplate) {
    this.host = host;
    this.list = list;
    this.#template = template;
    this.#container = createRowContainer(host);
    this.#blankRow = createBox(host, 'div');
  }

  show(row: Row, previous: Previous): void {
    const { host, list } = this;
    const { renderItem } = host;
    const { contents } = list;
    const { item, index } = row;
    const box = (row.box = row.element ??= this.#blankRow.cloneNode() as HTMLElement);
    const content = this.contentOf(box);
    box.setAttribute('data-index', String(index));
    if (contents.isCurrent(content, row, previous, renderItem)) return;

    const pending = item === MISSING;
    const rendered =
      !pending &&
      guard(host, 'renderItem', () => {
        if (renderItem) contents.set(content, renderItem.call(host, item as never, index));
        else if (this.#template)
          this.#template.render(content, item, index, previous && [row, previous]);
        else contents.set(content, asText(item));
        return true;
      });
    // A failed row must not go on showing its old item.
    if (!rendered) {
      this.#template?.forget(content);
      contents.set(content, pending ? this.placeholder?.(index) : null);
    }
    if (rendered && !row.pending && !box.hasAttribute('data-error')) return;
    box.toggleAttribute('data-error', !rendered && !pending);
    box.toggleAttribute('data-placeholder', (row.pending = pending));
    const size = rendered ? '' : `${pending ? list.layout.roomFor(row.place) : 24}px`;
    box.style.setProperty(`min-${NAMES[host.axis].size}`, size);
  }

  remove({ element }: Row): void {
    if (!element) return;
    element.remove();
    const content = this.contentOf(element);
    this.#template?.forget(content);
    this.list.contents.release(content);
  }

  container(): ParentNode {
    // A framework may have cleared the list's children.
    if (this.#container.parentNode !== this.host) this.host.append(this.#container);
    return this.#container;
  }

  dispose(): void {
    this.#container.remove();
  }

  /** The element that shows the item: the box, unless that holds more. */
  contentOf(box: HTMLElement): HTMLElement {
    return box;
  }
}
