import type { CSSResult } from 'lit';
import { adoptSheet, dropSheet } from './adopt-sheet.js';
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
  const entry = sheets.get(cssText) ?? { sheet: adoptSheet(root, cssText), users: 0 };
  adopted.set(root, sheets.set(cssText, entry));
  // The root's own sheets come later, so that their rules win.
  if (!entry.users++) root.adoptedStyleSheets.unshift(root.adoptedStyleSheets.pop()!);
  signal.addEventListener('abort', () => {
    if (--entry.users) return;
    sheets.delete(cssText);
    dropSheet(root, entry.sheet);
  });
}
