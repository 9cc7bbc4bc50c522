/** Tells whether a template has changed, be its children its content or a framework's plain ones. */
export const fingerprintOf = (template?: HTMLTemplateElement): string | undefined =>
  template && template.innerHTML + template.childNodes.length;
