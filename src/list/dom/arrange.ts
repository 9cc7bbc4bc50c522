import { focusedIn, precedes } from '../../core/page/dom.js';
import type { Row } from './row.js';

type Parent = ParentNode & { moveBefore?(node: Node, before: Node | null): void };

/** Moves a node with its state where the browser can, and otherwise at least with its focus. */
function put(parent: Parent, node: Element, before: Node | null): void {
  if (!node.isConnected) return void parent.insertBefore(node, before);
  // Chromium goes on showing a shadow root's children in their old order after `moveBefore`.
  if (parent.moveBefore && node.parentElement && parent.isConnected)
    return parent.moveBefore(node, before);
  const root = node.getRootNode() as Document;
  const focused = node.contains(root.activeElement) ? focusedIn(root) : null;
  parent.insertBefore(node, before);
  focused?.focus({ preventScroll: true });
}

/**
 * Puts `nodes` into `parent` in this order, among whatever else it holds. A move can cost a node
 * its state, so only those out of order move, and never `fixed`.
 */
export function arrange(parent: Parent, nodes: Element[], fixed?: Element): void {
  if (!nodes.length) return;
  const isIn = (node?: Element): boolean => node?.parentNode === parent;
  let pivot = isIn(fixed) ? nodes.indexOf(fixed!) : -1;
  if (pivot < 0) pivot = nodes.findIndex(isIn);
  if (pivot < 0) put(parent, nodes[++pivot], null);

  for (let at = pivot - 1; at >= 0; at--) {
    const node = nodes[at];
    const next = nodes[at + 1];
    if (!isIn(node) || !precedes(node, next)) put(parent, node, next);
  }
  for (let at = pivot + 1; at < nodes.length; at++) {
    const previous = nodes[at - 1];
    const node = nodes[at];
    if (!isIn(node) || !precedes(previous, node)) put(parent, node, previous.nextSibling);
  }
}

/** Puts the rows' boxes into `parent`, without moving the one that holds `fixed`. */
export function arrangeRows(parent: Parent, rows: Row[], fixed?: Node): void {
  const boxes = rows.flatMap(({ box }) => box ?? []);
  arrange(parent, boxes, fixed && rows.find(({ element }) => element?.contains(fixed))?.box);
}
