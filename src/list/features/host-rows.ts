import { NAMES, type Axis } from '../../core/scroll/axis.js';
import { createSlot } from '../dom/create-part.js';
import type { ListFeature, ListHandle } from '../dom/list-handle.js';
import { createPlaceholder } from '../dom/placeholder.js';
import type { Mounted, Row } from '../dom/row.js';
import { MISSING } from '../model/item-source.js';
import type { StickyContext } from './context.js';
import { idOf, type HeaderSupplier, type SectionSupplier } from './headers/section.js';

type Host = HTMLElement & { axis: Axis; controlled: boolean };

/** The element whose children are the host's rows: the list, or a `<div slot="rows">` in it. */
const rowParentOf = (list: HTMLElement): HTMLElement =>
  list.querySelector(':scope > div[slot="rows"]') ?? list;

/** Lays a `controlled` list out again whenever its host has rendered rows. */
export function hostRows(context: StickyContext<Host>): ListFeature {
  const { host, list } = context;
  context.createHostRows = () => new HostRows(host, list, list.parts.windowBox);
  return {
    willUpdate(changed, childrenChanged) {
      if (changed.has('controlled')) list.revise({ replaceRows: true });
      if (!host.controlled || !(childrenChanged || changed.has('controlled'))) return;
      const parent = rowParentOf(host);
      if (parent !== host) list.watch(parent, { childList: true });
      for (const child of parent.children)
        list.watch(child, {
          attributeFilter: ['data-index', 'data-header-index', 'data-header-level'],
        });
    },
  };
}

/**
 * Rows that the host renders as children with `data-index`. They are never moved: each is slotted
 * into a box of its own, which holds its estimated room until it arrives.
 */
class HostRows implements SectionSupplier {
  readonly deferred = true;
  readonly headers: HeaderSupplier = {
    show: ({ frame: { holder } }) => void (holder.firstChild ?? holder.append(this.#createSlot())),
    collect: (sections) =>
      this.#assign('data-header-index', sections, ({ frame }) => frame.holder.firstElementChild),
    rootOf: ({ element }) => element,
  };

  #host: Host;
  #list: ListHandle;
  #windowBox: HTMLElement;
  #slotCount = 0;

  constructor(host: Host, list: ListHandle, windowBox: HTMLElement) {
    this.#host = host;
    this.#list = list;
    this.#windowBox = windowBox;
  }

  show(row: Row): void {
    if (row.box) return;
    const { axis, ownerDocument } = this.#host;
    row.box = this.#createSlot();
    row.box.style.display = axis === 'vertical' ? 'flow-root' : 'grid';
    const standIn = row.box.appendChild(ownerDocument.createElement('div'));
    if (row.item === MISSING) standIn.append(createPlaceholder(this.#host));
    standIn.style.display = 'flow-root';
    standIn.style[NAMES[axis].size] = `${this.#list.layout.roomFor(row.place)}px`;
  }

  remove({ box }: Row): void {
    box?.remove();
  }

  container(): ParentNode {
    const parent = rowParentOf(this.#host);
    if (parent === this.#host) return this.#windowBox;
    return parent.shadowRoot ?? parent.attachShadow({ mode: 'open' });
  }

  collect(rows: Row[]): void {
    this.#assign('data-index', rows, ({ box }) => box);
    for (const row of rows) row.pending = Boolean(row.box && !row.element);
  }

  /** Slots each child that has this attribute into the row or header that it names. */
  #assign<T extends Mounted>(
    attribute: string,
    all: T[],
    slotOf: (mounted: T) => Element | null | undefined,
  ): void {
    const children = new Map<string, HTMLElement>();
    for (const child of rowParentOf(this.#host).children as Iterable<HTMLElement>) {
      const index = child.getAttribute(attribute);
      const level = Number(child.getAttribute('data-header-level') ?? 1);
      if (index) children.set(idOf({ index: Number(index), level }), child);
    }
    for (const mounted of all) {
      const slot = slotOf(mounted) as HTMLSlotElement | undefined;
      const child = (mounted.element = slot ? children.get(idOf(mounted)) : undefined);
      if (!child) continue;
      children.delete(idOf(mounted));
      if (child.slot !== slot!.name) child.slot = slot!.name;
    }
    // An element that now stands for a row outside the range must not show in its old place.
    // The focused one is spared, as WebKit would drop its caret before the host catches up.
    const { activeElement } = this.#host.getRootNode() as Document;
    for (const child of children.values())
      if (!child.contains(activeElement)) child.removeAttribute('slot');
  }

  #createSlot(): HTMLSlotElement {
    return createSlot(this.#host, `row-${this.#slotCount++}`);
  }
}
