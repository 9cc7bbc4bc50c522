// Nodes may belong to another window, so nothing here relies on `instanceof`.

export const windowOf = (node: Node): typeof window => node.ownerDocument?.defaultView ?? window;

export const styleOf = (element: Element): CSSStyleDeclaration =>
  windowOf(element).getComputedStyle(element);

export const isElement = (value: unknown): value is HTMLElement =>
  (value as Node | null)?.nodeType === 1;

/** The element that scrolls the page. */
export const pageOf = ({ ownerDocument }: Element): Element =>
  ownerDocument.scrollingElement ?? ownerDocument.documentElement;

/** The parent as rendered: through slots and out of shadow roots. */
export function flatParent(node: Node): Element | null {
  return (
    (node as Element).assignedSlot ??
    node.parentElement ??
    (node.parentNode as ShadowRoot | null)?.host ??
    null
  );
}

/** The children as rendered: through slots and into open shadow roots. */
export function flatChildren(element: Element): Element[] {
  const assigned = (element as HTMLSlotElement).assignedElements?.();
  // Not `children`, which a form's field of that name would hide.
  return assigned?.length
    ? assigned
    : [...(element.shadowRoot ?? element).childNodes].filter(isElement);
}

/** The rendered children that have a box of their own. */
export function childBoxes(element: Element): Element[] {
  return flatChildren(element).flatMap((child) =>
    styleOf(child).display === 'contents' ? childBoxes(child) : child,
  );
}

export function flatContains(ancestor: Element, node: Node | null): boolean {
  while (node && node !== ancestor) node = flatParent(node);
  return node === ancestor;
}

export const precedes = (a: Node, b: Node): boolean =>
  a.nextSibling === b || Boolean(b.compareDocumentPosition(a) & Node.DOCUMENT_POSITION_PRECEDING);

/** The element that has the focus, within open shadow roots too. */
export function focusedIn(root: DocumentOrShadowRoot): HTMLElement | null {
  const focused = root.activeElement as HTMLElement | null;
  return (focused?.shadowRoot && focusedIn(focused.shadowRoot)) ?? focused;
}

/** The elements an event passes, innermost first. */
export const elementsOf = (event: Event): HTMLElement[] => event.composedPath().filter(isElement);

/** Whether an element lies over the page, and takes no part in the scrolling behind it. */
export const isLayer = (element: Element): boolean =>
  element.matches('dialog, :popover-open') || styleOf(element).position === 'fixed';

/** Whether an event's path passes a layer before it gets to `area`, and so is not for it. */
export const isInLayerAbove = (path: Element[], area: Element): boolean =>
  path.slice(0, path.indexOf(area)).some(isLayer);

/** Whether an element handles its own touches, as a canvas, a map or a slider does. */
export const keepsTouches = (element: Element): boolean => styleOf(element).touchAction === 'none';

/** Selects what has clicks and keys of its own. */
export const CONTROLS =
  'a[href], button, input, label, select, textarea, summary, audio, video[controls], [contenteditable], [tabindex]';

/** Whether keys and clicks on this element edit something. */
export const isEditable = (element: HTMLElement): boolean =>
  element.isContentEditable ||
  element.matches('textarea, select, input:not([type=button], [type=checkbox], [type=submit])');

export const prefersReducedMotion = (): boolean =>
  globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches;
