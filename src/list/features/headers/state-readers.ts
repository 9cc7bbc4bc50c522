const STATE_PROPERTY = /--sticky-(position|offset)/;
const verdicts = new WeakMap<CSSStyleSheet, { rules: number; reads: boolean }>();

function sheetReads(sheet: CSSStyleSheet): boolean {
  try {
    const { cssRules } = sheet;
    let verdict = verdicts.get(sheet);
    if (verdict?.rules !== cssRules.length) {
      const reads = [...cssRules].some((rule) => {
        const imported = (rule as CSSImportRule).styleSheet;
        return imported ? sheetReads(imported) : STATE_PROPERTY.test(rule.cssText);
      });
      verdicts.set(sheet, (verdict = { rules: cssRules.length, reads }));
    }
    return verdict.reads;
  } catch {
    // A style sheet from another origin cannot be read, so assume that it uses them.
    return true;
  }
}

/** Whether any CSS that reaches this header may use the properties that change with each frame. */
export function cssReadsState(header: Element): boolean {
  const slotted = [...header.querySelectorAll('slot')].flatMap((slot) => slot.assignedElements());
  return [header, ...slotted].some((element) => {
    const root = element.getRootNode() as Document;
    return (
      [element, ...element.querySelectorAll('*')].some(
        (part) =>
          part.shadowRoot ||
          /var\(\s*--sticky-(position|offset)/.test(part.getAttribute('style') ?? ''),
      ) || [...(root.styleSheets ?? []), ...(root.adoptedStyleSheets ?? [])].some(sheetReads)
    );
  });
}
