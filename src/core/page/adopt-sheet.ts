import { windowOf } from './dom.js';

/** Adds a style sheet to a document or a shadow root, until `signal` aborts. The DOM stays as it is. */
export function adoptSheet(
  root: Document | ShadowRoot,
  rules: string,
  signal?: AbortSignal,
): CSSStyleSheet {
  const sheet = new ((root as Document).defaultView ?? windowOf(root)).CSSStyleSheet();
  sheet.replaceSync(rules);
  root.adoptedStyleSheets.push(sheet);
  signal?.addEventListener('abort', () => dropSheet(root, sheet));
  return sheet;
}

export function dropSheet(root: Document | ShadowRoot, sheet: CSSStyleSheet): void {
  root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
}
