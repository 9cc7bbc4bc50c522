import { updateAttribute } from '../dom/semantics.js';

/** Attributes on one of the author's elements, which get their old values back. */
export class BorrowedAttributes {
  readonly element: Element;
  #originals = new Map<string, string | undefined>();

  constructor(element: Element) {
    this.element = element;
  }

  /** Undefined removes one, which may be a leftover in a copy of the DOM. */
  set(values: Record<string, unknown>): void {
    for (const [name, value] of Object.entries(values)) {
      if (!this.#originals.has(name))
        this.#originals.set(name, this.element.getAttribute(name) ?? undefined);
      updateAttribute(this.element, name, value);
    }
  }

  restore(): void {
    for (const [name, value] of this.#originals) updateAttribute(this.element, name, value);
    this.#originals.clear();
  }
}
