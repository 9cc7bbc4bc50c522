// Gives room to the text that would touch the sheet's sides. A `::slotted` rule could not: it
// reaches no nested heading, loses to a CSS reset, and would add to the author's own margins.
import { childBoxes, isElement, styleOf } from '../core/page/dom.js';
import { Overrides } from '../core/page/overrides.js';
import { watchTreeUntil } from '../core/page/until.js';
import { isInList, isScroller } from '../core/scroll/find-scroller.js';

const ROOM = 'var(--sheet-padding,16px)';

/** Lists, media and other components are made to reach the edges. */
const reachesEdges = (box: Element): boolean =>
  box.matches('ul, ol, menu, table, img, picture, video, canvas, svg, iframe, [role^=list]') ||
  box.localName.includes('-') ||
  (isScroller(box) && !isInline(box));

const isInline = (box: Element): boolean => styleOf(box).display.startsWith('inline');

const holdsEdgeContent = (box: Element): boolean =>
  childBoxes(box).some(
    (child) => !isInline(child) && (reachesEdges(child) || holdsEdgeContent(child)),
  );

function hasOwnRoom(box: Element): boolean {
  const { paddingLeft, paddingRight, marginLeft, marginRight } = styleOf(box);
  return [paddingLeft, paddingRight, marginLeft, marginRight].some(parseFloat);
}

/** Whether text or controls lie directly in the box, with no block of their own. */
function hasLooseContent(box: Element): boolean {
  const slot = box.querySelector<HTMLSlotElement>(':scope > slot');
  return [...(slot?.assignedNodes({ flatten: true }) ?? box.childNodes)].some((node) =>
    isElement(node)
      ? isInline(node) && !reachesEdges(node)
      : node.nodeType === Node.TEXT_NODE && node.textContent!.trim(),
  );
}

/** The boxes to pad: those with loose content or a row, and no list that would be indented too. */
function bareBoxes(box: Element): Element[] {
  if (reachesEdges(box) || hasOwnRoom(box)) return [];
  return bareWithin(box);
}

function bareWithin(box: Element): Element[] {
  const { display, flexDirection } = styleOf(box);
  const isRow = display === 'flex' && flexDirection === 'row';
  const blocks = childBoxes(box).filter((child) => !isInline(child));
  const isBare = (isRow ? box.textContent!.trim() : hasLooseContent(box)) && !holdsEdgeContent(box);
  return isBare && (isRow || !blocks.some(hasOwnRoom)) ? [box] : blocks.flatMap(bareBoxes);
}

/** Keeps the bare text in these parts of the sheet padded, until `signal` aborts. */
export function padBareText(host: Element, parts: Element[], signal: AbortSignal): void {
  let styles: Overrides[] = [];
  const unpad = (): void => styles.forEach((style) => style.restore());
  const pad = (): void => {
    unpad();
    styles = parts.flatMap(bareWithin).map((box) => new Overrides(box));
    for (const style of styles) style.set({ 'padding-inline': ROOM });
  };
  watchTreeUntil(
    host,
    (records) => records.some(({ target }) => !isInList(target)) && pad(),
    signal,
  );
  signal.addEventListener('abort', unpad);
  pad();
}
