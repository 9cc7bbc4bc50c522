import { windowOf } from './dom.js';

/** Adds CSS to the element's document, leaving the DOM as it is. Returns the undo. */
export function addPageRules(element: Element, rules: string): () => void {
  const page = element.ownerDocument;
  const sheet = new (windowOf(element).CSSStyleSheet)();
  sheet.replaceSync(rules);
  page.adoptedStyleSheets.push(sheet);
  return () => {
    page.adoptedStyleSheets = page.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}
