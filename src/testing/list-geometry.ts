// Gives each list, and what is in it, a size and a place. Every other element keeps the DOM's answers.
import { LIST_PORT, type ListPort } from '../list/dom/list-port.js';

export interface LayoutSizes {
  /** The px that each list shows, along its axis. */
  viewportSize: number;
  /** The px of each row and header. */
  itemSize: number;
}

type List = HTMLElement & { axis: string; [LIST_PORT]: ListPort };
type Span = [start: number, size: number];

/** A list's size across its axis. */
const BREADTH = 1000;
const ANY_CHANGE = { subtree: true, childList: true, attributes: true };

let sizes: LayoutSizes | undefined;
const layouts = new WeakMap<List, { changes: MutationObserver; spans?: Map<Element, Span> }>();

/** Until a framework has rendered a row, the content of that row's slot stands in for it. */
const isRow = (box: Element): boolean =>
  box.hasAttribute('data-index') ||
  box.hasAttribute('data-header-index') ||
  box.parentElement instanceof HTMLSlotElement;

function listAround(node: Node | null): List | undefined {
  while (node && !(LIST_PORT in node)) node = node.parentNode ?? (node as ShadowRoot).host;
  return (node ?? undefined) as List | undefined;
}

function childrenOf(box: Element): Element[] {
  const assigned = box instanceof HTMLSlotElement ? box.assignedElements() : [];
  return assigned.length ? assigned : [...(box.shadowRoot ?? box).children];
}

const isAcross = (list: List): boolean => list.axis === 'horizontal';
const offsetOf = (list: List): number => (isAcross(list) ? list.scrollLeft : list.scrollTop);

/** Stacks the rows one after another in the list's window, and the boxes around them likewise. */
function layOut(list: List, changes: MutationObserver): Map<Element, Span> {
  const { parts, mounted } = list[LIST_PORT];
  const parked = new Set<unknown>(mounted.map(({ parked, element }) => parked && element));
  const spans = new Map<Element, Span>();
  function place(box: Element, start: number): number {
    let end = start;
    if (box.shadowRoot) changes.observe(box.shadowRoot, ANY_CHANGE);
    if (!isRow(box)) for (const child of childrenOf(box)) end = place(child, end);
    else if (!parked.has(box)) end += sizes!.itemSize;
    spans.set(box, [start, end - start]);
    return end;
  }
  place(parts.windowBox, 0);
  return spans;
}

/** A list asks for each row's place in turn, so its layout is kept until its DOM changes. */
function layoutOf(list: List): Map<Element, Span> {
  let kept = layouts.get(list);
  if (!kept) {
    layouts.set(list, (kept = { changes: new MutationObserver(() => (kept!.spans = undefined)) }));
    for (const root of [list, list.shadowRoot!]) kept.changes.observe(root, ANY_CHANGE);
  }
  if (kept.changes.takeRecords().length) kept.spans = undefined;
  return (kept.spans ??= layOut(list, kept.changes));
}

/** Where an element lies along its list's axis. What is in a row fills that row. */
function spanOf(list: List, element: Element): Span {
  const { runway, content, windowBox, total } = list[LIST_PORT].parts;
  if (element === list) return [0, sizes!.viewportSize];
  if (element === runway || element === content) return [-offsetOf(list), total];
  const spans = layoutOf(list);
  let box: Element | null = element;
  while (box && !spans.has(box)) box = box.parentElement;
  if (!box) return [0, 0];
  const [start, size] = spans.get(box)!;
  const margin = `margin-${isAcross(list) ? 'inline' : 'block'}-start`;
  const windowStart = parseFloat(windowBox.style.getPropertyValue(margin)) || 0;
  return [windowStart + start - offsetOf(list), size];
}

function rectOf(list: List, element: Element): DOMRect {
  const [start, size] = spanOf(list, element);
  return isAcross(list)
    ? new DOMRect(start, 0, size, BREADTH)
    : new DOMRect(0, start, BREADTH, size);
}

function scrollSize(list: List, element: Element, side: 'width' | 'height'): number {
  const isAlong = element === list && isAcross(list) === (side === 'width');
  return Math.max(rectOf(list, element)[side], isAlong ? list[LIST_PORT].parts.total : 0);
}

function scroll(list: List, element: Element, { top, left }: ScrollToOptions, from: number): void {
  const px = isAcross(list) ? left : top;
  if (element !== list || px === undefined) return;
  const max = Math.max(0, list[LIST_PORT].parts.total - sizes!.viewportSize);
  list[isAcross(list) ? 'scrollLeft' : 'scrollTop'] = Math.max(0, Math.min(from + px, max));
  requestAnimationFrame(() => list.dispatchEvent(new Event('scroll')));
}

const ANSWERS: Record<string, (list: List, element: Element, options: never) => unknown> = {
  getBoundingClientRect: rectOf,
  getClientRects: (list, element) => (list.closest('[hidden]') ? [] : [rectOf(list, element)]),
  clientWidth: (list, element) => rectOf(list, element).width,
  clientHeight: (list, element) => rectOf(list, element).height,
  offsetWidth: (list, element) => rectOf(list, element).width,
  offsetHeight: (list, element) => rectOf(list, element).height,
  scrollWidth: (list, element) => scrollSize(list, element, 'width'),
  scrollHeight: (list, element) => scrollSize(list, element, 'height'),
  scrollTo: (list, element, options) => scroll(list, element, options, 0),
  scrollBy: (list, element, options) => scroll(list, element, options, offsetOf(list)),
};

export function fakeListGeometry(given: LayoutSizes): void {
  const isInstalled = Boolean(sizes);
  sizes = given;
  if (isInstalled) return;
  const { prototype } = HTMLElement;
  for (const [name, answer] of Object.entries(ANSWERS)) {
    const own = Object.getOwnPropertyDescriptor(prototype, name);
    const original = own ?? Object.getOwnPropertyDescriptor(Element.prototype, name)!;
    function respond(this: Element, ...args: never[]): unknown {
      const list = listAround(this);
      if (list) return answer(list, this, args[0]);
      return (original.get ?? original.value).apply(this, args);
    }
    const replacement = original.get ? { get: respond } : { value: respond, writable: true };
    Object.defineProperty(prototype, name, { ...replacement, configurable: true });
  }
}
