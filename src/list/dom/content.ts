import type { nothing, render, RenderOptions, RootPart, TemplateResult } from 'lit';
import { asText } from '../data/fields/field.js';
import type { Mounted, Previous } from './row.js';
import { creationScopeOf } from '../../core/element/registry.js';
import { setText } from './set-text.js';

/** What a renderer returns. Strings are shown as text. */
export type Content = TemplateResult | Node | string | number | typeof nothing | null | undefined;

const isNode = (value: unknown): value is Node => Boolean((value as Node | null)?.nodeType);

export const isNothing = (value: unknown): boolean =>
  value === null || value === undefined || value === Symbol.for('lit-nothing') || value === false;

/** Shows what one list's renderers return, and tells Lit's async directives when that comes and goes. */
export class Contents {
  /** Set for a list that has a renderer. */
  renderTemplate!: typeof render;

  #litParts = new Map<Element, RootPart>();
  /** Containers of a Node that a renderer made, which would lose its state if rendered again. */
  #showingNodes = new WeakSet<Element>();

  #options: RenderOptions;

  constructor(host: Element) {
    this.#options = { creationScope: creationScopeOf(host) };
  }

  /** Lit is only brought in for what needs it. */
  set(container: HTMLElement, value: unknown): void {
    const content = isNothing(value) ? '' : value;
    this.#showingNodes[isNode(content) ? 'add' : 'delete'](container);
    if (!this.#litParts.has(container)) {
      if (isNode(content)) {
        if (container.firstChild !== content) container.replaceChildren(content);
        return;
      }
      if (typeof content !== 'object') {
        return setText(container, asText(content));
      }
      container.replaceChildren();
    }
    this.#litParts.set(container, this.renderTemplate(content, container, this.#options));
  }

  /** Whether a Node can stay: its item is the same, and its index is the same or does not matter. */
  isCurrent(
    container: Element,
    now: Mounted,
    previous: Previous,
    renderer?: { length: number },
  ): boolean {
    if (!previous || !this.#showingNodes.has(container) || previous.item !== now.item) return false;
    const root = container.getRootNode() as Document;
    return (
      previous.index === now.index ||
      renderer?.length === 1 ||
      now.edited ||
      container.contains(root.activeElement)
    );
  }

  /** For a container that is gone for good. */
  release(container: Element): void {
    this.#litParts.get(container)?.setConnected(false);
    this.#litParts.delete(container);
  }

  setConnected(connected: boolean): void {
    for (const part of this.#litParts.values()) part.setConnected(connected);
  }
}
