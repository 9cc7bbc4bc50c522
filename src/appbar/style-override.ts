/** Inline styles that are written only when they change, and can be taken back. */
export class StyleOverride {
  #element: HTMLElement;
  #originals = new Map<string, string>();

  constructor(element: Element) {
    this.#element = element as HTMLElement;
  }

  /** Not kept: in WebKit, the `style` of an element that the parser is still constructing goes dead. */
  get #style(): CSSStyleDeclaration {
    return this.#element.style;
  }

  /** Undefined restores what the author had. Returns whether anything changed. */
  set(values: Record<string, string | number | undefined>): boolean {
    let changed = false;
    for (const [name, value] of Object.entries(values)) {
      const current = this.#style.getPropertyValue(name);
      if (value !== undefined && !this.#originals.has(name)) this.#originals.set(name, current);
      const next = String(value ?? this.#originals.get(name) ?? current);
      if (value === undefined) this.#originals.delete(name);
      if (next === current) continue;
      this.#style.setProperty(name, next);
      changed ||= this.#style.getPropertyValue(name) !== current;
    }
    return changed;
  }

  restore(): void {
    for (const name of this.#originals.keys()) this.set({ [name]: undefined });
  }
}

export const px = (length: number): string => `${Math.round(length * 100) / 100}px`;
