import { nothing, render, type RootPart, type TemplateResult } from 'lit';
import { asText } from '../data/field.js';

/** What a renderer returns. Strings are shown as text. */
export type Content = TemplateResult | Node | string | number | typeof nothing | null | undefined;

const litParts = new WeakMap<Element, RootPart>();

export const isNode = (value: unknown): value is Node => Boolean((value as Node | null)?.nodeType);

export const isNothing = (value: unknown): boolean =>
  value === null || value === undefined || value === nothing || value === false;

/** Shows a renderer's result in `container`. Lit is only brought in for what needs it. */
export function setContent(container: HTMLElement, value: unknown): void {
  const content = isNothing(value) ? '' : value;
  if (!litParts.has(container)) {
    if (isNode(content)) {
      if (container.firstChild !== content) container.replaceChildren(content);
      return;
    }
    if (typeof content !== 'object') {
      const text = asText(content);
      if (container.firstElementChild || container.textContent !== text)
        container.textContent = text;
      return;
    }
    container.replaceChildren();
  }
  litParts.set(container, render(content, container));
}

/** Lets async directives know that their row is gone. */
export function releaseContent(container: HTMLElement): void {
  litParts.get(container)?.setConnected(false);
}
