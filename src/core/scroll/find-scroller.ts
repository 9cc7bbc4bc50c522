import { AXES, NAMES, type Axis } from './axis.js';
import { childBoxes, flatChildren, flatParent, pageOf, styleOf, windowOf } from '../page/dom.js';
import { warn } from '../element/report.js';

/** Marks an element whose descendants are never the scroller: a virtual list's rows come and go. */
export const OPAQUE = Symbol.for('scrollwork.opaque');

/** Whether a node is, or is within, such an element. */
export function isInList(start: Node): boolean {
  let node: Node | null = start;
  while (node && !(OPAQUE in node)) node = node.parentNode ?? (node as ShadowRoot).host;
  return Boolean(node);
}

/** Marks an element that sits beside the body and is no part of it, such as an app bar. */
export const CHROME = Symbol.for('scrollwork.chrome');

/** Marks a scroller that only script may move; its overflow is hidden meanwhile. */
export const LOCKED = Symbol.for('scrollwork.locked');

/** The boxes that show within `parent`, without bars and the like. */
export const contentBoxes = (parent: Element): Element[] =>
  childBoxes(parent).filter((box) => !(CHROME in box) && box.getClientRects().length);

/** The root's overflow, or else the body's, belongs to the viewport and not to that element. */
export function givesOverflowToPage(element: Element): boolean {
  const { body, documentElement } = element.ownerDocument;
  return (
    element === documentElement ||
    (element === body && styleOf(documentElement).overflow === 'visible')
  );
}

/** Whether the user can scroll this element once its content overflows. */
export function isScroller(element: Element, axis?: Axis): boolean {
  const style = styleOf(element);
  return (
    (LOCKED in element ||
      // Firefox computes `overflow: visible` for it.
      element.localName === 'textarea' ||
      (axis ? [axis] : AXES).some((name) => /auto|scroll/.test(style[NAMES[name].overflow]))) &&
    !/^(none|contents|inline)$/.test(style.display) &&
    !givesOverflowToPage(element)
  );
}

/** The scrollers around a node, nearest first, ending with the page. */
export function scrollersAround(node: Element, axis?: Axis): Element[] {
  const scrollers: Element[] = [];
  for (let parent = flatParent(node); parent; parent = flatParent(parent)) {
    if (isScroller(parent, axis)) scrollers.push(parent);
  }
  return [...scrollers, pageOf(node)];
}

export const overflows = (element: Element, axis: Axis): boolean =>
  element[NAMES[axis].content] > element[NAMES[axis].client];

/** `overflow-x: hidden` on a page wrapper makes a scroller that only grows with its content. */
function onlyGrows(element: Element): boolean {
  return (
    element.clientHeight > windowOf(element).innerHeight &&
    styleOf(element).overflowX === 'hidden' &&
    !overflows(element, 'vertical')
  );
}

/** These scroll by themselves amid other content. */
const FIELDS_AND_CODE = 'textarea, select, pre, code';

/** Whether it is such a box, in more other content than the window can show. */
const isAmidPage = (element: Element, host: Element): boolean =>
  element.matches(FIELDS_AND_CODE) &&
  childBoxes(host).reduce((px, box) => px + box.clientHeight, -element.clientHeight) >
    windowOf(host).innerHeight;

function closestDescendant(host: Element): Element | undefined {
  const queue = [host];
  for (const element of queue) {
    if (isScroller(element) && !onlyGrows(element) && !isAmidPage(element, host)) return element;
    if (OPAQUE in element || styleOf(element).display === 'none') continue;
    for (const child of flatChildren(element)) queue.push(child);
  }
  return undefined;
}

/** The body is the only content, or the one child that a flex or grid parent gives its room to. */
function bodyWithin(parent: Element): Element | undefined {
  if (OPAQUE in parent) return undefined;
  const content = childBoxes(parent).filter(
    (child) =>
      !(CHROME in child) &&
      !child.matches('br, p:empty') &&
      child.getClientRects().length &&
      styleOf(child).position !== 'fixed',
  );
  const isGrid = styleOf(parent).display === 'grid';
  const body =
    content.length === 1
      ? content[0]
      : content.find(
          (child) =>
            Number(styleOf(child).flexGrow) > 0 ||
            (isGrid && child.clientHeight > parent.clientHeight / 2),
        );
  if (!body || body.matches(FIELDS_AND_CODE)) return undefined;
  if (!isScroller(body, 'vertical') || onlyGrows(body)) return bodyWithin(body);
  const isCarousel = overflows(body, 'horizontal') && !overflows(body, 'vertical');
  return isCarousel ? undefined : body;
}

/** The element with this id, in the host's own tree or one around it. */
export function findById(host: Element, id: string): Element | undefined {
  for (let node: Element | undefined = host; node;) {
    const root = node.getRootNode() as ShadowRoot;
    const found = root.getElementById?.(id) ?? root.getElementById?.(id.replace(/^#/, ''));
    if (found) return givesOverflowToPage(found) ? pageOf(found) : found;
    node = root.host;
  }
  return undefined;
}

/** The element that the host's `for` names. While the page loads, it may be still to come. */
export function namedScroller(host: Element & { for?: string }): Element | undefined {
  const named = host.for ? findById(host, host.for) : undefined;
  if (host.for && !named && host.ownerDocument.readyState === 'complete') {
    warn(host, `for is "${host.for}", but no element has that id.`);
  }
  return named;
}

/** The nearest scroller around a node that really scrolls, or else the page. */
export function nearestScroller(node: Element, axis?: Axis): Element {
  return scrollersAround(node, axis).find((e) => e === pageOf(node) || !onlyGrows(e))!;
}

/**
 * The host itself or its closest scrollable descendant; else the nearest scroller around it.
 * With `bodyOnly`, a text area, carousel or code block within the content does not count.
 */
export function findScroller(host: Element, bodyOnly = false): Element {
  const inside = bodyOnly && !isScroller(host) ? bodyWithin(host) : closestDescendant(host);
  return inside ?? nearestScroller(host);
}
