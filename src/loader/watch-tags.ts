/** Calls `found` for each custom element that is not defined, in the page or its open shadow roots, now or later. */
export function watchTags(found: (element: Element) => void): void {
  const awaited = new Set<string>();
  const observer = new MutationObserver((records) => {
    let searched: Node | undefined;
    for (const { addedNodes } of records)
      for (const node of addedNodes)
        // The parser reports every element, besides the ones around it.
        if (node.nodeType === 1 && !searched?.contains(node)) search((searched = node as Element));
  });
  const searchPage = (): void => watch(document);

  function watch(root: Document | ShadowRoot): void {
    observer.observe(root, { childList: true, subtree: true });
    for (const child of root.children) search(child);
  }

  function search(top: Element): void {
    visit(top);
    top.querySelectorAll('*').forEach(visit);
  }

  function visit(element: Element): void {
    const tag = element.localName;
    if (element.shadowRoot) watch(element.shadowRoot);
    if (!tag.includes('-') || customElements.get(tag)) return;
    found(element);
    if (awaited.has(tag)) return;
    awaited.add(tag);
    // No observer reports that an upgrade has attached a shadow root. Some names, such as SVG's font-face, are refused.
    customElements.whenDefined(tag).then(searchPage, () => {});
  }

  searchPage();
  // No observer reports that the parser has attached a declarative shadow root.
  document.addEventListener('DOMContentLoaded', searchPage);
}
