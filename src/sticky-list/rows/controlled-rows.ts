import { NAMES, type Axis } from '../../core/axis.js';
import { createPart } from '../headers/sticky-frame.js';
import { arrange } from './arrange.js';
import type { Row, RowGroup, RowSupplier, Section } from './row.js';

/**
 * Rows that the host renders as children with `data-index`. They are never moved: each is slotted
 * into a box of its own, which holds its estimated room until it arrives.
 */
export class ControlledRows implements RowSupplier {
  #host: HTMLElement & { axis: Axis };
  #estimate: () => number;
  #slotCount = 0;

  constructor(host: HTMLElement & { axis: Axis }, estimate: () => number) {
    this.#host = host;
    this.#estimate = estimate;
  }

  showRow(row: Row): void {
    if (row.box) return;
    const standIn = createPart(this.#host, 'div', '');
    standIn.style[NAMES[this.#host.axis].size] = `${Math.round(this.#estimate())}px`;
    row.box = Object.assign(createPart(this.#host, 'slot', 'row'), {
      name: `row-${this.#slotCount++}`,
    });
    row.box.append(standIn);
  }

  showHeader(): void {}

  headerStateChanged(): void {}

  remove(mounted: Row | Section): void {
    (mounted as Row).box?.remove();
  }

  arrange(groups: RowGroup[], focused?: Row): boolean {
    const children = new Map<string, HTMLElement>();
    for (const child of this.#host.children as Iterable<HTMLElement>) {
      const { index, headerIndex } = child.dataset ?? {};
      if (index ?? headerIndex)
        children.set(index ? `row ${Number(index)}` : `header ${Number(headerIndex)}`, child);
    }
    const claim = (name: string, slot: string): HTMLElement | undefined => {
      const child = children.get(name);
      children.delete(name);
      if (child && child.slot !== slot) child.slot = slot;
      return child;
    };

    let waiting = false;
    for (const { slot, rows, section } of groups) {
      if (section) section.element = claim(`header ${section.index}`, section.slot);
      const boxed = rows.filter(({ box }) => box);
      arrange(
        slot,
        boxed.map(({ box }) => box!),
        focused?.box,
      );
      for (const row of boxed) {
        row.root = row.element = claim(`row ${row.index}`, (row.box as HTMLSlotElement).name);
        waiting ||= !row.element;
      }
    }
    // An element that now stands for a row outside the range must not show in its old place.
    for (const child of children.values()) child.removeAttribute('slot');
    return waiting;
  }
}
