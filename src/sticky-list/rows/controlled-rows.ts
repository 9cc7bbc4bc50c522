import { NAMES, type Axis } from '../../core/scroll/axis.js';
import { createSlot } from '../create-part.js';
import type { Row, RowSupplier, Section } from './row.js';

/** The element whose children are the host's rows: the list, or a `<div slot="rows">` in it. */
export const rowParentOf = (list: HTMLElement): HTMLElement =>
  list.querySelector(':scope > div[slot="rows"]') ?? list;

/**
 * Rows that the host renders as children with `data-index`. They are never moved: each is slotted
 * into a box of its own, which holds its estimated room until it arrives.
 */
export class ControlledRows implements RowSupplier {
  #host: HTMLElement & { axis: Axis };
  #windowBox: HTMLElement;
  #estimate: () => number;
  #slotCount = 0;

  constructor(host: HTMLElement & { axis: Axis }, windowBox: HTMLElement, estimate: () => number) {
    this.#host = host;
    this.#windowBox = windowBox;
    this.#estimate = estimate;
  }

  showRow(row: Row): void {
    if (row.box) return;
    const { axis, ownerDocument } = this.#host;
    row.box = this.#createSlot();
    row.box.style.display = axis === 'vertical' ? 'flow-root' : 'grid';
    const standIn = row.box.appendChild(ownerDocument.createElement('div'));
    standIn.style[NAMES[axis].size] = `${Math.round(this.#estimate())}px`;
  }

  showHeader({ frame: { holder } }: Section): void {
    if (!holder.firstChild) holder.append(this.#createSlot());
  }

  headerStateChanged(): void {}

  remove(mounted: Row | Section): void {
    (mounted as Row).box?.remove();
  }

  container(): ParentNode {
    const parent = rowParentOf(this.#host);
    if (parent === this.#host) return this.#windowBox;
    return parent.shadowRoot ?? parent.attachShadow({ mode: 'open' });
  }

  collect(sections: Section[]): boolean {
    const children = new Map<string, HTMLElement>();
    for (const child of rowParentOf(this.#host).children as Iterable<HTMLElement>) {
      const [index, header] = [
        child.getAttribute('data-index'),
        child.getAttribute('data-header-index'),
      ];
      if (index ?? header)
        children.set(index ? `row ${Number(index)}` : `header ${Number(header)}`, child);
    }
    const claim = (name: string, slot?: Element | null): HTMLElement | undefined => {
      const child = slot ? children.get(name) : undefined;
      if (child) children.delete(name);
      if (child && child.slot !== (slot as HTMLSlotElement).name)
        child.slot = (slot as HTMLSlotElement).name;
      return child;
    };

    let waiting = false;
    for (const section of sections) {
      section.element = claim(`header ${section.index}`, section.frame.holder.firstElementChild);
      for (const row of section.allRows) {
        row.root = row.element = claim(`row ${row.index}`, row.box);
        if (row.box && !row.element) waiting = true;
      }
    }
    // An element that now stands for a row outside the range must not show in its old place.
    // The focused one is spared, as WebKit would drop its caret before the host catches up.
    const { activeElement } = this.#host.getRootNode() as Document;
    for (const child of children.values())
      if (!child.contains(activeElement)) child.removeAttribute('slot');
    return waiting;
  }

  dispose(): void {}

  #createSlot(): HTMLSlotElement {
    return createSlot(this.#host, `row-${this.#slotCount++}`);
  }
}
