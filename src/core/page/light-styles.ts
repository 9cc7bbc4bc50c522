import type { CSSResult } from 'lit';
import { windowOf } from './dom.js';
import { shared } from './shared.js';

interface Adopted {
  sheet: CSSStyleSheet;
  users: number;
}

const adopted = shared('light-styles', () => new WeakMap<Node, Map<string, Adopted>>());

/**
 * Adds styles to the element's document or shadow root, until `signal` aborts. They reach any depth
 * of the author's tree, which `::slotted` cannot.
 */
export function adoptLightStyles(
  element: Element,
  { cssText }: CSSResult,
  signal: AbortSignal,
): void {
  const root = element.getRootNode() as Document | ShadowRoot;
  if (!element.ownerDocument.defaultView) return;
  const sheets = adopted.get(root) ?? new Map<string, Adopted>();
  const entry = sheets.get(cssText) ?? { sheet: new (windowOf(element).CSSStyleSheet)(), users: 0 };
  adopted.set(root, sheets.set(cssText, entry));
  if (!entry.users++) {
    entry.sheet.replaceSync(cssText);
    root.adoptedStyleSheets = [entry.sheet, ...root.adoptedStyleSheets];
  }
  signal.addEventListener('abort', () => {
    if (--entry.users) return;
    sheets.delete(cssText);
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== entry.sheet);
  });
}
