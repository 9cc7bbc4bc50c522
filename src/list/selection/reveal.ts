import { flatParent, styleOf, windowOf } from '../../core/page/dom.js';

const scrollsSideways = (box: Element): boolean =>
  box.scrollWidth > box.clientWidth && /auto|scroll/.test(styleOf(box).overflowX);

/** Scrolls a table sideways until this cell is clear of its pinned columns. */
export function revealCell(cell: HTMLElement, table: Element): void {
  const sticks = (other: Element): boolean => styleOf(other).position === 'sticky';
  let scroller: Element = cell;
  do scroller = flatParent(scroller)!;
  while (scroller !== table && !scrollsSideways(scroller));
  if (sticks(cell) || !scrollsSideways(scroller)) return;

  let left = scroller.getBoundingClientRect().left + scroller.clientLeft;
  let right = left + scroller.clientWidth;
  const leftPin = table.matches(':dir(rtl)') ? 'end' : 'start';
  for (const other of [...cell.parentElement!.children].filter(sticks)) {
    const rect = other.getBoundingClientRect();
    if (other.getAttribute('data-pinned') === leftPin) left = Math.max(left, rect.right);
    else right = Math.min(right, rect.left);
  }
  const rect = cell.getBoundingClientRect();
  const distance = Math.min(rect.left - left, Math.max(0, rect.right - right));
  scroller.scrollBy({ left: distance, behavior: 'instant' });
}

/** A list that scrolls itself may lie partly outside the window. */
export function revealInPage(element: Element): void {
  const { top, bottom } = element.getBoundingClientRect();
  if (top < -1 !== bottom > windowOf(element).innerHeight + 1)
    element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
}
